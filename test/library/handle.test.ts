import { expect, test } from "vitest";
import { binBox } from "../support/runners";
import { waitFor } from "../support/sandbox";
import { evaluate, runModule } from "./module";

const HELPERS = `const quiet = true;
  const sh = (line, options) => capture("sh", ["-c", line], { quiet, onWarning() {}, ...options });
  const all = async (items) => { const got = []; for await (const item of items) got.push(item); return got; };
  const isAlive = (pid) => { try { return !/\\) Z /.test(fs.readFileSync("/proc/" + pid + "/stat", "utf8")); } catch { return false; } };`;

const run = (body, options) => evaluate(binBox(), `${HELPERS}\n${body}`, options);

// A program's first command waits for new pipes behind a shell, and its second gets the same pipes at once.
test("a handle is a promise with an id and a pid at once, and the first command runs as the second does", async () => {
  const value = await run(`const seen = [];
    for (const round of [1, 2]) {
      const handle = sh("echo $$ $PPID; ls /proc/$$/fd; echo e >/dev/stderr; sort -z /proc/$$/environ", { env: { "A-B": "c", PS1: "x" } });
      const { id, pid } = handle;
      const state = (await (await openStore()).get(id)).state;
      const result = await handle;
      const [first, ...rest] = (await result.text()).split("\\n");
      seen.push({ facts: [handle.constructor === Promise, id === result.id, first === pid + " " + process.pid, state, handle.kill()], rest });
    }
    const missing = capture("no-such-program", { quiet });
    return [seen, missing.pid ?? null, missing.kill("SIGKILL") && (await missing).exitCode, await all(missing.lines({ output: "stderr" }))];`);
  const [[first, second], ...missing] = value;
  expect(first.facts).toEqual([true, true, true, "running", false]);
  expect(second).toEqual(first);
  expect(missing).toEqual([null, 127, ["outkeep: no-such-program: command not found"]]);
});

test.each([false, true])("lines come while the command runs, and again afterwards, with tty %s", async (tty) => {
  const value = await run(`const handle = sh('echo one; ${waitFor("go")}; printf two', { tty: ${tty} });
    const streamed = handle.stream().toArray();
    const live = [];
    for await (const line of handle.lines()) {
      live.push(line);
      fs.writeFileSync("go", "");
    }
    const result = await handle;
    return [live, await all(handle.lines()), (await streamed).join("") === await result.text(), handle.id === result.id];`);
  expect(value).toEqual([["one", "two"], ["one", "two"], true, true]);
});

test("a reader gets what the store did not take, or an error, and never just less", async () => {
  const value = await run(
    `const count = async (stream) => { let bytes = 0; for await (const chunk of stream) { bytes += chunk.length; await new Promise(setImmediate); } return bytes; };
    const results = [];
    for (const options of [{ maxSize: 1000 }, { store: "/dev/null/x" }]) {
      const small = sh("seq 2000", options);
      await small;
      const large = sh("head -c 200000000 /dev/zero", options);
      const [slow, unread] = [count(large.stream()), large.stream()];
      results.push((await all(small.lines())).length, await slow, await count(unread).catch((error) => error.code));
    }
    const removed = sh("echo a");
    await (await openStore()).remove((await removed).id);
    return [results, await all(removed.lines()).catch((error) => error.code)];`,
  );
  expect(value).toEqual([[2000, 2e8, "NOT_SAVED", 2000, 2e8, "NOT_SAVED"], "NOT_SAVED"]);
});

test("a reader keeps its place when the store fails half way", async () => {
  const box = binBox();
  const script = `const handle = capture("seq", ["300000"], { quiet: true, onWarning() {} });
    let count = 0;
    for await (const line of handle.lines()) if (line !== String(++count)) throw new Error(line);
    console.log(count, (await handle).saveError.code);`;
  await runModule(box, script, { env: { OUTKEEP_DIR: "/dev/null/x" } });
  expect(await box.sh("ulimit -f 500; node script.mjs")).toMatchObject({ stdout: "300000 NOT_SAVED\n", stderr: "" });
});

test("a reader that stops or leaves holds up neither the command nor its end", async () => {
  const value = await run(`const saved = sh("seq 1000000");
    const paused = saved.lines();
    await paused.next();
    const left = sh("seq 3000000", { maxSize: 10 });
    for await (const _ of left.lines()) break;
    const endless = sh("exec yes", { maxSize: 10 });
    await endless.lines().next();
    endless.kill("SIGINT");
    return [(await saved).exitCode, (await paused.next()).value, (await left).exitCode, (await endless).signal];`);
  expect(value).toEqual([0, "2", 0, "SIGINT"]);
});

test("a rejection reaches a reader, and with none it is unhandled as for any promise", async () => {
  const value = await run(`const unhandled = [];
    process.on("unhandledRejection", (error) => unhandled.push(error.code));
    const lines = [];
    const read = async (handle) => { for await (const line of handle.lines()) lines.push(line); };
    const thrown = [await read(sh("printf a; exit 3", { reject: true })).catch((error) => error.exitCode),
      await read(sh("true", { quite: true })).catch((error) => error.code)];
    try { sh("true").kill("SIGNOPE"); } catch (error) { thrown.push(error.message); }
    await sh("exit 1", { reject: true }).catch(() => {});
    sh("exit 1", { reject: true });
    while (unhandled.length === 0) await new Promise((resolve) => setTimeout(resolve, 10));
    return [lines, thrown, unhandled];`);
  expect(value).toEqual([["a"], [3, "BAD_INPUT", '"SIGNOPE" is not a signal such as "SIGTERM"'], ["COMMAND_FAILED"]]);
});

const FAMILY = `sleep 600 & echo $!
setsid sh -c 'sleep 600 >/dev/null 2>&1 & echo $!; wait' &
(setsid sleep 600 & echo $!)
wait`;

test.each([
  ["kill", "{}", "handle.kill()"],
  ["SIGKILL", "{}", "handle.kill(9)"],
  ["an AbortSignal", "{ signal: controller.signal }", "controller.abort()"],
])("with killTree, %s ends children, other sessions and orphans, and no bystander", async (_, options, stop) => {
  const value = await run(`const controller = new AbortController();
    const bystander = sh("exec sleep 600");
    const handle = sh(${JSON.stringify(FAMILY)}, { killTree: true, ...${options} });
    const pids = [];
    for await (const line of handle.lines()) if (pids.push(line) === 3) ${stop};
    const alive = [...pids, handle.pid, bystander.pid].map(isAlive);
    bystander.kill();
    return alive;`);
  expect(value).toEqual([false, false, false, false, true]);
});

test("killTree follows a timeout with SIGKILL for an orphan that ignores SIGTERM, and leaves the group as it is", async () => {
  const value =
    await run(`const group = async (killTree) => (await sh("cut -d' ' -f5,6 /proc/$$/stat; env", { killTree })).text();
    const { mock } = await import("node:test");
    const isSame = await group(true) === await group(false);
    process.removeAllListeners("warning");
    mock.timers.enable({ apis: ["setTimeout"] });
    const handle = sh("sh -c 'trap \\"\\" TERM; echo $$; exec sleep 600 >/dev/null 2>&1' & wait", { killTree: true, timeout: 1 });
    const { value: pid } = await handle.lines().next();
    const clock = setInterval(() => mock.timers.tick(100), 1);
    const { timedOut } = await handle;
    clearInterval(clock);
    return [isSame, timedOut, isAlive(pid)];`);
  expect(value).toEqual([true, true, false]);
});

test("no call waits for a child", async () => {
  const value = await run(`const { default: children } = await import("node:child_process");
    const waited = [];
    for (const name of ["spawnSync", "execFileSync", "execSync"]) children[name] = (file) => void waited.push(file);
    const runs = await Promise.all([{}, { merge: true }, { killTree: true }].map((options) => sh("echo a", options)));
    return [waited, await Promise.all(runs.map((each) => each.text()))];`);
  expect(value).toEqual([[], ["a\n", "a\n", "a\n"]]);
});
