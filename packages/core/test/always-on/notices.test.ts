import { expect, test } from "vitest";
import { NoticeFilter } from "../../src/always-on/notices";

function filtered(chunks, startsJob = false) {
  const filter = new NoticeFilter(startsJob);
  return chunks.map((chunk) => filter.push(Buffer.from(chunk)).toString()).join("");
}

test.each([
  "[1]+  Done                    sleep 1",
  "[2]-  Exit 3                  make",
  "[1]  + 4242 done       sleep 1",
  "zsh: suspended  vim",
  "fish: Job 1, 'sleep 1 &' has ended",
])("%s is dropped at the end, and kept before more output", (notice) => {
  expect(filtered([`out\r\n${notice}\r\n`])).toBe("out\r\n");
  expect(filtered([`${notice}\r\n`, "more\r\n"])).toBe(`${notice}\r\nmore\r\n`);
});

test("a job's number is a notice only after a line that starts one", () => {
  expect(filtered(["[1] 4242\r\n"], true)).toBe("");
  expect(filtered(["[1] 4242\r\n"])).toBe("[1] 4242\r\n");
});

test.each([
  ["its mark of a finished command", ["out", "\x1b]133;D;0\x07"], "out", false],
  ["that mark after a notice", ["out\r\nfish: Job 1, 'a' has stopped\r\n", "\x1b]133;D;148\x1b\\"], "out\r\n", true],
  ["a notice amid redrawing", ["\x1b[m\r\x1b[Jfish: Job 1, 'a &' has ended\r\n", "\r\n\x1b]133;D;0\x07"], "", true],
  ["no mark that more output follows", ["a\x1b]133;D;0\x07", "b\r\n\r\n"], "a\x1b]133;D;0\x07b\r\n\r\n", false],
])("of fish it drops %s", (_, chunks, kept, endsInNotice) => {
  for (const parts of [chunks, [chunks.join("")]]) {
    const filter = new NoticeFilter(false);
    expect(parts.map((part) => filter.push(Buffer.from(part))).join("")).toBe(kept);
    expect(filter.endsInNotice).toBe(endsInNotice);
  }
});

test.each([
  [["first\r\nSuspended", "\r\n"], "first\r\n", true],
  [["first\r\n[1]+  Stopped     ./slow\r", "\n"], "first\r\n", true],
  [["first\r\nSuspended"], "first\r\nSuspended", false],
  [["Suspended", " bridge\r\n"], "Suspended bridge\r\n", false],
])("a line whose end comes apart is judged as a whole: %j", (chunks, kept, endsInNotice) => {
  const filter = new NoticeFilter(false);
  const out = [...chunks.map((chunk) => String(filter.push(Buffer.from(chunk)))), String(filter.end())];
  expect([out.join(""), filter.endsInNotice]).toEqual([kept, endsInNotice]);
});
