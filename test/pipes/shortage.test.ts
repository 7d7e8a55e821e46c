import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { evaluate } from "../library/module";
import { IS_ROOT, userBox } from "../support/limits";
import { binBox, RUNNERS, runnerBox } from "../support/runners";
import { DIST } from "../support/sandbox";

// Whenever the bare command would have run, it runs, with its output and status. Every sandbox is a session of its
// own, so a signal to the process group would end the script before its last line.

/** With an option that has a value, Node starts the command, and not the shell. */
const ALL = [...RUNNERS, { name: "catch with an option", call: "catch --max-size 1M", setup: "" }];

const ONE_OF_EACH_KIND = ALL.filter(({ name }) => /^(catch|outkeep log|the snippet's grab|the library.*)$/.test(name));

// The bare form of the library's runner is a Node program too.
const PLAIN_NODE = `#!/usr/bin/env node
const { status } = require("node:child_process").spawnSync(process.argv[2], process.argv.slice(3), { stdio: "inherit" });
process.exitCode = status ?? 99;`;

const JOB = "#!/bin/sh\necho out && echo err >&2 && exit 3";

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
/** OUTKEEP_TEST_SWEEP=all takes minutes. The usual values lie at the edges that it found. */
const pick = (usual, all) => (process.env.OUTKEEP_TEST_SWEEP === "all" ? all : usual);
const limits = (option, values) => values.map((value) => `ulimit -${option} ${value}`);

// Below 13 files, dash cannot read a script that loads another.
const CONDITIONS = [
  ...limits("n", pick([13, 20, 32], range(13, 44))),
  ...limits("u", pick([14, 128], [...range(1, 24), 128])),
  ...limits(
    "v",
    pick(
      [500_000],
      range(1, 24).map((step) => step * 100_000),
    ),
  ),
  ...limits(
    "d",
    pick(
      [],
      range(1, 12).map((step) => step * 25_000),
    ),
  ),
  ...limits("f", pick([0], [0, 1, 2])),
  ...["exec <&-", "exec >&-", "exec 2>&-"],
];

/** Prints what a line wrote to stdout, whether "err" reached stderr, and its status. */
const PROBE = `probe() {
  { { (ulimit -c 0; eval "$1"; eval "$2" 3>&-); echo "status $?" >&3; } 2>&1 >&3 | grep -cx err; } 3>&1 | sort | tr '\\n' ' '
}`;

describe.each(ALL)("$name", (runner) => {
  const isLibrary = runner.call === "capture";

  test("runs the command under low limits and with a descriptor closed", async () => {
    const box = await userBox(runner);
    box.write("job", JOB);
    box.write("plain-node", PLAIN_NODE);
    // A Node that is short of threads hangs as it starts, before any library could run.
    const conditions = CONDITIONS.filter((condition) => !(isLibrary && /^ulimit -u \d\d?$/.test(condition)));
    const bare = isLibrary ? "./plain-node ./job" : "./job";
    // Refused a process, bash would go on asking for 15 seconds. So sh finds out whether the command can run.
    const compare = `compare() {
      [[ $1 != ulimit* || $(probe "$1" "exec sh -c '${bare}; exit'") = '1 out status 3 ' ]] || return 0
      bare=$(probe "$1" '${bare}') ours=$(probe "$1" '${runner.call} ./job')
      [ "$ours" = "$bare" ] || echo "$1: $ours, not $bare"
    }`;
    const rows = conditions.map((condition) => `compare '${condition}'`);
    const { stdout } = await box.shAsUser([PROBE, compare, ...rows, `probe : '${runner.call} ./job'`].join("\n"));
    expect(stdout).toBe("1 out status 3 ");
  });

  test("gives a real-time signal's status, and fails when its output is full", async () => {
    const result = await runnerBox(
      runner,
    ).sh(`${runner.call} sh -c 'echo a; echo b >&2; kill -34 $$' 2>/dev/null; echo $?
      ${runner.call} yes >/dev/full; echo $?`);
    expect(result).toMatchObject({ stdout: "a\n162\n1\n", stderr: expect.stringMatching(/no space left on device/) });
  });
});

test.each(pick(ONE_OF_EACH_KIND, ALL))(
  "$name runs the command when each of its helpers fails to start",
  async (runner) => {
    const box = runnerBox(runner);
    box.write("job", JOB);
    box.write("line", `${runner.setup && (await box.run(["outkeep", "init", "bash"])).stdout}\n${runner.call} ./job`);
    const traced = (options) =>
      box.run(`strace -fqq -o trace -e trace=execve -e signal=none ${options}bash line`.split(" "));
    await traced("");
    const started = box.read("trace").matchAll(/execve\("(?:\/usr)?\/bin\/([^"]+)"/g);
    // The shells and env are the runner itself.
    const helpers = new Set(Array.from(started, ([, name]) => name).filter((name) => !/^(sh|bash|env)$/.test(name)));
    expect(helpers).toContain("mkfifo");
    for (const helper of helpers) {
      rmSync(join(box.tmp, `outkeep-${process.getuid()}`), { recursive: true, force: true });
      const result = await traced(`-P /bin/${helper} -P /usr/bin/${helper} -e inject=execve:error=ENOMEM `);
      expect(box.read("trace"), helper).toContain("INJECTED");
      expect(result, helper).toMatchObject({ code: 3, stdout: "out\n", stderr: expect.stringMatching(/^err$/m) });
    }
  },
);

test("a bin runs the command once, whichever of its own forks is refused", async () => {
  const box = await userBox({ setup: "" });
  box.write("job", "#!/bin/sh\necho out; exit 3");
  const { stdout } = await box.shAsUser(
    `for n in {3..8}; do (ulimit -u $n; exec catch ./job) 2>/dev/null; echo $?; done`,
  );
  expect(stdout).toBe("out\n3\n".repeat(6));
});

test.each(ALL.filter(({ call }) => call !== "capture"))(
  "$name runs the command when the user's other processes have used up most of the limit",
  async (runner) => {
    const box = await userBox(runner);
    box.write("job", JOB);
    const { stdout } = await box.shAsUser(`${PROBE}
      mkfifo hold; exec 5<>hold; for _ in {1..125}; do cat hold 5>&- >/dev/null 2>&1 & done
      tasks=0; for task in /proc/[0-9]*/task/*; do [ ! -O $task ] || tasks=$((tasks + 1)); done
      for left in 11 40; do probe "ulimit -u $((tasks + left))" '${runner.call} ./job'; done
      kill $(jobs -p); wait 2>/dev/null`);
    expect(stdout).toBe("1 out status 3 ".repeat(2));
  },
);

test.each([
  ["the Node runner", `${join(DIST, "catch.cjs")}`],
  ["the library", "../bin/capture"],
])("%s runs the command when each of its forks is refused in turn", async (_, script) => {
  const box = binBox();
  box.write("job", JOB);
  // glibc makes threads with clone3, and processes with clone.
  for (const turn of range(1, 4)) {
    const result = await box.sh(
      `strace -qq -o trace -e trace=clone -e inject=clone:error=EAGAIN:when=${turn} node ${script} ./job; exit`,
    );
    expect(result, `fork ${turn}`).toMatchObject({ code: 3, stdout: "out\n", stderr: expect.stringMatching(/^err$/m) });
    if (turn === 1) expect(box.read("trace")).toContain("INJECTED");
  }
});

test("the Node runner, without the shell before it, runs the command with few descriptors", async () => {
  const box = binBox();
  box.write("job", JOB);
  box.write(
    "plain-node",
    PLAIN_NODE.replace("spawnSync(", "spawn(")
      .replace("const { status } =", "")
      .replace(/;\n.*$/, ""),
  );
  const { stdout } = await box.sh(`${PROBE}
    for n in {17..27}; do
      [[ $(probe "ulimit -n $n" './plain-node ./job') != *out* ]] || { probe "ulimit -n $n" 'node ${DIST}/catch.cjs ./job'; echo; }
    done | uniq; echo survived`);
  expect(stdout).toBe("1 out status 3 \nsurvived\n");
});

test("the library runs the command in a program that has few descriptors left, and leaks none", async () => {
  const box = binBox();
  box.write(join(box.bin, "limited"), '#!/bin/sh\nulimit -n 100; exec "$@"');
  await evaluate(box, "return 0;");
  box.write(
    "few.mjs",
    `import fs from "node:fs";
    import { capture } from "outkeep";
    const options = { quiet: true, onWarning() {} };
    await capture("true", options);
    const count = () => fs.readdirSync("/proc/self/fd").length;
    const [before, codes] = [count(), new Set()];
    for (let left = 4; left < 24; left++) {
      const held = [];
      try { for (;;) held.push(fs.openSync("/dev/null")); } catch {}
      for (const fd of held.splice(0, left)) fs.closeSync(fd);
      codes.add((await capture("sh", ["-c", "echo a; echo b >&2; exit 3"], options)).exitCode);
      for (const fd of held) fs.closeSync(fd);
    }
    console.log([...codes], count() - before);`,
  );
  expect(await box.run(["limited", "node", "few.mjs"])).toMatchObject({ stdout: "[ 3 ] 0\n", stderr: "" });
});

test("a user with no home and no passwd entry gets the output and one warning, or a store by OUTKEEP_DIR", async () => {
  const box = await userBox({ setup: "" });
  const stranger = IS_ROOT ? "setpriv --reuid=54321 --regid=54321 --clear-groups" : "unshare --map-user=54321";
  await box.run(["chmod", "-R", "a+rwX", box.root]);
  const asStranger = (line) => box.sh(`env -u HOME ${stranger} bash --norc -c '${line}'`);
  for (const call of ["catch echo hi", "echo hi | catch", "t 1 echo hi", "outkeep log echo hi", "capture echo hi"]) {
    expect(await asStranger(call), call).toMatchObject({
      ...{ code: 0, stdout: "hi\n" },
      stderr: expect.stringMatching(/^[\w ]+: output not saved: this user has no home folder; .*\n$/),
    });
  }
  const saved = await asStranger("mkdir store; export OUTKEEP_DIR=store; catch echo hi; res");
  expect(saved).toMatchObject({ code: 0, stdout: "hi\nhi\n", stderr: "" });
});

test("a pipe whose output is full ends once nothing more is saved", async () => {
  const result = await binBox().sh("yes | catch --max-size 1K >/dev/full; echo $?; res 2>/dev/null | wc -c");
  expect(result).toMatchObject({ stdout: "1\n1024\n", stderr: expect.stringMatching(/no space left on device/) });
});
