import { existsSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { NODE, sandbox, waitFor } from "../support/sandbox";
import { openShell, SHELLS } from "../support/shell";

// It waits without forking: a shell that is stopped inside vfork never reports it. Its child does the waiting.
const SLOW = `#!/bin/bash\n(exec "${NODE}" "\${0%/*}/wait.cjs" "$1")\necho "second $1"\n`;
const WAIT = `const [, , n] = process.argv; console.log("first", n);
  setInterval(() => require("node:fs").existsSync("go" + n) && process.exit(), 20);`;

function withSlow(folder = "cwd") {
  const box = sandbox();
  box.write(`${box[folder]}/slow`, SLOW);
  box.write(`${box[folder]}/wait.cjs`, WAIT);
  return box;
}

const TRAPS = `#!/bin/sh\ntrap 'echo last; exit 9' INT\necho "waiting $1"\nwhile :; do sleep 0.02; done\n`;

describe.each(Object.keys(SHELLS))("%s", (name) => {
  test("each terminal has its own history and slots", async () => {
    const box = sandbox();
    const one = await openShell(box, name);
    await one.run("t 1 echo one");
    const inherited = await one.run("printenv OUTKEEP_TERMINAL");
    const two = await openShell(box, name, { env: { OUTKEEP_TERMINAL: inherited } });
    await two.run("t 1 echo two");
    expect(inherited).toMatch(new RegExp(`^p${one.pid}-\\w+$`));
    expect(await one.run("res; cat $T1; sh -c res")).toBe("one\none\none");
    expect(await two.run("res; cat $T1")).toBe("two\ntwo");
  });

  test("output shows as it comes", async () => {
    const box = withSlow();
    const shell = await openShell(box, name, { before: name === "fish" ? "function slow; ./slow $argv; end" : "" });
    const lines = ["./slow 0 | catch", "catch ./slow 1", "grab ./slow 2", "t 1 ./slow 3 | t 2 cat"];
    if (name === "fish") lines.push("slow 4 | catch", "grab slow 5", "./slow 6 | catch | grep --line-buffered .");
    for (const [index, line] of lines.entries()) {
      const done = shell.send(`${line}\r`);
      await shell.shows(`first ${index}`);
      box.write(`go${index}`, "");
      expect(await done(), line).toBe(`first ${index}\nsecond ${index}`);
    }
  });

  test("Ctrl-C reaches the command, whose last line and status are kept", async () => {
    const box = sandbox();
    box.write("traps", TRAPS);
    const shell = await openShell(box, name, { before: name === "tcsh" ? "unset anyerror" : "" });
    const runners = ["sleep 100 | t 2", "catch", "t 1", ...(SHELLS[name].snippet === "sh" ? [] : ["grab"])];
    const statusAfterInterrupt = async (before, word) => {
      const done = shell.send(`${before} ./traps ${word}\r`);
      await shell.shows(`waiting ${word}`);
      shell.type("\x03");
      await done();
      return shell.run(`echo ${shell.status}`);
    };
    // tcsh reports the interrupt of an earlier stage. So does bash once any function has returned, so this is first.
    const afterPipe = await statusAfterInterrupt("sleep 100 |", "alone");
    for (const [index, runner] of runners.entries()) {
      expect(await statusAfterInterrupt(runner, index), runner).toBe(runner.includes("|") ? afterPipe : "9");
      expect(await shell.run("res --status; res"), runner).toBe(`9\nwaiting ${index}\nlast`);
    }
  });

  test("Ctrl-C on a command that dies of it leaves an interrupted capture, and no file behind", async () => {
    const box = withSlow();
    const shell = await openShell(box, name);
    for (const [index, runner] of ["catch", "grab"].entries()) {
      const done = shell.send(`${runner} ./slow ${index}\r`);
      await shell.shows(`first ${index}`);
      shell.type("\x03");
      await done();
      await expect.poll(() => box.record()).toMatchObject({ command: `./slow ${index}`, exitCode: 130 });
    }
    expect(await shell.run("grab echo on")).toBe("on");
    expect(readdirSync(`${box.tmp}/outkeep-${process.getuid()}`)).toEqual([]);
  });

  test("a reader that leaves ends the command", async () => {
    const shell = await openShell(sandbox(), name);
    expect(await shell.run("catch yes | head -1")).toBe("y");
    // ksh's pipes are sockets, so there yes complains behind any filter.
    expect(await shell.run(`yes ${name === "ksh" ? "2>/dev/null" : ""} | t 1 | head -1`)).toBe("y");
    expect(await shell.run("grab yes | head -1")).toBe("y");
  });

  test("with a store that cannot be written, output, status and $grab are intact", async () => {
    const box = sandbox();
    const shell = await openShell(box, name, { env: { OUTKEEP_DIR: `${box.write("file", "")}/store` } });
    const printed = await shell.run(`grab sh -c 'echo kept; exit 3'; echo ${shell.status} $grab`);
    expect(printed).toMatch(/^grab: output not saved: .*\nkept\n3 kept$/);
    expect(await shell.run("res")).toMatch(/^res: /);
  });
});

describe.each(["bash", "zsh"])("%s", (name) => {
  test("Ctrl-C stops a loop around a runner, and the user's own trap stays", async () => {
    const box = withSlow();
    const shell = await openShell(box, name);
    for (const [index, runner] of ["catch", "t 1", "grab"].entries()) {
      const done = shell.send(`for i in ${index} never; do ${runner} ./slow $i; touch went-on; done\r`);
      await shell.shows(`first ${index}`);
      shell.type("\x03");
      await done();
      expect(existsSync(`${box.cwd}/went-on`), runner).toBe(false);
    }
    expect(await shell.run("trap 'echo mine' INT; grab -q true; trap")).toMatch(/^trap -- 'echo mine' (SIG)?INT$/m);
  });
});

test.each(["bash", "zsh"])("%s: a stopped runner is listed with its command", async (name) => {
  const box = withSlow("bin");
  const before = name === "zsh" ? "alias -g G='| touch evaluated'" : "";
  const shell = await openShell(box, name, { init: ["--wrap", "slow"], before });
  const words = "'G' '$(touch evaluated)' '; touch evaluated'";
  const lines = [`catch slow 0 ${words}`, "slow 1", "t 1 slow 2", "catch --tty slow 3", "outkeep log slow 4"];
  for (const [index, line] of lines.entries()) {
    const stopped = shell.send(`${line}\r`);
    await shell.shows(`first ${index}`);
    shell.type("\x1a");
    await stopped();
    const [command] = /^.*slow \d/.exec(line);
    expect(await shell.run("jobs"), line).toMatch(new RegExp(`(Stopped|suspended) +(\\( )?\\\\?${command}`));
    box.write(`go${index}`, "");
    expect(await shell.run("fg"), line).toContain(`second ${index}`);
  }
  expect(existsSync(`${box.cwd}/evaluated`)).toBe(false);
  expect(await shell.run("typeset -f slow")).toBe("");
});

describe.each(Object.keys(SHELLS))("%s", (name) => {
  test("the command before a pipe can still ask at the terminal", async () => {
    const box = sandbox();
    box.write("asks", '#!/bin/sh\necho "question $1"\nread answer </dev/tty\necho "got $answer"\ntouch "done$1"\n');
    box.write("feeds", `#!/bin/sh\n${waitFor("done2")}\n`);
    const shell = await openShell(box, name);
    for (const [index, line] of ["./asks 0 | catch", "./asks 1 | t 1 cat", "./feeds | catch ./asks 2"].entries()) {
      const done = shell.send(`${line}\r`);
      await shell.shows(`question ${index}`);
      shell.type("sure\r");
      expect(await done(), line).toBe(`question ${index}\nsure\ngot sure`);
    }
  });

  test("Ctrl-Z, then fg", async () => {
    const box = withSlow();
    const shell = await openShell(box, name);
    for (const [index, line] of ["./slow 0 | catch", "catch ./slow 1", "./slow 2 | t 1 cat"].entries()) {
      const stopped = shell.send(`${line}\r`);
      await shell.shows(`first ${index}`);
      shell.type("\x1a");
      await stopped();
      box.write(`go${index}`, "");
      expect(await shell.run("fg"), line).toContain(`second ${index}`);
      expect(await shell.run("res"), line).toBe(`first ${index}\nsecond ${index}`);
      expect(await box.record()).toMatchObject({ state: "complete", signal: null });
    }
  });
});

test.each(["bash", "zsh"])("%s: a runner's command has no descriptor of ours, and its keys after fg", async (name) => {
  const box = sandbox();
  box.write("asks", '#!/bin/sh\necho "question $1"\nread answer\necho "got $answer"\n');
  const shell = await openShell(box, name);
  const descriptors = await shell.run("ls -m /proc/self/fd");
  for (const [index, runner] of ["catch", "catch --tty"].entries()) {
    expect(await shell.run(`${runner} ls -m /proc/self/fd`), runner).toBe(descriptors);
    const stopped = shell.send(`${runner} ./asks ${index}\r`);
    await shell.shows(`question ${index}`);
    shell.type("\x1a");
    await stopped();
    const done = shell.send("fg\r");
    await shell.shows(new RegExp(`> fg\\n.*asks ${index}`));
    shell.type("sure\r");
    expect(await done(), runner).toContain("got sure");
  }
});

test.each(["fish", "dash"])("%s: a stopped runner is listed with its command", async (name) => {
  const box = withSlow("bin");
  const shell = await openShell(box, name, { init: ["--wrap", "slow"] });
  for (const [index, line] of ["catch slow 0", "slow 1 '(touch evaluated)'"].entries()) {
    const stopped = shell.send(`${line}\r`);
    await shell.shows(`first ${index}`);
    shell.type("\x1a");
    await stopped();
    expect(await shell.run("jobs")).toMatch(new RegExp(`topped\\s+(\\(?: )?(catch |\\$outkeep |\\\\)?slow ${index}`));
    box.write(`go${index}`, "");
    expect(await shell.run("fg"), line).toContain(`second ${index}`);
  }
  expect(existsSync(`${box.cwd}/evaluated`)).toBe(false);
});
