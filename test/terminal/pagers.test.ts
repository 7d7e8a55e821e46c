import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { entriesUnder } from "../support/files";
import { sandbox } from "../support/sandbox";
import { openShell, PROMPT } from "../support/shell";
import {
  captures,
  copierOf,
  everythingOnDisk,
  HOOKED,
  openAuto,
  openPager,
  page,
  resAfter,
  statOf,
  stored,
} from "./support";

const numbers = (count) => Array.from({ length: count }, (_, at) => `${at + 1}\n`).join("");

/** 40 commits, and a change that has what a terminal would spoil: tabs, long lines, CRLF, a form feed, colours and latin1. */
async function repository() {
  const box = sandbox();
  const git = "git -c user.name=a -c user.email=a@example.com";
  box.write("file", numbers(100));
  await box.sh(`git init -q; git add file; for i in $(seq 40); do ${git} commit -q --allow-empty -m "step $i"; done`);
  const odd = Buffer.from(`\ttab \n${"long ".repeat(60)}\ncrlf\r\n\f\n\x1b[31mcaf\xe9\x1b[0m\n`, "latin1");
  box.write("file", Buffer.concat([odd, Buffer.from(numbers(200).replaceAll("\n", "x\n"))]));
  return box;
}

async function expectPatch(box, shell) {
  await page(shell, "git diff", "diff --git");
  expect(await shell.run("res > ../p.patch")).toBe("");
  expect(await box.sh("git diff | cmp - ../p.patch && git apply --check -R ../p.patch")).toMatchObject({ code: 0 });
}

describe.each(HOOKED)("a pager's text in %s", (name) => {
  test("is saved whole, however it was paged through", async () => {
    const box = await repository();
    const shell = await openAuto(box, name);
    const whole = { code: 0, text: (await box.sh("git log --decorate")).stdout };
    await page(shell, "git log", "step 40");
    expect(await resAfter(box, shell)).toEqual(whole);
    await page(shell, "git log", /step 40.*\n:$/s, ["G", "(END)"], ["g", /\n:$/]);
    expect(await resAfter(box, shell)).toEqual(whole);
    await expectPatch(box, shell);
    await page(shell, "echo before; seq 200 | more; echo after", "--More--");
    expect(await resAfter(box, shell)).toEqual({ code: 0, text: `before\n${numbers(200)}after\n` });
    await page(shell, "res | less", /^before\n/);
    expect(stored(box)).toHaveLength(4);
  });

  test.each([
    ["in always-on mode", ["--auto"]],
    ["of a wrapped command", ["--wrap", "git"]],
  ])("on the alternate screen is saved %s", async (_, init) => {
    const box = await repository();
    const shell = await openShell(box, name, { init, env: { PAGER: "less", LESS: "-R" } });
    await shell.run("echo OLD | catch");
    await expectPatch(box, shell);
    expect(entriesUnder(box.tmp).filter(({ path }) => /(pager|feed|tty)\.\d/.test(path))).toEqual([]);
  });

  test("is caught for a pager of the user's own, after PATH has changed", async () => {
    const box = await repository();
    box.write(join(box.home, "bin/mine"), '#!/bin/sh\necho "$@" > ~/arguments; sed "s/^/> /" | less\n');
    const shell = await openAuto(box, name);
    await shell.run(
      {
        fish: "set PATH ~/bin /usr/bin $PATH; set -x PAGER 'mine -x 4'",
        tcsh: "set path = (~/bin /usr/bin $path); setenv PAGER 'mine -x 4'",
      }[name] ?? "export PATH=~/bin:/usr/bin:$PATH PAGER='mine -x 4'",
    );
    await expectPatch(box, shell);
    expect(box.read(join(box.home, "arguments"))).toBe("-x 4\n");
  });
});

test("a pager that is left early leaves what was read, marked, and ends the command", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "bash");
  const leave = await openPager(shell, "seq 1000000 | less; echo ${PIPESTATUS[*]} > statuses", /^1\n2\n/);
  // It writes each byte twice, and the pager's pipe takes 64 KiB.
  await expect
    .poll(() => Number(/wchar: (\d+)/.exec(box.read(`/proc/${copierOf(box)}/io`))[1]))
    .toBeGreaterThan(131_072);
  await leave();
  const { code, text } = await resAfter(box, shell);
  expect([code, box.read("statuses"), stored(box)[0].state]).toEqual([3, "141 0\n", "interrupted"]);
  expect(text.length > 65536 && numbers(200_000).startsWith(text)).toBe(true);
  // The command is silent when the pager is left, and its next write is its last.
  await (await openPager(shell, "(seq 100; until ! /bin/echo more; do sleep 0.02; done) | less", /^1\n2\n/))();
  expect(await shell.run("res >/dev/null")).toContain("its pager was left before the end");
});

test("a pager keeps its status and its files, and can be stopped", async () => {
  const box = sandbox();
  box.write("text", "some words\n");
  box.write(join(box.bin, "most"), "#!/bin/sh\ncat; exit 7\n");
  const shell = await openAuto(box, "bash");
  expect(await shell.run("echo a | most; echo $?")).toBe("a\n7");
  expect(await shell.run("echo a | less | cat")).toBe("a");
  await page(shell, "echo unread | { less text; cat; }", "some words");
  expect(shell.screen()).toContain("\nunread\n");
  const pager = `less --tag-file=${box.root}`;
  await openPager(shell, `seq 200 | ${pager}`, /^1\n2\n/);
  const pid = (await box.run(["pgrep", "-f", `^${pager}`])).stdout.trim();
  // less can miss a signal that comes before it waits for a key.
  await expect.poll(() => statOf(pid).state).toBe("S");
  // The first prompt may come before less has put the terminal back, so Enter asks for another.
  for (const [key, ...signs] of [
    ["\x1a", "\x1b[?1049l", PROMPT],
    ["\r", PROMPT],
  ]) {
    const before = shell.raw().length;
    shell.type(key);
    for (const sign of signs) await expect.poll(() => shell.raw().slice(before)).toContain(sign);
    await expect.poll(() => statOf(pid).state).toBe("T");
  }
  shell.type("res >/dev/null; echo status $?\r");
  await shell.shows(new RegExp(`\nstatus 3\n${PROMPT}$`));
  await page(shell, "fg", /^1\n2\n/);
  expect((await resAfter(box, shell)).code).toBe(1);
});

test.each([
  ["always-on mode", ["--auto"]],
  ["a wrapped command", ["--wrap", "git"]],
])("in %s a pager that was not caught is not passed off as whole", async (_, init) => {
  const box = await repository();
  const shell = await openShell(box, "bash", { init });
  for (const pager of ["/usr/bin/less", "/usr/bin/less -+X -+F", "/usr/bin/more", "TERM=linux /usr/bin/less"]) {
    await shell.run("echo OLD | catch");
    await page(shell, `git -c core.pager='${pager}' log`, /step 40.*(\n:|More--)$/s);
    const { code, text } = await resAfter(box, shell);
    expect([pager, code === 0, text.includes("OLD")]).toEqual([pager, false, false]);
  }
});

test.each(["more text", "less -X -Ps--More-- text"])(
  "what %s draws after a command is not passed off as whole",
  async (viewer) => {
    const box = sandbox();
    const shell = await openAuto(box, "bash");
    await page(shell, `seq 500 >text; ${viewer}`, /\n1\n2\n|^\d+\n/);
    expect((await resAfter(box, shell)).code).toBe(3);
  },
);

test("a diff without a pager keeps its files' carriage returns and form feeds", async () => {
  const box = sandbox();
  for (const name of ["old", "new"]) box.write(name, `a\r\n\f\n\t${name} \r\nb\r${name}\n`);
  const shell = await openAuto(box, "zsh");
  for (const line of ["git --no-pager diff --no-index old new", "diff -u old new", "diff -c old new", "diff old new"]) {
    await shell.run(line);
    expect(await resAfter(box, shell), line).toEqual({ code: 0, text: (await box.sh(line)).stdout });
  }
});

test("savePaged: false leaves PATH and the pager alone", async () => {
  const box = sandbox();
  box.config({ savePaged: false });
  const shell = await openAuto(box, "bash");
  expect(await shell.run("echo $PATH")).toBe(box.env.PATH);
  await page(shell, "seq 200 | less", /^1\n2\n/);
  expect(await resAfter(box, shell)).toEqual({ code: 1, text: "" });
});

test("a pager's text passes the privacy rules and the masker before any disk", async () => {
  const box = sandbox();
  box.write("text", `hunter2 ghp_aB3dE5fG7hI9jK1lM3nO5pQ7rS9tU1vW3xY5\n${numbers(100_000)}`);
  const shell = await openAuto(box, "bash");
  await (await openPager(shell, " cat text | less", "hunter2"))();
  expect(everythingOnDisk(box)).not.toContain("hunter2");
  await page(shell, "head -200 text | less", "hunter2");
  expect(await captures(box, shell)).toMatchObject([{ raw: `hunter2 [masked]\n${numbers(199)}`, masked: 1 }]);
});

test("pydoc's bold text comes back plain", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "zsh");
  await page(shell, "python3 -m pydoc shlex", "Help on module");
  const { code, text } = await resAfter(box, shell);
  expect([code, text.trim()]).toEqual([0, (await box.sh("python3 -m pydoc shlex")).stdout.trim()]);
});
