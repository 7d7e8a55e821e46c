import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { markGap } from "../../packages/core/src/store/gaps";
import { evaluate } from "../library/module";
import { HOUR, history } from "./saved";

test("a name leads to the capture from any terminal, and keeps it from pruning until another takes it", async () => {
  const box = history();
  box.config({ maxAge: "1h" });
  const [old, other] = ["old", "other"].map((text) =>
    box.save(text, `${text}\n`, { ago: 5 * HOUR, ending: { durationMs: 1 } }),
  );
  const newest = box.save("new", "new\n");
  expect(await box.outkeep("name", "2", "@kept")).toMatchObject({ code: 0, stdout: `${old} is @kept\n`, stderr: "" });
  box.config({ maxCaptures: 1 });
  expect((await box.json("gc", "--json"))[0].removed).toEqual([other]);
  expect(await box.record("@kept", { env: { OUTKEEP_TERMINAL: "there" } })).toMatchObject({ id: old, name: "kept" });
  expect((await box.outkeep("name", "0", "kept")).stderr).toBe(`outkeep name: ${old} is no longer @kept\n`);
  expect((await box.json("gc", "--json"))[0].removed).toEqual([old]);
  expect((await box.sh("outkeep name @kept twice; res @kept; res @twice; outkeep rm 0")).stdout).toBe(
    `${newest} is @twice\nnew\nnew\nremoved ${newest}\n`,
  );
  expect(readdirSync(`${box.store}/names`)).toEqual([]);
});

test("a running capture can be named, one that will take the name is told of, and a gap is closed", async () => {
  const box = history();
  const finished = box.save("done", "done\n");
  const running = box.begin("slow", { name: "own" });
  running.write("stdout", Buffer.from("so far\n"));
  markGap(box.store, { terminal: "there", name: "own" }, "was not saved");
  expect(await box.sh(`outkeep name ${running.id} slow >&2; res @slow`)).toMatchObject({ code: 3, stdout: "so far\n" });
  expect(await box.sh(`outkeep name ${finished} own >&2; res @own`)).toMatchObject({
    stdout: "done\n",
    stderr: expect.stringContaining(`${running.id} is still running with that name`),
  });
  running.finish({ exitCode: 0 });
  expect(await box.sh("res @slow && res @own")).toMatchObject({ code: 0, stdout: "so far\nso far\n" });
});

test("a bad REF or name gets one line, and the library names too", async () => {
  const box = history();
  const id = box.save("a", "a\n");
  const cases = [
    [["0", "../x"], 2, '"../x" is not a name'],
    [["0", "12"], 2, "a number means a slot"],
    [["build"], 2, "one REF and one NAME"],
    [["7", "x"], 1, "no capture 7"],
  ];
  for (const [args, code, text] of cases) {
    const result = await box.outkeep("name", ...args);
    expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringMatching(/^outkeep name: .*\n$/) });
    expect(result.stderr).toContain(text);
  }
  const body = `const store = await openStore();
    const bad = await store.name(0).catch((error) => error.code);
    return [bad, (await store.name(0, "é")).record.name, (await store.get("@é")).id];`;
  expect(await evaluate(box, body)).toEqual(["BAD_INPUT", "é", id]);
});
