import { describe, expect, test } from "vitest";
import { savedOutput } from "../support/files";
import { RUNNERS, runnerBox, SETUPS } from "../support/runners";
import { slowScript, waitFor } from "../support/sandbox";
import { openShell } from "../support/shell";

async function interactive(runner) {
  const box = runnerBox(runner);
  delete box.env.OUTKEEP_TERMINAL;
  box.write("slow", slowScript());
  return { box, shell: await openShell(box, "bash", { init: false, after: runner.setup }) };
}

describe.each(RUNNERS)("$name", (runner) => {
  test("gives the command one Ctrl-C, and saves its last line", async () => {
    const { box, shell } = await interactive(runner);
    // It lingers, so that a second signal would have time to arrive.
    box.write(
      "job",
      `#!/bin/sh\ntrap 'echo INT; touch go' INT; echo first; ${waitFor("go")}; sleep 0.5; echo last; exit 9`,
    );
    const ended = shell.send(`${runner.call} ./job\r`);
    await shell.shows("first");
    shell.type("\x03");
    await ended();
    expect(await shell.run("echo $?; res")).toBe("9\nfirst\nINT\nlast");
  });

  test("lets Ctrl-C stop a loop around it", async () => {
    const { shell } = await interactive(runner);
    const ended = shell.send(`for i in 1 2; do ${runner.call} ./slow; echo on$i; done\r`);
    await shell.shows("first");
    shell.type("\x03");
    expect(await ended()).not.toContain("on1");
    expect(await shell.run("echo $?; res --status")).toBe("130\n130");
  });

  test("lets the command read the terminal", async () => {
    const { shell } = await interactive(runner);
    const ended = shell.send(`${runner.call} sh -c 'echo ask$((1+1)); read a; echo got $a'\r`);
    await shell.shows("ask2");
    shell.type("typed\r");
    await ended();
    expect(await shell.run("res")).toBe("ask2\ngot typed");
  });
});

describe.each(SETUPS)("with $name", (setup) => {
  test("Ctrl-C on slow | catch keeps what came so far", async () => {
    const { box, shell } = await interactive(setup);
    await shell.run("echo older | catch");
    const ended = shell.send("./slow | catch\r");
    await expect.poll(() => savedOutput(box)).toContain("first\n");
    shell.type("\x03");
    await ended();
    expect(await shell.run("res; echo $?")).toMatch(/^first\nres: capture \w+ is not whole: it was interrupted.*\n3$/);
  });

  test.each(["./slow | catch", "catch ./slow"])("Ctrl-Z on %s, then fg, resumes the job", async (line) => {
    const { box, shell } = await interactive(setup);
    box.write("slow", slowScript("\x1a"));
    const stopped = shell.send(`${line}\r`);
    await shell.shows("first");
    shell.type("\x1a");
    expect(await stopped()).toContain("Stopped");
    box.write("go", "");
    expect(await shell.run("fg")).toContain("second");
    expect(await shell.run("res; echo $?")).toBe("first\nsecond\n0");
  });

  test.each(["res", "res --all", "./slow | catch", "catch ./slow"])("%s | less takes q without Enter", async (line) => {
    const { box, shell } = await interactive(setup);
    await shell.run("printf 'first\\nsecond\\n' | catch -q; stty -g >before");
    const ended = shell.send(`{ ${line}; touch ended; } | less\r`);
    await shell.shows("first");
    box.write("go", "");
    await box.sh(waitFor("ended"));
    await shell.shows("(END)");
    shell.type("q");
    await shell.shows(/less\nready>$/);
    await ended();
    expect(await shell.run("stty -g | cmp - before; echo $?")).toBe("0");
  });

  test("catch with nothing to save explains itself", async () => {
    const { shell } = await interactive(setup);
    expect(await shell.run("catch; echo $?")).toMatch(/^catch: nothing to save: use "cmd \| catch".*\n2$/);
  });
});

test.each([
  ["grab echo hi", "$grab"],
  ["t echo hi", "$T1"],
])("without the snippet, %s tells a person how to get %s", async (line, variable) => {
  const { shell } = await interactive(SETUPS[0]);
  const printed = await shell.run(line);
  expect(printed).toMatch(/^hi\n.*outkeep setup"$/);
  expect(printed).toContain(variable);
});

test("the prompt hook adds the line and the status to a pipe's record", async () => {
  const { shell } = await interactive(SETUPS[1]);
  await shell.run("sh -c 'echo hi; exit 6' | catch");
  expect(JSON.parse(await shell.run("res --json"))).toMatchObject({
    command: "sh -c 'echo hi; exit 6' | catch",
    exitCode: 6,
  });
});

test("each terminal has its own res, and a new one borrows with a note", async () => {
  const { box, shell } = await interactive(SETUPS[0]);
  await shell.run("echo one | catch");
  const other = await openShell(box, "bash", { init: false });
  expect(await other.run("res")).toMatch(/^res: this terminal has no captures; using \w+ from another terminal\none$/);
  await other.run("echo two | catch");
  expect([await shell.run("res"), await other.run("res")]).toEqual(["one", "two"]);
});
