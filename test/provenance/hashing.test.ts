import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { openTerminal } from "../support/terminal";
import { logBox, sha256 } from "./support";

/** The files of the working folder that outkeep itself opens, by strace's account. */
async function opened(box, line) {
  expect((await box.run(`strace -f -e trace=openat -o ../tmp/calls ${line}`.split(" "))).code).toBe(0);
  return [...new Set(box.read("../tmp/calls").match(/[\w-]+\.dat(?=")/g))].sort();
}

test("only named and changed files are read, and none of them twice", async () => {
  const box = logBox();
  box.write("bystander.dat", "x");
  box.write("input.dat", randomBytes(3_000_000));
  await box.ok("outkeep log -c 'echo made > $(echo made).dat'");
  expect(await opened(box, "outkeep log true input.dat")).toEqual(["input.dat"]);
  expect(await opened(box, "outkeep log true input.dat made.dat")).toEqual([]);
  expect(await opened(box, "outkeep why made.dat")).toEqual([]);
});

test.each([0, 1, 2 ** 20, 2 ** 20 + 1, 3 * 2 ** 20])("a file of %i bytes gets its SHA-256", async (size) => {
  const box = logBox();
  const content = randomBytes(size);
  box.write("f", content);
  expect((await box.logged("outkeep log true f")).files.at(-1)).toMatchObject({ size, sha256: sha256(content) });
});

test("the cache is not fooled by a rewrite with the same size and mtime, or by its own damage", async () => {
  const box = logBox();
  await box.ok("printf aaa > f; touch -r f stamp; outkeep log true f; printf bbb > f; touch -r stamp f");
  expect((await box.logged("outkeep log true f")).files.at(-1).sha256).toBe(sha256("bbb"));
  for (const file of box.stored("provenance/hashes")) box.write(file, box.read(file).replace(/( \w{30})\w+/g, "$1"));
  expect((await box.logged("outkeep log true f")).files.at(-1).sha256).toBe(sha256("bbb"));
});

// The files are sparse, and would take many minutes to hash.
test.each([
  ["one large file", "truncate -s 900G huge", /hashing huge: \d+% of 900/],
  ["many smaller ones", "truncate -s 30M $(seq 3000)", /hashing \d+: \d+% of 8\d/],
])("hashing %s shows progress on a terminal, and Ctrl-C keeps the record and status", async (_, line, progress) => {
  const box = logBox();
  const terminal = openTerminal(box, ["outkeep", "log", "-c", `${line}; echo made; exit 5`]);
  await terminal.shows(progress);
  terminal.type("\x03");
  expect((await terminal.exited).exitCode).toBe(5);
  await expect.poll(terminal.screen).toMatch(/^made(\n\^C)?$/);
  const record = await box.json("");
  expect(record.files.at(-1)).toMatchObject({ change: "created", sha256: null });
  expect(record.notes[0]).toMatch(/has no checksum: hashing was interrupted$/);
});

test("Ctrl-C while an input is hashed runs nothing", async () => {
  const box = logBox();
  await box.ok("truncate -s 900G huge");
  const terminal = openTerminal(box, ["outkeep", "log", "touch", "ran", "huge"]);
  await terminal.shows("hashing huge");
  terminal.type("\x03");
  expect((await terminal.exited).signal).toBe(2);
  expect(box.exists("ran")).toBe(false);
});
