import { join } from "node:path";
import { expect, test } from "vitest";
import { binBox } from "../support/runners";
import { evaluate, runModule } from "./module";

test("shows output live and in order with console.log, and saves it where res finds it", async () => {
  const box = binBox();
  const result = await runModule(
    box,
    `console.log("before");
    await capture("sh", ["-c", "echo out; echo err >&2"], { name: "build" });
    await capture("echo", ["hidden"], { quiet: true });
    console.log("after");`,
  );
  expect(result).toMatchObject({ code: 0, stdout: "before\nout\nafter\n", stderr: "err\n" });
  expect((await box.sh("res; res @build")).stdout).toBe("hidden\nout\n");
});

test("a non-zero exit resolves, and every reader gives the output", async () => {
  const value = await evaluate(
    binBox(),
    `const run = await capture("printf 'a\\\\r\\\\n€\\\\nlast'; echo e >&2; exit 3", { shell: true, quiet: true });
    const lines = [];
    for await (const line of run.lines()) lines.push(line);
    const { exitCode, signal, failed, id, record } = run;
    return { exitCode, signal, failed, isSame: id === record.id, lines, short: run.shortfalls(), stderr: await run.text({ output: "stderr" }),
      all: [await run.text(), String(await run.bytes()), (await run.stream().toArray()).join(""), fs.readFileSync(await run.path(), "utf8")] };`,
  );
  expect(value).toEqual({
    ...{ exitCode: 3, signal: null, failed: true, isSame: true, short: [], stderr: "e\n" },
    lines: ["a", "€", "last"],
    all: Array(4).fill("a\r\n€\nlast"),
  });
});

test("reject throws a CommandError that reaches the output", async () => {
  const value = await evaluate(
    binBox(),
    `const error = await capture("sh", ["-c", "echo a; exit 2"], { reject: true, quiet: true }).catch((e) => e);
    return [error instanceof CommandError, error instanceof OutkeepError, error.code, error.message, error.exitCode, await error.run.text()];`,
  );
  expect(value).toEqual([true, true, "COMMAND_FAILED", "sh -c 'echo a; exit 2' failed with exit code 2", 2, "a\n"]);
});

test("takes cwd, env, and input as text, bytes or a stream", async () => {
  const box = binBox();
  const value = await evaluate(
    box,
    `const text = async (line, options) => (await capture(line, { shell: true, quiet: true, ...options })).text();
    return [await text("pwd", { cwd: ".." }), await text("echo $A \${TMPDIR-unset} $LANG", { env: { A: "a", TMPDIR: undefined } }),
      ...await Promise.all(["x", Buffer.from("y"), Readable.from(["z"])].map((input) => text("tee", { input }))),
      await text("true", { input: Buffer.alloc(1e7) })];`,
  );
  expect(value).toEqual([`${box.root}\n`, "a unset C.UTF-8\n", "x", "y", "z", ""]);
});

test("input is a real pipe, which busybox's cat and /dev/stdin can read, and leaks no descriptor", async () => {
  const value = await evaluate(
    binBox(),
    `const size = async (file, args, input, more) => (await (await capture(file, args, { input, quiet: true, ...more })).text()).length;
    const count = () => fs.readdirSync("/proc/self/fd").length;
    const sizes = [await size("busybox", ["cat"], "x".repeat(3e5))];
    const before = count();
    sizes.push(await size("busybox", ["cat"], Readable.from(["a", "b"]), { merge: true }), await size("cat", [], ""));
    for (let turn = 0; turn < 3; turn++) sizes[3] = await size("cat", ["/dev/stdin"], "abc");
    const missing = await capture("absent", { input: "x", quiet: true });
    return [sizes, missing.exitCode, count() - before, await capture("cat", { input: {} }).catch((error) => error.message)];`,
  );
  expect(value).toEqual([[3e5, 2, 0, 3], 127, 0, "input must be a string, bytes or a readable stream"]);
});

test("a timeout and an AbortSignal end the command, and keep what it printed", async () => {
  const value = await evaluate(
    binBox(),
    `const late = await capture("sleep", ["600"], { timeout: 50 });
    const controller = new AbortController();
    const running = capture("sh", ["-c", "echo a; touch started; exec sleep 600"], { signal: controller.signal, quiet: true });
    while (!fs.existsSync("started")) await new Promise((resolve) => setTimeout(resolve, 10));
    controller.abort();
    const aborted = await running;
    return [...[late, aborted].map((run) => [run.timedOut, run.canceled, run.exitCode, run.signal, run.record.state]), await aborted.text()];`,
  );
  expect(value).toEqual([
    [true, false, 143, "SIGTERM", "interrupted"],
    [false, true, 143, "SIGTERM", "interrupted"],
    "a\n",
  ]);
});

test.each([
  ['{ name: "../x" }', /is not a name/],
  ['{ maxSize: "lots" }', /is not a size/],
  ['{ cwd: "missing" }', /is not a folder/],
  ["{ timeout: -1 }", /is not a number of milliseconds/],
  ["{ timout: 1 }", /no option named "timout" \(did you mean timeout\?\)/],
  ['{ quiet: "yes" }', /quiet must be of type boolean/],
  ["{ shell: true }", /put the arguments in the line/],
])("%s throws before anything runs", async (options, message) => {
  const value = await evaluate(
    binBox(),
    `const error = await capture("touch", ["ran"], ${options}).catch((e) => e);
    return [error.code, error.message, fs.existsSync("ran")];`,
  );
  expect(value).toEqual(["BAD_INPUT", expect.stringMatching(message), false]);
});

test("with a store that cannot be written, the command runs and the readers say why", async () => {
  const value = await evaluate(
    binBox(),
    `const warnings = [];
    const run = await capture("sh", ["-c", "echo a; exit 3"], { store: "/dev/null/x", quiet: true, onWarning: (line) => warnings.push(line) });
    return [run.exitCode, run.id ?? null, run.saveError.code, await run.text().catch((e) => e.code), warnings];`,
  );
  expect(value).toEqual([
    3,
    null,
    "NOT_SAVED",
    "NOT_SAVED",
    [expect.stringMatching(/^output not saved: not a directory/)],
  ]);
});

test("200 MB is read line by line in a small heap", async () => {
  const script = `const run = await capture("yes \${PWD}0123456789012345678901234567890123456789 | head -c 200000000", { shell: true, quiet: true });
    let bytes = 0;
    for await (const line of run.lines()) bytes += line.length + 1;
    return Math.round(bytes / 1e6);`;
  expect(await evaluate(binBox(), script, { env: { NODE_OPTIONS: "--max-old-space-size=48" } })).toBe(200);
});

test("30 captures at once leave no descriptor, listener or warning behind", async () => {
  const box = binBox();
  const value = await evaluate(
    box,
    `const state = () => [fs.readdirSync("/proc/self/fd").length, process.eventNames().length];
    const store = await openStore(${JSON.stringify(join(box.root, "own"))});
    const one = async (n) => (await capture("echo", [String(n)], { quiet: true, store })).text();
    await one(0);
    const before = state();
    const texts = await Promise.all(Array.from({ length: 30 }, (_, n) => one(n)));
    return [texts.every((text, n) => text === n + "\\n"), state().map((count, at) => count - before[at]), (await store.list()).length];`,
  );
  expect(value).toEqual([true, [0, 0], 31]);
});

test.each([false, true])("an input stream that fails ends the command and rejects, with tty %s", async (tty) => {
  const value = await evaluate(
    binBox(),
    `async function* broken() { yield "a\\n"; throw new Error("cut off"); }
    function* endless() { for (;;) yield "line\\n"; }
    const feed = (args, input) => capture("head", args, { input, quiet: true, tty: ${tty} }).then((run) => run.exitCode, (e) => e.message);
    return [await feed([], fs.createReadStream("missing")), await feed([], Readable.from(broken())), await feed(["-1"], Readable.from(endless()))];`,
  );
  expect(value).toEqual(["the input failed: no such file or directory (missing)", "the input failed: cut off", 0]);
});

test("a reader's or a filter's bad option is named", async () => {
  const value = await evaluate(
    binBox(),
    `const run = await capture("true");
    const calls = [run.text({ output: "err" }), run.path({ form: "clean" }), (await openStore()).list({ terminal: true })];
    return Promise.all(calls.map((call) => call.catch((error) => error.message)));`,
  );
  expect(value).toEqual([
    'output "err" is not one of stdout, stderr, all',
    'form "clean" is not one of raw, plain, colors',
    "terminal must be of type string, and is true",
  ]);
});
