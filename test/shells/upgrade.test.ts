import { appendFileSync, rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { copyNode } from "../support/copy-node.mjs";
import { BINS, NODE, sandbox } from "../support/sandbox";
import { aliasLine, copyOfDist, openShell, SHELLS, setUp } from "../support/shell";

const WORKS = ["grab -q echo a; t 1 -q echo b; echo c | catch -q; echo $grab; cat $T1; res", "a\nb\nc"];

async function expectWorking(box, name) {
  const shell = await openShell(box, name, { keepRc: true });
  expect(shell.startupText()).toBe("");
  expect(await shell.run(WORKS[0])).toBe(WORKS[1]);
  return shell;
}

function linkBins(box, dist) {
  for (const bin of BINS) {
    rmSync(`${box.bin}/${bin}`);
    if (dist) symlinkSync(`${dist}/bin/${bin}`, `${box.bin}/${bin}`);
  }
}

describe.each(Object.keys(SHELLS))("%s: a new terminal", (name) => {
  test("has the new snippet after an upgrade in place, and an open one is told", async () => {
    const box = sandbox();
    const from = copyOfDist(`${box.root}/dist`);
    linkBins(box, from);
    await setUp(box, name, { from });
    const old = await openShell(box, name, { keepRc: true });
    rmSync(from, { recursive: true });
    copyOfDist(from);
    const family = { fish: "fish", tcsh: "tcsh" }[name] ?? "sh";
    appendFileSync(`${from}/shell/${family}/commands.${family}`, `${aliasLine(name, "release", "echo 2")}\n`);
    expect(await (await expectWorking(box, name)).run("release")).toBe("2");
    expect(await old.run("outkeep doctor")).toMatch(/has an older snippet loaded\n +fix +open a new terminal/);
  });

  test("works after outkeep has moved and its Node has gone", async () => {
    const box = sandbox();
    const node = copyNode(NODE, `${box.root}/old`);
    await setUp(box, name, { from: copyOfDist(`${box.root}/old/dist`), node });
    const open = await openShell(box, name, { keepRc: true });
    rmSync(node);
    expect(await open.run(WORKS[0])).toBe(WORKS[1]);
    await expectWorking(box, name);
    rmSync(`${box.root}/old`, { recursive: true });
    const shell = await expectWorking(box, name);
    expect(await shell.run("outkeep doctor")).not.toMatch(/^fault/m);
  });

  test("follows a change of the config", async () => {
    const box = sandbox();
    await setUp(box, name);
    box.config({ wrap: ["seq"] });
    expect(await (await expectWorking(box, name)).run("seq 2 > file; res")).toBe("1\n2");
  });

  test("is silent once outkeep is gone, and a wrapped command still runs in an open one", async () => {
    const box = sandbox();
    const from = copyOfDist(`${box.root}/dist`);
    await setUp(box, name, { from, init: ["--wrap", "seq", ...(SHELLS[name].snippet === "sh" ? [] : ["--auto"])] });
    const open = await openShell(box, name, { keepRc: true, env: { OUTKEEP_AUTO: "0" } });
    rmSync(from, { recursive: true });
    linkBins(box, undefined);
    expect(await open.run(`seq 2; echo ${open.status}`)).toMatch(/^(catch: output not saved: .*\n)?1\n2\n0$/);
    for (const gone of [from, `${box.home}/.local/share/outkeep`]) {
      rmSync(gone, { recursive: true, force: true });
      const shell = await openShell(box, name, { keepRc: true });
      expect(shell.startupText()).toBe("");
      expect(await shell.run("seq 2")).toBe("1\n2");
    }
  });

  test("has the pipe tools without the pty addon", async () => {
    const box = sandbox();
    const from = copyOfDist(`${box.root}/dist`, { withAddon: false });
    linkBins(box, from);
    await setUp(box, name, { from, init: ["--wrap", "seq"] });
    const shell = await expectWorking(box, name);
    expect(await shell.run("seq 2; res")).toMatch(/^catch: .*without a terminal\n1\n2\n1\n2$/);
    expect(await shell.run("outkeep doctor")).toMatch(/^note +pty .*\n +fix +install outkeep again/m);
  });
});
