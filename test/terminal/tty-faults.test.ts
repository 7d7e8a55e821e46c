import { realpathSync } from "node:fs";
import { expect, test } from "vitest";
import { OWN_MOUNTS } from "../support/limits";
import { binBox } from "../support/runners";
import { DIST, waitFor } from "../support/sandbox";
import { openShell } from "../support/shell";

/** The bin, a wrapped command and the library, each before the script `job`. */
const CALLS = ["catch --tty job", "job", "on-tty job"];

function ttyBox() {
  const box = binBox();
  box.write(
    `${box.bin}/on-tty`,
    `#!/usr/bin/env node
     require("${DIST}/index.cjs").capture(process.argv[2], process.argv.slice(3), { tty: true })
       .then(({ exitCode }) => { process.exitCode = exitCode; });`,
  );
  box.write(`${box.bin}/job`, '#!/bin/bash\neval "$1"\n');
  return box;
}

const wrapping = (box, options = {}) => openShell(box, "bash", { init: ["--wrap", "job"], ...options });

test("where /bin/sh is bash, the command has the keyboard, stops, and is reported as it ended", async () => {
  const box = ttyBox();
  const mount = `mount --bind "$(command -v bash)" ${realpathSync("/bin/sh")}; exec bash`;
  const shell = await wrapping(box, { argv: [...OWN_MOUNTS, "bash", "-c", mount] });
  for (const [index, call] of CALLS.entries()) {
    const stopped = shell.send(`${call} 'echo asks$((${index})); while read x; do echo "got $x"; done'\r`);
    await shell.shows(`asks${index}`);
    shell.type(`word${index}\r`);
    await shell.shows(`got word${index}`);
    shell.type("\x1a");
    expect((await stopped()).match(/Stopped/g)).toHaveLength(1);
    const done = shell.send("fg\r");
    await shell.shows(/fg\n.+$/);
    shell.type(`again${index}\r`);
    await shell.shows(`got again${index}`);
    shell.type("\x03");
    await done();
    await expect.poll(() => box.record()).toMatchObject({ exitCode: 130, signal: "SIGINT" });
    expect((await box.sh("res")).stdout).toMatch(
      new RegExp(`^asks${index}\ngot word${index}\n.*got again${index}\n`, "s"),
    );
  }
  for (const [line, signal] of [
    ["kill $$", "SIGTERM"],
    ["exit 143", null],
  ]) {
    await shell.run(`catch --tty job '${line}'`);
    expect(await box.record()).toMatchObject({ exitCode: 143, signal, sizes: { stdout: 0 } });
  }
  box.write("history", "line\n".repeat(600));
  box.write("rc", "echo read rc\n");
  const shown = "printenv HISTFILE ENV; wc -l <history";
  expect(await shell.run(`HISTFILE=history ENV=./rc catch --tty job '${shown}'`)).toBe("history\n./rc\n600");
  await shell.run(`catch --tty job '(${waitFor("go")}; echo alive >part; mv part ok) &'`);
  expect(await shell.run(`touch go; ${waitFor("ok")}; cat ok`)).toBe("alive");
});

test("a script's own lines keep their ends and its keys, beside a command in the background", async () => {
  const box = ttyBox();
  const shell = await wrapping(box);
  const job = `'touch up; ${waitFor("go")}; rm up go; printf "a\\nb\\n"'`;
  box.write("behind", `#!/bin/sh\n$1 job ${job} & ${waitFor("up")}; echo asks; read x; echo "$x"; touch go; wait\n`);
  box.write("piped", `#!/bin/sh\n: | $1 job ${job} & ${waitFor("up")}; echo one; echo two; touch go; wait\n`);
  for (const call of ["'catch --tty'", "on-tty"]) {
    const done = shell.send(`./behind ${call}\r`);
    await shell.shows(/asks$/);
    shell.type("mine\r");
    expect(await done()).toBe("asks\nmine\nmine\na\nb");
    expect(await shell.run(`./piped ${call}`)).toBe("one\ntwo\na\nb");
  }
  await shell.run(`catch --tty job 'echo a; stty -onlcr; printf "b\\nc\\r\\n"'`);
  expect(shell.raw()).toContain("a\r\nb\nc\r\n");
});

test("keys typed ahead reach the shell, or one line says that they did not", async () => {
  const box = ttyBox();
  const shell = await wrapping(box);
  const typeAhead = async (call, name) => {
    shell.type(`${call} 'echo ${name}$((0)); ${waitFor(name)}'\r`);
    await shell.shows(`${name}0`);
    shell.type(`echo ${name}$((1))\recho ${name}$((2))`);
    await shell.shows(`${name}$((2))`);
    box.write(name, "");
  };
  // Linux may be set to refuse TIOCSTI to all but root.
  const mayPush = (
    await shell.run(`perl -e 'print ioctl(STDIN, 0x5412, $_ = " ") ? "yes\\n" : "no\\n"'; read -sn1 -t1`)
  ).endsWith("yes");
  const dropped = /: the keys that you typed ahead .* were dropped\nready>$/;
  for (const [index, call] of CALLS.entries()) {
    const name = `keys${index}x`;
    await typeAhead(call, name);
    await shell.shows(mayPush ? `${name}1\nready> echo ${name}$((2))` : dropped);
    expect(await shell.run("")).toBe(mayPush ? `${name}2` : "");
  }
  const hide = 'for p in perl python3; do mount --bind /bin/false /usr/bin/$p; done; exec "$@"';
  await typeAhead(`${OWN_MOUNTS.join(" ")} sh -c '${hide}' sh catch --tty job`, "lost");
  await shell.shows(dropped);
});

/** Makes the process's Nth spawn fail as it does when no process can be made, and notes that it came to that. */
const FAIL_SPAWN = `const children = require("node:child_process");
const { spawn } = children;
let count = 0;
children.spawn = (file, ...rest) => {
  if (++count !== Number(process.env.FAIL_AT)) return spawn(file, ...rest);
  require("node:fs").writeFileSync("failed", "");
  if (count % 2) return spawn("/no/such/program", ...rest);
  throw Object.assign(new Error("spawn ENOMEM"), { code: "ENOMEM" });
};`;

test("the command runs once, with its output and status, whichever of our spawns fails", async () => {
  const box = ttyBox();
  box.write("fail.cjs", FAIL_SPAWN);
  const shell = await openShell(box, "bash", { init: false });
  const settings = await shell.run("stty -g");
  let at = 0;
  do {
    const line = `rm -f failed; FAIL_AT=${++at} node -r ./fail.cjs ${box.bin}/on-tty job 'echo hi; exit 3'; echo $?`;
    expect(await shell.run(line), `spawn ${at}`).toMatch(/^(outkeep: .*\n)?hi\n3$/);
    expect(await shell.run("stty -g")).toBe(settings);
  } while ((await shell.run("ls failed")) === "failed");
  expect(at).toBeGreaterThan(6);
});

test("the command runs with few descriptors to spare, and with any of 0 to 2 closed", async () => {
  const shell = await openShell(ttyBox(), "bash", { init: false });
  const call = "catch --tty job 'echo hi; exit 3'";
  for (const limit of [16, 20, 24, 28, 32]) {
    expect(await shell.run(`(ulimit -n ${limit}; ${call}); echo $?`), `limit ${limit}`).toMatch(/(^|\n)hi\n(.+\n)?3$/);
  }
  expect(await shell.run(`${call} <&-; echo $?; ${call} 2>&-; echo $?`)).toBe("hi\n3\nhi\n3");
  expect(await shell.run(`${call} >&- 2>/dev/null; echo $?`)).toBe("3");
});

test("the library waits on no child, tells the pid, and keeps its terminal from other children", async () => {
  const box = ttyBox();
  box.write(
    "host.cjs",
    `const children = require("node:child_process");
     const { spawnSync } = children;
     for (const name of ["spawnSync", "execFileSync"]) children[name] = (file) => console.log("waited on", file);
     (async () => {
       const run = require("${DIST}/index.cjs").capture("job", ['echo $$; ${waitFor("go")}'], { tty: true });
       for await (const line of run.lines()) {
         const held = String(spawnSync("ls", ["-l", "/proc/self/fd/"]).stdout);
         console.log(Number(line) === run.pid, /ptmx|pts/.test(held));
         require("node:fs").writeFileSync("go", "");
       }
       await run;
     })();`,
  );
  const shell = await openShell(box, "bash", { init: false });
  expect((await shell.run("node host.cjs")).replace(/^\d+\n|\n\d+$/, "")).toBe("true false");
});
