import { expect, test } from "vitest";
import { evaluate, runModule } from "../library/module";
import { reuseBox } from "./support";

const COUNT = `const count = async (options, args = []) =>
  Number(await (await capture("count", args, { ttl: "1m", quiet: true, input: "", ...options })).text());`;

test("a hit's handle gives the output, and the library and the bins answer each other", async () => {
  const box = reuseBox();
  const line = "count; echo err >&2";
  await box.sh(`catch --ttl 1m sh -c '${line}'`);
  const body = `const handle = capture("sh", ["-c", "${line}"], { ttl: 60_000 });
    const lines = [];
    for await (const line of handle.lines({ output: "all" })) lines.push(line);
    const run = await handle;
    const late = String(Buffer.concat(await handle.stream().toArray()));
    const ids = new Set([handle.id, run.id, (await (await openStore()).get()).id]);
    console.log(run.reused, run.ageMs > 0, run.exitCode, ids.size, handle.pid, handle.kill(), lines.sort(), late);`;
  expect(await runModule(box, body)).toMatchObject({
    stdout: "1\ntrue true 0 1 undefined false [ '1', 'err' ] 1\n\n",
    stderr: "err\n",
  });
});

test("input, env, keyEnv, keyFiles and cwd are in the key, and a stream is never reused", async () => {
  const body = `${COUNT}
    const [seen, warnings] = [[], []];
    const onWarning = (line) => warnings.push(line);
    fs.mkdirSync("sub");
    for (const options of [{}, {}, { input: "a" }, { input: Buffer.from("a") }, { env: { A: "1" } }, { cwd: "sub" },
      { keyEnv: ["A"] }, { keyFiles: ["x"] }, { refresh: true }, { input: Readable.from(["a"]), onWarning }, {}])
      seen.push(await count(options));
    process.env.A = "1";
    fs.writeFileSync("x", "");
    return [...seen, await count({ keyEnv: ["A"] }), await count({ keyFiles: ["x"] }), ...warnings];`;
  const warning = "ttl has no effect: input is a stream";
  expect(await evaluate(reuseBox(), body)).toEqual([1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 7, 3, 9, warning]);
});

test("calls at the same moment run it once, and one that waits can be ended", async () => {
  const box = reuseBox();
  const body = `const slow = (options) => capture("slow", { ttl: "1m", quiet: true, input: "", ...options });
    const [first, second, killed] = [slow(), slow(), slow()];
    const timedOut = await slow({ timeout: 50 });
    killed.kill();
    const { signal } = await killed;
    fs.writeFileSync("go", "");
    return [timedOut.timedOut, signal, (await first).reused, (await second).reused, await (await second).text()];`;
  expect(await evaluate(box, body)).toEqual([true, "SIGTERM", false, true, "1\n"]);
  expect([box.runs(), box.claims()]).toEqual([1, []]);
});

test("a stale call is refreshed after its program has ended", async () => {
  const box = reuseBox();
  const body = `const call = (stale) => capture("cat; slow", { shell: true, ttl: "1m", stale, quiet: true, input: "in" });
    fs.writeFileSync("go", "");
    await call();
    fs.rmSync("go");
    return (await call(0)).text();`;
  expect(await evaluate(box, body)).toBe("in1\n");
  box.write("go", "");
  await expect.poll(box.claims).toEqual([]);
  expect(await box.words("printf in | catch --ttl 1m --key-file - -c 'cat; slow'")).toBe("in2");
});

test("bad options reject, and nothing runs", async () => {
  const box = reuseBox();
  const body = `const { logCommand } = await import("outkeep");
    const calls = [{ ttl: "soon" }, { ttl: -1 }, { stale: 1 }, { ttl: 1, keyEnv: ["A=b"] }, { ttl: 1, keyFiles: ["-"] }];
    return Promise.all([...calls.map((options) => capture("count", options)), logCommand("count", { ttl: 1 })]
      .map((call) => call.catch(({ code, message }) => code + " " + message)));`;
  expect(await evaluate(box, body)).toEqual([
    'BAD_INPUT ttl: "soon" is not a duration (try 90s, 2h or 30d)',
    "BAD_INPUT ttl: -1 is not a duration",
    "BAD_INPUT stale needs ttl",
    'BAD_INPUT keyEnv: "A=b" is not the name of one variable',
    "BAD_INPUT keyFiles names stdin: give it as `input`, a string or bytes",
    expect.stringContaining('BAD_INPUT no option named "ttl"'),
  ]);
  expect(box.runs()).toBe(0);
});
