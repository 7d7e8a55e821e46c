import fc from "fast-check";
import { expect, test } from "vitest";
import { countLines, LineSelector, parseLineRange } from "../../src/res/lines";

const selected = (chunks, { from, to }) => {
  const selector = new LineSelector(from, to);
  return chunks.map((chunk) => selector.select(Buffer.from(chunk))).join("");
};

test.each([
  ["3", "c\n"],
  ["2-3", "b\nc\n"],
  ["3-", "c\nd"],
  ["3-99", "c\nd"],
])("--lines %s", (range, text) => {
  expect(selected(["a\nb\nc\nd"], parseLineRange(range))).toBe(text);
});

test.each(["0", "3-2", "-2", "x", ""])("%j is not a range", (range) => {
  expect(() => parseLineRange(range)).toThrow(`--lines ${JSON.stringify(range)} is not a range`);
});

test("chunks do not change which lines there are", () => {
  const chunk = fc.string({ unit: fc.constantFrom("a", "\n") });
  fc.assert(
    fc.property(fc.array(chunk), fc.integer({ min: 1, max: 9 }), fc.nat(5), (chunks, from, more) => {
      const lines = chunks.join("").match(/.*\n|.+/g) ?? [];
      expect(countLines(chunks.map((each) => Buffer.from(each)))).toBe(lines.length);
      expect(selected(chunks, { from, to: from + more })).toBe(lines.slice(from - 1, from + more).join(""));
    }),
  );
});
