import { describe, expect, test } from "vitest";
import { SNIPPET } from "../support/runners";
import { killGroup, waitFor } from "../support/sandbox";
import { reuseBox } from "./support";

/** A program, and a function that only the shell can run. */
const KINDS = [
  { name: "a program", setup: "", slow: "slow" },
  { name: "a function", setup: `${SNIPPET}; f() { slow; }`, slow: "f" },
];

describe.each(KINDS)("$name", ({ setup, slow }) => {
  test("callers at the same moment run it once", async () => {
    const box = reuseBox({ setup });
    const callers = box.startSh(`for n in 1 2 3; do catch --ttl 1m ${slow} & done | cat`);
    await expect.poll(box.runs).toBe(1);
    box.write("go", "");
    expect(await callers.done).toMatchObject({ stdout: "1\n1\n1\n", stderr: "" });
    expect(box.claims()).toEqual([]);
  });

  test("--stale answers at once, refreshes once, and leaves res as it was", async () => {
    const box = reuseBox({ setup });
    const stale = `catch --ttl 1m --stale 1ms ${slow}`;
    const script = `touch go; catch --ttl 1m ${slow}; rm go
      echo "$(${stale} 2>&1 7>&1 200>&1)"; echo "$({ ${stale} >&3; } 3>&1 >/dev/null)"`;
    expect(await box.words(script)).toBe("1 1 1");
    await expect.poll(box.runs).toBe(2);
    box.write("go", "");
    await expect.poll(box.claims).toEqual([]);
    expect(await box.words(`res; catch --ttl 1m ${slow}`)).toBe("1 2");
    expect(box.runs()).toBe(2);
  });
});

test.each(["SIGKILL", "SIGSTOP"])("a caller that got %s blocks nobody", async (signal) => {
  const box = reuseBox();
  const first = box.startSh("catch --ttl 1m slow");
  await expect.poll(box.runs).toBe(1);
  const second = box.startSh("catch --ttl 1m slow");
  process.kill(-first.pid, signal);
  await expect.poll(box.runs).toBe(2);
  box.write("go", "");
  expect((await second.done).stdout).toBe("2\n");
  expect(box.claims()).toEqual([]);
  killGroup(first.pid);
});

test("after a failing run, one of those who waited runs it", async () => {
  const box = reuseBox();
  box.write("flaky", `#!/bin/sh\nn=$(slow); echo $n; [ $n != 1 ]\n`);
  const callers = box.startSh("for n in 1 2 3; do catch --ttl 1m ./flaky & done | sort");
  await expect.poll(box.runs).toBe(1);
  box.write("go", "");
  expect((await callers.done).stdout).toBe("1\n2\n2\n");
});

test("a call inside the run of the same key does not wait for it", async () => {
  const box = reuseBox({ setup: SNIPPET });
  const body = (name) => `if [ -z "$IN" ]; then IN=1 catch --ttl 1m ${name}; else count; fi`;
  box.write("nested", `#!/bin/sh\n${body("./nested")}\n`);
  expect(await box.words(`f() { ${body("f")}; }; catch --ttl 1m ./nested; catch --ttl 1m f`)).toBe("1 2");
});

test("a run whose reader has stalled blocks nobody", async () => {
  const box = reuseBox();
  const script = `catch --ttl 1m sh -c 'count; seq 200000' | { ${waitFor("~/runs")}; catch --ttl 1m sh -c 'count; seq 200000' </dev/null | wc -l; wc -l; }`;
  expect(await box.words(script)).toBe("200001 200001");
});

test("a refresh that fails in the background leaves the earlier output, and a refresh gets the keyed input", async () => {
  const box = reuseBox();
  const call = (more = "") => `echo in | catch --ttl 1m ${more} --key-file - sh -c 'cat; count'`;
  expect(await box.words(`${call()}; touch fail; ${call("--stale 1ms")}`)).toBe("in 1 in 1");
  await expect.poll(() => box.runs() === 2 && box.claims()).toEqual([]);
  expect(await box.words(`rm fail; ${call("--stale 1ms")}`)).toBe("in 1");
  await expect.poll(() => box.runs() === 3 && box.claims()).toEqual([]);
  expect(await box.words(call())).toBe("in 3");
});
