import { describe, expect, test } from "vitest";
import { OWN_MOUNTS } from "../support/limits";
import { binBox, runnerBox, SETUPS } from "../support/runners";
import { sandbox, waitFor } from "../support/sandbox";
import { openShell } from "../support/shell";
import { openAuto } from "../terminal/support";
import { commandOf } from "./support";

const seq = (count) => Array.from({ length: count }, (_, at) => `${at + 1}\n`).join("");

test("a brief's numbers are those of its command, of res and of search, through redraws and colours", async () => {
  const box = binBox();
  // Each stream waits until the one before it is in the store, so that their order is sure.
  const saved = (text) => `until grep -rqs ${text} ${box.store}/captures --exclude=record.json; do sleep 0.02; done`;
  box.write(
    "job",
    String.raw`#!/bin/sh
    seq 3000; printf 'a 1%%\nb 1%%\n\033[2Aa 100%%\nb 100%%\n10%%\rdone\r\n'; ${saved("done")}
    printf '\033[31merror:\033[m boom\n' >&2; ${saved("boom")}; seq 3000; exit 3`,
  );
  const result = await box.sh("catch --brief ./job");
  expect(result).toMatchObject({ code: 3, stderr: "" });
  expect(result.stdout).toMatch(
    /^1- 1\n.*\n3003- done\n3004: error: boom\n.*\n6004- 3000\nstatus 3; 27 KiB in 6004 lines/s,
  );
  const command = commandOf(result);
  const [, id, from] = /^res (\w+) --all --plain --lines (\d+)-\d+$/.exec(command);
  const later = await box.sh(`res --brief >again; echo other | catch -q; ${command} >more
    res ${id} --all --plain --lines 3004; outkeep search --in 1 'error: boom'; res ${id} --brief --stderr`);
  expect(later).toMatchObject({ stdout: `error: boom\n${id}:all 3004:error: boom\nerror: boom\n`, stderr: "" });
  expect(box.read("more")).toMatch(new RegExp(`^${from - 3004}\n(\\d+\n){99}$`));
  expect(box.read("again")).toBe(result.stdout);
});

test("output that fits comes as it is, also with --tty and against the config's quiet and detach", async () => {
  const box = binBox();
  box.config({ quiet: true, detach: true });
  const result = await box.sh(
    "catch --brief --tty sh -c 'test -t 1 && printf a >&2; exit 4'; echo $?; seq 2 | catch --brief",
  );
  expect(result).toMatchObject({ stdout: "a4\n1\n2\n", stderr: "" });
});

test("past the size limit the brief still has the error and the end, and says what can be read", async () => {
  const box = binBox();
  const result = await box.sh("catch --brief --max-size 3893 -c 'seq 9000; echo error: late; seq 9000'");
  expect(commandOf(result)).toMatch(/-1000$/);
  expect(result.stdout).toMatch(/\n9001: error: late\n.*cut by the size limit.*only lines up to 1000 can be read/s);
  const again = await box.sh("outkeep search --in 0 nowhere; res --brief");
  expect(again).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/^outkeep search: capture \w+ is not whole.*\n$/),
  });
  expect(again.stdout).toMatch(/\n1000\nstatus 0; .* is not whole: it was cut.*\n$/);
});

test.each([
  ["catch --brief ./job", "SIGINT", -1],
  ["exec catch --brief ./job", "SIGTERM", 1],
  ["exec catch --brief < <(./job)", "SIGTERM", 1],
])("%s prints the brief after %s", async (line, signal, reach) => {
  const box = binBox();
  box.write("job", `#!/bin/sh\nexec 2>&1; seq 90000; touch ready; ${waitFor("go")}`);
  const running = box.start(["bash", "-c", line]);
  await expect.poll(() => box.read("ready")).toBe("");
  process.kill(reach * running.pid, signal);
  await expect.poll(running.stdout).toMatch(/\n90000- 90000\nstatus .*interrupted.*\n$/);
  box.write("go", "");
  expect(await running.done).toMatchObject({ signal });
});

test("res --follow --brief waits for the end", async () => {
  const box = binBox();
  box.write("job", `#!/bin/sh\nseq 9000; ${waitFor("go")}; echo last; exit 6`);
  const result = await box.sh("id=$(catch --detach ./job); res --follow --brief $id & touch go; wait $!");
  expect(result.stdout).toMatch(/\n9001- last\nstatus 6; /);
});

describe.each(SETUPS)("with $name, output that cannot be saved is printed whole", (setup) => {
  test("when the disk fills up", async () => {
    const mount = "mkdir disk; mount -t tmpfs -o size=256k none disk; export OUTKEEP_DIR=$PWD/disk/store";
    const script = `${mount}\n${setup.setup}\ncatch --brief sh -c 'seq 99999; exit 3'; echo $?; seq 99999 | catch --brief`;
    const result = await runnerBox(setup).run([...OWN_MOUNTS, "bash", "-c", script]);
    expect(result.stdout === `${seq(99999)}3\n${seq(99999)}`).toBe(true);
    expect(result.stderr).toMatch(/^(catch: output not saved: no space left.*\n){2}$/);
  });

  test("when the config forbids it", async () => {
    const box = runnerBox(setup);
    box.config({ record: false });
    const result = await box.sh("catch --brief seq 9000; catch --brief yes | head -1");
    expect(result.stdout).toBe(`${seq(9000)}y\n`);
  });
});

test("what does not go with it is refused by name", async () => {
  const result = await binBox().sh(`catch --brief --detach touch ran; t --brief touch ran; res --brief --lines 1
    outkeep search --in nope x; outkeep search --in 0 --failed x; catch --brief echo a >/dev/full; echo $?; ls`);
  expect(result.stdout).toBe("1\n");
  expect(result.stderr.trimEnd().split("\n")).toEqual([
    "catch: --brief and --detach cannot be used together",
    expect.stringMatching(/^t: unknown option --brief/),
    "res: --brief and --lines cannot be used together",
    expect.stringMatching(/^outkeep search: "nope" is not a REF/),
    "outkeep search: --in and --failed cannot be used together",
    expect.stringMatching(/^catch: write error: no space left/),
  ]);
});

test.each(["zsh", "fish", "tcsh", "dash"])("in %s the last line can be pasted", async (name) => {
  const shell = await openShell(sandbox(), name, { columns: 200, init: name === "zsh" ? ["--rename", "res=r2"] : [] });
  const command = commandOf({ stdout: `${await shell.run("catch --brief seq 9000")}\n`, stderr: "" });
  expect(await shell.run(`${command} | tail -1`)).toBe(command.split("-").at(-1));
});

test("in always-on mode a function gets a brief, and res then gives the whole output", async () => {
  const shell = await openAuto(sandbox(), "bash");
  await shell.run("build() { seq 9000; return 5; }");
  expect(await shell.run("catch --brief build")).toMatch(/\n9000- 9000\nstatus 5; /);
  await shell.run("res --brief");
  expect(await shell.run("res | wc -l")).toBe("9000");
});
