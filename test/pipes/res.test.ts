import { describe, expect, test } from "vitest";
import { binBox } from "../support/runners";
import { waitFor } from "../support/sandbox";

test.each([
  ["3", "c\n"],
  ["2-3", "b\nc\n"],
  ["3-", "c\nd"],
  ["3-99", "c\nd"],
  ["last", "d"],
])("--lines %s", async (range, stdout) => {
  const result = await binBox().sh(`printf 'a\\nb\\nc\\nd' | catch -q; res --lines ${range}`);
  expect(result).toMatchObject({ code: 0, stdout, stderr: "" });
});

test("--lines finds lines far into a large capture, and says when there is none", async () => {
  const result = await binBox().sh(
    "seq 400000 | catch -q; res --lines 299999-300000; res --lines last; res --lines 400001",
  );
  expect(result.stdout).toBe("299999\n300000\n400000\n");
  expect(result.stderr).toMatch(/^res: no such line: capture \w+ has 400000\n$/);
});

test("--lines takes several ranges and a count from the end, and -0 splits on NUL", async () => {
  const result = await binBox().sh(`seq 9 | catch -q; res --lines -2,1,3-4; res --lines 2,10
    printf 'a\\nb\\0c\\0d\\0' | catch -q; res -0 --lines 1,last; res -0`);
  expect(result).toMatchObject({ code: 2, stdout: "1\n3\n4\n8\n9\n2\na\nb\0d\0" });
  expect(result.stderr).toMatch(/^res: no such line: capture \w+ has 9\nres: -0 goes with --lines\n$/);
});

test("--all gives both streams as they arrived, also as a file", async () => {
  const box = binBox();
  box.write("job", `#!/bin/sh\necho a; ${waitFor("1")}; echo b >&2; ${waitFor("2")}; echo c`);
  const running = box.startSh("catch ./job");
  await expect.poll(running.stdout).toBe("a\n");
  box.write("1", "");
  await expect.poll(running.stderr).toBe("b\n");
  box.write("2", "");
  await running.done;
  expect((await box.sh('res --all; cat "$(res --all --path)" "$(res --stderr --path)"')).stdout).toBe(
    "a\nb\nc\na\nb\nc\nb\n",
  );
});

test("a pipe's escapes come back as they were, unless --plain", async () => {
  const raw = "\x1b[31mred\x1b[0m\n 10%\r100%\n";
  const result = await binBox().sh('catch -q; res; res --raw; res --plain; cat "$(res --plain --path)"', {
    input: raw,
  });
  expect(result.stdout).toBe(raw.repeat(2) + "red\n100%\n".repeat(2));
});

test("--status and --json give the record, and exit 0 whatever the command did", async () => {
  const box = binBox();
  expect(await box.sh("catch -q sh -c 'echo out; echo e >&2; exit 3'; res --status")).toMatchObject({
    code: 0,
    stdout: "3\n",
  });
  expect(await box.record()).toMatchObject({
    id: expect.stringMatching(/^\w{8}[a-z]{2}$/),
    command: "sh -c 'echo out; echo e >&2; exit 3'",
    cwd: box.cwd,
    host: expect.any(String),
    user: expect.any(String),
    terminal: "test",
    start: expect.stringMatching(/^\d{4}-.*Z$/),
    durationMs: expect.any(Number),
    sizes: { stdout: 4, stderr: 2 },
    state: "complete",
  });
});

test("--stderr says when the capture has none apart", async () => {
  const result = await binBox().sh("echo a | catch -q; res --stderr; catch -q --merge true; res --stderr");
  expect(result).toMatchObject({ code: 0, stdout: "" });
  expect(result.stderr).toMatch(/came from a pipe, which has no stderr\n.*has its stderr inside stdout\n$/);
});

describe("--follow", () => {
  async function following(...args) {
    const box = binBox();
    await box.sh("echo older | catch");
    const writer = box.start(["catch", "--name", "job"], { keepStdin: true });
    writer.child.stdin.write("a\n");
    await expect.poll(writer.stdout).toBe("a\n");
    const reader = box.start(["res", "--follow", ...args], { env: { OUTKEEP_TERMINAL: "another" } });
    await expect.poll(reader.stdout).toBe("a\n");
    return { writer, reader };
  }

  test.each([[[]], [["@job"]]])("follows a capture of another terminal to its end: %j", async (args) => {
    const { writer, reader } = await following(...args);
    writer.child.stdin.end("b\n");
    expect(await reader.done).toMatchObject({ code: 0, stdout: "a\nb\n", stderr: "" });
  });

  test("ends with 3 when the recorder is killed", async () => {
    const { writer, reader } = await following();
    writer.child.kill("SIGKILL");
    expect(await reader.done).toMatchObject({ code: 3, stdout: "a\n", stderr: expect.stringMatching(/interrupted/) });
  });

  test("prints the newest capture when none is running", async () => {
    expect(await binBox().sh("echo a | catch -q; res -f")).toMatchObject({ code: 0, stdout: "a\n" });
  });
});

test("a capture that is removed while res reads it comes out whole", async () => {
  const result = await binBox().sh(`seq 300000 | catch -q; set -o pipefail
    res | { read -r first; outkeep rm 0 >/dev/null 2>&1 </dev/null; tail -1; }; echo $?; res 2>/dev/null; echo $?`);
  expect(result).toMatchObject({ stdout: "300000\n0\n1\n", stderr: "" });
});

test("escapes that repeat a character are cleaned in little memory", async () => {
  const box = binBox();
  box.write("data", "a\x1b[9999b\n".repeat(15_000));
  const result = await box.sh("catch -q <data; /usr/bin/time -f %M -o peak res --plain | wc -l");
  expect(Number(result.stdout)).toBe(15_000);
  expect(Number(box.read("peak"))).toBeLessThan(150_000);
});
