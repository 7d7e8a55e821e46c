import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { binBox, RUNNERS, runnerBox, SETUPS } from "../support/runners";
import { waitFor } from "../support/sandbox";

/** The stored record of the one running capture. */
async function runningRecord(box) {
  const found = await box.sh(`cat ${box.store}/captures/*/*/$(ls ${box.store}/running)/record.json`);
  return JSON.parse(found.stdout);
}

describe.each(RUNNERS)("$name", (runner) => {
  test("killed half way leaves the bytes so far, marked interrupted", async () => {
    const box = runnerBox(runner);
    await box.sh("echo older | catch");
    const running = box.startSh(`${runner.call} sh -c 'echo half; ${waitFor("go")}'`);
    await expect.poll(running.stdout).toBe("half\n");
    process.kill((await runningRecord(box)).recorder.pid, "SIGKILL");
    box.write("go", "");
    await running.done;
    expect(await box.sh("res")).toMatchObject({
      code: 3,
      stdout: "half\n",
      stderr: expect.stringMatching(/interrupted\n$/),
    });
    expect(await box.record()).toMatchObject({ state: "interrupted", exitCode: null, sizes: { stdout: 5 } });
    expect(await box.sh("res 1; catch -q echo next; res")).toMatchObject({
      code: 0,
      stdout: "older\nnext\n",
      stderr: "",
    });
  });
});

describe.each(SETUPS)("with $name", (setup) => {
  test("a killed capture takes its name and slot, and is newest though another ended while it ran", async () => {
    const box = runnerBox(setup);
    const writer = box.start(["t", "4", "--name", "job"], { keepStdin: true });
    writer.child.stdin.write("half\n");
    await expect.poll(writer.stdout).toBe("half\n");
    await box.sh("echo between | catch");
    writer.child.stdin.write("more\n");
    await expect.poll(writer.stdout).toBe("half\nmore\n");
    writer.child.kill("SIGKILL");
    await writer.done;
    expect((await box.sh("res; res @job; res @4; echo $?")).stdout).toBe(`${"half\nmore\n".repeat(3)}3\n`);
  });

  test("a killed capture does not displace one that started after its last output", async () => {
    const box = runnerBox(setup);
    const writer = box.start(["t", "4", "--name", "job"], { keepStdin: true });
    writer.child.stdin.write("half\n");
    await expect.poll(writer.stdout).toBe("half\n");
    await box.sh("t 4 --name job echo later");
    writer.child.kill("SIGKILL");
    await writer.done;
    expect((await box.sh("res; res @job; res @4; res 1")).stdout).toBe("later\nlater\nlater\nhalf\n");
  });

  test.each([
    ["garbled", (file) => writeFileSync(file, "{"), /is damaged: it is not JSON; its output is in \//],
    [
      "wrong",
      (file) => writeFileSync(file, readFileSync(file, "utf8").replace("complete", "x")),
      /its "state" is missing or wrong/,
    ],
    ["deleted", (file) => rmSync(file), /is damaged: no such file/],
  ])("a %s record is named, and the others read", async (_, damage, message) => {
    const box = runnerBox(setup);
    const path = (await box.sh("catch -q echo a; catch -q echo b; res --path; catch -q echo c")).stdout.trim();
    damage(join(dirname(path), "record.json"));
    const result = await box.sh("res; res 2; res 1");
    expect(result).toMatchObject({ code: 1, stdout: "c\na\n", stderr: expect.stringMatching(message) });
    expect((await box.sh("outkeep list")).stdout.match(/echo \w/g).sort()).toEqual(["echo a", "echo c"]);
    expect(await box.sh("outkeep doctor")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(basename(dirname(path))),
    });
  });

  test("a capture deleted by hand is passed over", async () => {
    const result = await runnerBox(setup).sh(
      'catch -q echo a; catch -q echo b; rm -r "$(dirname "$(res --path)")"; res',
    );
    expect(result).toMatchObject({ code: 0, stdout: "a\n" });
  });
});

test("output that was changed on disk does not pass as whole", async () => {
  const box = binBox();
  appendFileSync((await box.sh("catch -q echo a; res --path")).stdout.trim(), "b\n");
  expect(await box.run(["res"])).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/changed since it was saved, from 2 to 4/),
  });
});

test.each([
  ["a reused pid is not taken for the recorder", { pid: process.pid }, "interrupted"],
  ["another host's recorder is not taken for dead", { host: "another-host" }, "running"],
])("%s", async (_, change, state) => {
  const box = binBox();
  const writer = box.start(["catch"], { keepStdin: true });
  writer.child.stdin.write("a\n");
  await expect.poll(writer.stdout).toBe("a\n");
  const record = await runningRecord(box);
  writer.child.kill("SIGKILL");
  await writer.done;
  const file = (await box.sh(`ls ${box.store}/captures/*/*/*/record.json`)).stdout.trim();
  writeFileSync(file, JSON.stringify({ ...record, recorder: { ...record.recorder, ...change } }));
  expect(await box.record(record.id)).toMatchObject({ state });
});

test("a torn line in a terminal's history spoils nothing", async () => {
  const box = binBox();
  const result = await box.sh(
    `catch -q echo a; printf '\\n1a2b' >>${box.store}/terminals/test/history; catch -q echo b; res; res 1`,
  );
  expect(result).toMatchObject({ code: 0, stdout: "b\na\n" });
});

test("a capture that has ended is the newest, also while its recorder is held up before the history", async () => {
  const box = binBox();
  box.write(
    "held.cjs",
    `const fs = require("node:fs"), { renameSync } = fs;
    fs.renameSync = (from, to) => {
      renameSync(from, to);
      if (to.endsWith("/record.json") && fs.readFileSync(to, "utf8").includes('"complete"'))
        require("node:child_process").execSync(': >held; ${waitFor("go")}');
    };`,
  );
  const script = `catch -q --name n echo old; NODE_OPTIONS='--require ./held.cjs' catch -q --name n echo new &
    ${waitFor("held")}; res; res @n; res 1; : >go; wait $!; res 1`;
  expect(await box.sh(script)).toMatchObject({ stdout: "new\nnew\nold\nold\n", stderr: "" });
});
