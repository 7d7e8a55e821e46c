// A store that the first release wrote. Every later release must open it whole, so the fixture is never edited.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { evaluate } from "../library/module";
import { ROOT, sandbox } from "../support/sandbox";

const FIXTURE = join(ROOT, "test/fixtures/store-1");
const ALWAYS_ON = readdirSync(join(FIXTURE, "terminals")).find((name) => name !== "one");
const seq = (count, end) => Array.from({ length: count }, (_, at) => `${at + 1}${end}`).join("");
const ALL_BYTES = String.fromCharCode(...Array(256).keys());

/** Oldest first: the command, its status, the state, and the saved stdout with a character for each byte. */
const CAPTURES = [
  [null, null, "complete", ALL_BYTES],
  ["sh -c 'echo out 1; sleep 0.1; echo err 1 >&2; sleep 0.1; echo out 2; exit 2'", 2, "complete", "out 1\nout 2\n"],
  ["sh -c 'echo a; echo b >&2'", 0, "complete", "a\nb\n"],
  ["seq 100", 0, "cut", seq(5, "\n")],
  ["sh -c 'echo partial; kill -TERM $$'", 143, "interrupted", "partial\n"],
  [String.raw`printf '10%%\r\033[32m100%%\033[0m\n'`, 0, "complete", "10%\r\x1b[32m100%\x1b[0m\n"],
  ["echo slot one", 0, "complete", "slot one\n"],
  ["true", 0, "complete", ""],
  [expect.stringContaining("caf"), 0, "complete", "caf\xe9\n"],
  ["sort -u raw.txt", 0, "complete", ""],
  ["wc -l < clean.txt > count.txt", 0, "complete", ""],
  ["sed -i s/a/A/ raw.txt", 0, "complete", ""],
  ['sh -c "echo piped; exit 4" | catch', 4, "complete", "piped\n"],
  ["echo https://me:[masked]@example.org/", 0, "complete", "https://me:[masked]@example.org/\r\n"],
  ["seq 1000", 0, "cut", seq(1000, "\r\n").slice(0, 512) + seq(1000, "\r\n").slice(-512)],
];

function withFixture(terminal = "one") {
  const box = sandbox();
  cpSync(FIXTURE, box.store, { recursive: true, verbatimSymlinks: true });
  box.env.OUTKEEP_TERMINAL = terminal;
  box.config({ maxAge: "1000y" });
  return box;
}

test("every capture comes back with its record and its bytes", async () => {
  const body = `const captures = (await (await openStore()).list()).reverse();
    return Promise.all(captures.map(async (each) =>
      [each.record.command, each.exitCode, each.state, (await each.bytes({ form: "raw" })).toString("latin1")]));`;
  expect(await evaluate(withFixture(), body)).toEqual(CAPTURES);
});

test("names, slots, counted REFs and both streams resolve", async () => {
  const script = "res @bytes | wc -c; res @build --all; res @build --stderr; res @1; res 6; res 9";
  expect(await withFixture().sh(script)).toMatchObject({
    code: 0,
    stdout: "256\nout 1\nerr 1\nout 2\nerr 1\nslot one\n100%\na\nb\n",
    stderr: "",
  });
});

test("what is not whole still says so", async () => {
  const box = withFixture(ALWAYS_ON);
  expect(await box.sh("res")).toMatchObject({ code: 1, stderr: expect.stringContaining("began with a space") });
  expect(await box.sh("res 1 --lines last")).toMatchObject({ code: 3, stdout: "1000\n" });
  expect(await box.sh("res 2")).toMatchObject({ code: 3, stderr: expect.stringContaining("masked") });
});

test.each(["its own", "a rebuilt"])("provenance and backups are read through %s index", async (index) => {
  const box = withFixture();
  if (index === "a rebuilt") rmSync(join(box.store, "provenance/index"), { recursive: true });
  const checksum = createHash("sha256").update("2\n").digest("hex");
  const { commands } = JSON.parse((await box.sh(`outkeep why ${checksum} --format json`)).stdout);
  expect(commands.map(({ command }) => command).sort()).toEqual(["sort -u raw.txt", "wc -l < clean.txt > count.txt"]);
  const restore = "outkeep restore /srv/work/raw.txt --to -";
  expect(await box.sh(`${restore}; ${restore} --before`)).toMatchObject({ code: 0, stdout: "b\nA\nb\nb\na\nb\n" });
  const replayed = await box.sh(`outkeep replay ${checksum} --in again --yes`);
  expect([replayed.code, box.read("again/count.txt")]).toEqual([0, "2\n"]);
});

test("it takes new captures, and gc finds nothing to remove", async () => {
  const script = "catch -q echo new; outkeep gc >/dev/null; res; res 4; outkeep list -n all --json | wc -l";
  const { bytes, stderr } = await withFixture().sh(script);
  expect([bytes.toString("latin1"), stderr]).toEqual([`new\ncaf\xe9\n${CAPTURES.length + 1}\n`, ""]);
});
