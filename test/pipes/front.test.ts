import { cpSync, mkdirSync, readdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { userBox } from "../support/limits";
import { binBox, runnerBox, SETUPS } from "../support/runners";
import { DIST, NODE, waitFor } from "../support/sandbox";

const unsaved = (reason) => expect.stringMatching(new RegExp(`^([a-z ]+: output not saved: ${reason}.*\\n)+$`));

/** Elsewhere a bin leaves its command to Node, and has no recorder. */
const FRONT_RUNS_COMMANDS = realpathSync("/bin/sh").endsWith("/dash");

describe.each(SETUPS)("with $name", (setup) => {
  test("the command has its caller's limits and closed descriptors, and any signal's status", async () => {
    const result = await runnerBox(setup).sh(`catch sh -c 'kill -34 $$'; echo $?; res --status
      ulimit -Sn 1024; (ulimit -Sn 4096; catch sh -c 'ulimit -Sn'; catch -c 'ulimit -Sn')
      for runner in catch grab 't 1'; do $runner /bin/echo hi >&- 2>/dev/null; echo $?; done
      catch cat <&- 2>/dev/null; echo $?
      catch sh -c 'echo out; [ -e /dev/fd/2 ] || exit 5' 2>&-; echo $?; res`);
    expect(result).toMatchObject({ stdout: "162\n162\n4096\n4096\n1\n1\n1\n1\nout\n5\nout\n", stderr: "" });
  });

  // The sandbox starts each script in a session of its own, so a stray kill of the group would end only that.
  test.each([
    ["-n 20", "the limit on open files"],
    ["-u 100", "the limit on processes"],
    ["-v 300000", "Node cannot start within the limits on memory"],
  ])("under ulimit %s the command runs, unsaved", async (limit, reason) => {
    const result = await runnerBox(setup).sh(`(ulimit ${limit}
      catch sh -c 'echo a; exit 3'; echo $?; grab echo b; t 1 echo c; echo d | catch --name x
      catch -c 'echo e'; outkeep log --watch . echo f); echo survived`);
    expect(result).toMatchObject({ stdout: "a\n3\nb\nc\nd\ne\nf\nsurvived\n", stderr: unsaved(reason) });
    expect(result.stderr.split("\n")).toHaveLength(7);
  });

  test("a recorder that fails as it starts costs the command nothing", async () => {
    const { root, write } = binBox();
    cpSync(DIST, `${root}/dist`, { recursive: true });
    write(`${root}/dist/recorder.cjs`, "process.kill(process.pid, 'SIGKILL');");
    const box = runnerBox(setup, { dist: `${root}/dist` });
    const result = await box.sh(`catch sh -c 'seq 100000; echo err >&2; exit 3' 2>err | cmp - <(seq 100000)
      echo \${PIPESTATUS[0]}; tail -1 err; grab echo a; echo "\${grab-a}"`);
    const stderr = setup.setup || FRONT_RUNS_COMMANDS ? unsaved("the recorder ended as it started") : "";
    expect(result).toMatchObject({ stdout: "3\nerr\na\na\n", stderr });
    expect(readdirSync(`${box.tmp}/outkeep-${process.getuid()}`)).toEqual([]);
  });

  test("with no HOME and nowhere to make a FIFO, the command runs", async () => {
    const box = await userBox(setup);
    const result = await box.shAsUser("unset HOME; export TMPDIR=/proc; catch sh -c 'echo hi; exit 3'");
    expect(result).toMatchObject({
      code: 3,
      stdout: "hi\n",
      stderr: unsaved("(cannot write|this user has no home|.*permission denied)"),
    });
    const saved = await box.shAsUser(`unset HOME; export OUTKEEP_DIR=$PWD/store; catch echo hi; res`);
    expect(saved).toMatchObject({ code: 0, stdout: "hi\nhi\n", stderr: "" });
  });
});

test("with no Node on PATH, a bin still runs its command and passes its pipe", async () => {
  const box = binBox();
  rmSync(`${box.bin}/node`);
  symlinkSync("/bin/cat", `${box.bin}/cat`);
  const result = await box.sh(`PATH=${box.bin}; catch /bin/sh -c 'echo a; exit 3'; echo $?; echo b | t 1 --name x`);
  expect(result).toMatchObject({ stdout: "a\n3\nb\n", stderr: unsaved("there is no node on PATH") });
  const alone = await box.run([`${box.bin}/outkeep`, "list"], { env: { PATH: box.bin } });
  expect(alone).toMatchObject({ code: 127, stderr: "outkeep: there is no node on PATH\n" });
});

test("a bin finds itself through links of any name, a linked folder, a shim, and a path with spaces", async () => {
  const box = binBox();
  cpSync(DIST, `${box.cwd}/it's a/bin/dist`, { recursive: true });
  mkdirSync(`${box.cwd}/it's a/links`);
  symlinkSync("../bin/dist/bin/catch", `${box.cwd}/it's a/links/first`);
  symlinkSync("it's a/links", `${box.cwd}/folder`);
  symlinkSync(`${box.cwd}/folder/first`, `${box.cwd}/second`);
  // pnpm's shims hand the file to the interpreter that its #! line names.
  box.write("shim", `#!/bin/sh\nexec /bin/sh "\${0%/*}/it's a/links/../bin/dist/bin/catch" "$@"\n`);
  const result = await box.sh(
    "./second echo a; res; PATH=:$PATH second -c 'echo b'; res; ./shim echo c; res; sh second --help | head -1",
  );
  expect(result).toMatchObject({ stdout: expect.stringMatching(/^a\na\nb\nb\nc\nc\n.*catch/), stderr: "" });
});

test("a bin exits, and does not die, when its command exits with a signal's status", async () => {
  expect(await binBox().run(["catch", "sh", "-c", "exit 143"])).toMatchObject({ code: 143, signal: null });
});

test("a bin in a script's background leaves Ctrl-C ignored, as the shell has it", async () => {
  const { stdout } = await binBox().sh(
    `sh -c 'for call in "" catch "outkeep log"; do $call grep SigIgn /proc/self/status & wait; done'`,
  );
  const [alone, saved, logged] = stdout.split("\n");
  expect([saved, logged, alone]).toEqual([alone, alone, expect.stringMatching(/6$/)]);
});

test("a bad option is refused before the command runs, and the config's detach holds", async () => {
  const box = binBox();
  expect((await box.sh("catch --no-such touch ran; echo $?; grab -v 1x touch ran; echo $?; ls")).stdout).toBe("2\n2\n");
  box.config({ detach: true });
  const result = await box.sh(`id=$(catch sh -c '${waitFor("go")}; echo late'); touch go; res --follow $id`);
  expect(result.stdout).toBe("late\n");
});

test("a fish or tcsh with an older snippet still finds launch.sh", async () => {
  const result = await binBox().sh(`launch() { sh ${DIST}/shell/launch.sh ${NODE} ${DIST} "$@"; }
    launch t 1 echo a; launch grab $$ -q echo b; launch take $$; echo; launch res`);
  expect(result).toMatchObject({ stdout: "a\ngrab\nb\nb\n", stderr: "" });
});
