import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { logBox } from "../provenance/support";
import { runnerBox, SNIPPET } from "../support/runners";
import { openTerminal } from "../support/terminal";
import { httpServer } from "./servers";

const ID = /\b\d\w{7}[a-z]{2}\b/;
/** Waits for the test, and gives up once the sandbox is gone. */
const GATE = 'while [ -d "$HOME" ] && [ ! -e "$HOME/go" ]; do sleep 0.02; done';
const open = (box) => box.write(`${box.home}/go`, "");

describe.each([
  ["catch", "catch", ":"],
  ["the snippet's catch", "catch", SNIPPET],
  ["outkeep log", "outkeep log", ":"],
])("%s --detach", (_, call, setup) => {
  test("prints the id at once, and res --follow watches to the end", async () => {
    const box = runnerBox({ setup });
    box.write("job", `#!/bin/sh\necho first; ${GATE}; echo last; echo err >&2; exit 3\n`);
    const { code, stdout: id, stderr } = await box.sh(`${call} --detach ./job`);
    expect([code, id, stderr]).toEqual([0, expect.stringMatching(/^\w{10}\n$/), ""]);
    const follower = box.start(["res", "--follow", id.trim()]);
    await expect.poll(follower.stdout).toBe("first\n");
    open(box);
    expect(await follower.done).toMatchObject({ code: 0, stdout: "first\nlast\n" });
    expect(await box.record()).toMatchObject({ id: id.trim(), command: "./job", exitCode: 3, state: "complete" });
  });

  test("survives the closing of its terminal, and then notifies", async () => {
    const box = runnerBox({ setup });
    const { url, requests } = await httpServer(box);
    box.config({ notifiers: { webhook: { url } } });
    box.write("job", `#!/bin/sh\ncat; ${GATE}; echo survived\n`);
    const terminal = openTerminal(box, ["bash", "--norc", "-i"]);
    terminal.type(`${setup}\r${call} --detach --notify webhook ./job\r`);
    await terminal.shows(/to watch it: res --follow \w{10}/);
    // SIGHUP alone is not enough: bash 4.4 misses one that comes just as it draws its prompt.
    terminal.child.destroy();
    await terminal.exited;
    open(box);
    await expect.poll(() => requests.length).toBe(1);
    const id = ID.exec(terminal.screen())[0];
    expect(JSON.parse(requests[0].body)).toMatchObject({ id, exitCode: 0, lastLines: "survived" });
  });

  test("can be the config's default, which --no-detach and a pipe set aside", async () => {
    const box = runnerBox({ setup });
    box.config({ detach: true });
    const { stdout } = await box.sh(`res --follow $(${call} echo a); ${call} --no-detach echo b; echo c | catch`);
    expect(stdout).toBe("a\nb\nc\n");
  });
});

test("the command gets the arguments, input, umask and environment that it would in the foreground", async () => {
  const box = logBox();
  const line = `sh -c 'cat; umask; printf %s "$0" | od -c; env | grep -v ^_= | sort' $'\\xff *' < in`;
  const script = (call) => box.ok(`echo input > in; umask 027; export NODE_OPTIONS=--no-warnings; ${call}`);
  expect(await script(`id=$(catch --detach ${line}); res --follow $id`)).toBe(
    await script(`id=$(${line}); echo "$id"`),
  );
});

test("outkeep log --detach records the files, and keeps the id out of a redirected stdout", async () => {
  const box = logBox();
  const { stderr } = await box.sh(`outkeep log --detach --trace sh -c '${GATE}; echo made' > out`);
  open(box);
  await expect
    .poll(async () => (await box.sh("outkeep why --format json out")).stdout)
    .toContain(`"madeBy":"${stderr.trim()}"`);
  expect(box.read("out")).toBe("made\n");
});

test("a warning at the start is shown, and a later one is kept beside the output", async () => {
  const box = logBox();
  box.config({ notifiers: { bad: { type: "command", command: "exit 9" } } });
  const { stdout, stderr } = await box.sh(`catch --detach --notify bad,typo sh -c '${GATE}'`);
  expect(stderr).toBe('catch: no notifier "typo" in your config; running without it\n');
  open(box);
  const warnings = `cat "$(dirname "$(res --follow --path ${stdout.trim()})")/warnings"`;
  await expect.poll(async () => (await box.sh(warnings)).stdout).toContain("notifier bad failed");
});

test("a refusal comes back with its status, and no id", async () => {
  const box = logBox();
  const result = await box.run(["outkeep", "log", "--detach", "--trace", "/bin/touch", "ran"], {
    env: { PATH: box.bin },
  });
  expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining("nothing was run") });
  expect(await box.sh("echo a | catch --detach")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("needs the command itself"),
  });
  expect(existsSync(`${box.cwd}/ran`)).toBe(false);
});

test("with no store for its output, it stays in the foreground", async () => {
  const result = await logBox().sh("OUTKEEP_DIR=/dev/null/store catch --detach sh -c 'echo hi; exit 3'");
  expect(result).toMatchObject({ code: 3, stdout: "hi\n", stderr: expect.stringContaining("not detached") });
});

test("TERM to the recorder ends the job, and the record says so", async () => {
  const box = logBox();
  const id = (await box.ok(`catch --detach sh -c 'echo $PPID; ${GATE}'`)).trim();
  await expect.poll(async () => (await box.sh(`res ${id}`)).stdout).toMatch(/\d\n/);
  const { recorder } = JSON.parse((await box.sh(`res --json ${id}`)).stdout);
  expect((await box.sh(`res ${id}`)).stdout).toBe(`${recorder.pid}\n`);
  await box.ok(`kill ${recorder.pid}`);
  expect((await box.sh(`res --follow --status ${id}`)).stdout).toBe("143\n");
});
