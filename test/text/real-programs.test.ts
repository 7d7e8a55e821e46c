import { once } from "node:events";
import { createServer } from "node:http";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { cleanBytes } from "../../packages/core/src/text/cleaner";
import { sandbox } from "../support/sandbox";
import { runInTmux, SIZE } from "./tmux";

/** tmux shows a tab as the spaces that it spans, and cannot tell an erased cell from a space. */
function asOnScreen(text: string): string {
  const expand = (line: string) => line.split("\t").reduce((done, part) => done.padEnd((done.length | 7) + 1) + part);
  return text
    .replace(/^.*\t.*$/gm, expand)
    .replace(/ +$/gm, "")
    .trimEnd();
}

/** Returns the bytes, so that a test can check that there was something to clean. */
async function expectSameAsTmux(box, line: string): Promise<string> {
  const { raw, shown } = await runInTmux(box, line);
  expect(asOnScreen(cleanBytes(raw, SIZE).toString())).toBe(asOnScreen(shown));
  return raw.toString();
}

test("ls --color", async () => {
  const box = sandbox();
  for (let index = 0; index < 40; index++) box.write(`folder${index}/file`, "");
  for (const name of ["a.tar", "b c.png", "run", "long".repeat(40)]) box.write(name, "#!");
  box.write("folder0/日本語".padEnd(60, "語"), "");
  expect(await expectSameAsTmux(box, "ls --color; ls -l --color . folder0")).toContain("\x1b[01;34m");
});

test("git log", async () => {
  const box = sandbox();
  const commit = `seq $n 40 > file; git add file; git -c user.name=é -c user.email=a@example.com commit -qm "$n ${"word ".repeat(30)}"`;
  await box.sh(`git init -q; for n in 1 5 9; do ${commit}; done`);
  expect(await expectSameAsTmux(box, "git --no-pager log --graph --stat -p")).toContain("\x1b[33m");
});

test("npm install", async () => {
  const box = sandbox();
  box.write("local/package.json", JSON.stringify({ name: "local", version: "1.0.0", scripts: { install: "sleep 1" } }));
  box.write("app/package.json", "{}");
  const npm = "npm install --offline --no-audit --no-fund --no-update-notifier --progress --loglevel=info ../local";
  const raw = await expectSameAsTmux(box, `cd app; PATH=$PATH:${dirname(process.execPath)} ${npm}`);
  expect(raw).toContain("added 1 package");
  expect(raw).toMatch(/\x1b\[0?K/);
});

test("curl", async () => {
  const box = sandbox();
  const server = createServer((_, response) => {
    response.setHeader("Content-Length", 300_000).end(Buffer.alloc(300_000));
  }).listen(0, "127.0.0.1");
  box.defer(() => server.close());
  await once(server, "listening");
  const curl = `curl --noproxy '*' --limit-rate 200k -o file http://127.0.0.1:${server.address().port}/`;
  expect(await expectSameAsTmux(box, `${curl}; ${curl} --progress-bar`)).toMatch(/\r100 .*\r#+ 100/s);
});

test("several progress lines, redrawn while the screen scrolls", async () => {
  const draw = String.raw`printf '\e[3A\e[2Kdone %s\n\e[2Ka %s%%\n\e[2Kb %s%%\n\e[2Kc\n' $n $n $((100 - n))`;
  const raw = await expectSameAsTmux(sandbox(), `printf 'a\\nb\\nc\\n'; for n in $(seq 60); do ${draw}; done`);
  expect(raw).toContain("done 60");
});
