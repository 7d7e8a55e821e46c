import { randomBytes } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { binBox, RUNNERS, runnerBox, SETUPS } from "../support/runners";
import { waitFor } from "../support/sandbox";

const SAMPLES = {
  "all 256 byte values": Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)),
  "no final newline": Buffer.from("a\nb"),
  "nothing at all": Buffer.alloc(0),
  "5 MB": randomBytes(5_000_000),
};

const SAVERS = [
  ...RUNNERS.map((runner) => ({ ...runner, line: (command) => `${runner.call} ${command}` })),
  ...SETUPS.map(({ name, setup }) => ({
    name: `a pipe, with ${name}`,
    setup,
    line: (command) => `${command} | catch`,
  })),
];

describe.each(SAVERS)("$name", (saver) => {
  test.each(Object.keys(SAMPLES))("shows and gives back %s", async (sample) => {
    const box = runnerBox(saver);
    box.write("data", SAMPLES[sample]);
    const result = await box.sh(`${saver.line("cat data")} && res`);
    // A variable cannot hold NUL, and bash says so for grab as it does for $(…).
    expect(result).toMatchObject({ code: 0, stderr: expect.stringMatching(/^(.*ignored null byte in input\n)?$/) });
    expect(result.bytes.equals(Buffer.concat([SAMPLES[sample], SAMPLES[sample]]))).toBe(true);
  });

  test("shows output at once, and joins a character split over two writes", async () => {
    const box = runnerBox(saver);
    box.write("slow", `#!/bin/sh\nprintf 'a\\n\\342\\202'; ${waitFor("go")}; printf '\\254\\n'`);
    const running = box.startSh(`${saver.line("./slow")}; res`);
    await expect.poll(running.stdout).toMatch(/^a\n/);
    box.write("go", "");
    expect(await running.done).toMatchObject({ code: 0, stdout: "a\n€\na\n€\n", stderr: "" });
  });
});

describe.each(RUNNERS)("$name", (runner) => {
  const alternate = "sh -c 'i=0; while [ $i -lt 500 ]; do echo o$i; echo e$i >&2; i=$((i+1)); done'";
  const lines = (...streams) =>
    Array.from({ length: 500 }, (_, i) => streams.map((s) => `${s}${i}\n`).join("")).join("");

  test("keeps stdout and stderr apart", async () => {
    const box = runnerBox(runner);
    expect(await box.sh(`${runner.call} ${alternate}`)).toMatchObject({ stdout: lines("o"), stderr: lines("e") });
    expect((await box.sh("res; res --stderr")).stdout).toBe(lines("o") + lines("e"));
  });

  test("keeps the exact order of 1,000 lines with --merge", async () => {
    const result = await runnerBox(runner).sh(`${runner.call} --merge ${alternate}; res`);
    expect(result).toMatchObject({ code: 0, stdout: lines("o", "e").repeat(2), stderr: "" });
  });

  test("does not stall when both streams are full", async () => {
    const both = "sh -c 'head -c 3000000 /dev/zero >&2 & head -c 2000000 /dev/zero; wait'";
    const result = await runnerBox(runner).sh(`${runner.call} ${both} &>/dev/null; res | wc -c; res --all | wc -c`);
    expect(result.stdout.split(/\s+/).filter(Boolean)).toEqual(["2000000", "5000000"]);
  });
});

describe.each(SETUPS)("res, with $name", (setup) => {
  test("gives 5 MB whole to a reader that starts late", async () => {
    const box = runnerBox(setup);
    box.write("data", SAMPLES["5 MB"]);
    const { stdout } = await box.sh("catch -q <data; res | (sleep 1; cksum); cksum <data");
    const [back, original] = stdout.split("\n");
    expect(original).toMatch(/ 5000000$/);
    expect(back).toBe(original);
  });
});

test("passes everything through pipes that another program left non-blocking", async () => {
  const box = binBox();
  box.write("data", SAMPLES["5 MB"]);
  const nonBlocking =
    "import os, sys; os.set_blocking(0, False); os.set_blocking(1, False); os.execvp(sys.argv[1], sys.argv[1:])";
  const result = await box.sh(`set -eo pipefail
    for saver in catch res "catch cat data"; do
      { sleep 0.3; cat data || :; } | python3 -c '${nonBlocking}' $saver | { sleep 0.6; cmp - data; }
    done`);
  expect(result).toMatchObject({ code: 0, stdout: "", stderr: "" });
});

test("any bytes, in any chunking, come back the same", async () => {
  const box = binBox();
  const chunk = fc.oneof(fc.uint8Array(), fc.uint8Array({ minLength: 60_000, maxLength: 70_000 }));
  const property = fc.asyncProperty(fc.array(chunk, { maxLength: 6 }), fc.boolean(), async (chunks, isRunner) => {
    const running = box.start(isRunner ? ["catch", "tee"] : ["catch"], { keepStdin: true });
    let shown = 0;
    running.child.stdout.on("data", (data) => {
      shown += data.length;
    });
    // Each chunk is shown before the next is sent, so that no two are read as one.
    for (const [at, bytes] of chunks.entries()) {
      running.child.stdin.write(bytes);
      await expect.poll(() => shown).toBe(Buffer.concat(chunks.slice(0, at + 1)).length);
    }
    running.child.stdin.end();
    expect((await running.done).bytes.equals(Buffer.concat(chunks))).toBe(true);
    expect((await box.run(["res"])).bytes.equals(Buffer.concat(chunks))).toBe(true);
  });
  await fc.assert(property, { numRuns: 12 });
});

test.each(["| catch", "| catch cat", "| catch -q; res"])("holds little of 300 MB in memory: %s", async (saver) => {
  const box = binBox();
  const measured = saver.replace(/(catch( cat)?|res)$/, "/usr/bin/time -f %M -o peak $1");
  const result = await box.sh(`head -c 300000000 /dev/zero ${measured} | wc -c`);
  expect(Number(result.stdout)).toBe(300_000_000);
  expect(Number(box.read("peak"))).toBeLessThan(110_000);
});
