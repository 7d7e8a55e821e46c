import fc from "fast-check";
import { expect, test } from "vitest";
import { countLines, LineSelector, parseLineRanges, resolveRanges } from "../../src/text/line-ranges";

function selected(texts, ranges, end = 0x0a) {
  const chunks = texts.map((text) => Buffer.from(text));
  const spans = resolveRanges(ranges, () => countLines(chunks, end));
  const selector = new LineSelector(spans, end);
  return chunks.flatMap((chunk) => [...selector.select(chunk)].map(({ bytes }) => bytes)).join("");
}

test.each([
  ["3", "c\n"],
  ["2-3", "b\nc\n"],
  ["3-", "c\nd"],
  ["3-99", "c\nd"],
  ["last", "d"],
  ["-2", "c\nd"],
  ["-99", "a\nb\nc\nd"],
  ["1,3", "a\nc\n"],
  ["last, 1-2,2", "a\nb\nd"],
])("--lines %s", (range, text) => {
  expect(selected(["a\nb\nc\nd"], parseLineRanges(range))).toBe(text);
});

test("lines can end with NUL", () => {
  expect(selected(["a\nb\0c\0d\0"], parseLineRanges("1,last"), 0)).toBe("a\nb\0d\0");
});

test.each(["0", "3-2", "-0", "-2-", "x", "", "1,", "1,x"])("%j is not a range", (range) => {
  expect(() => parseLineRanges(range)).toThrow(`--lines ${JSON.stringify(range)} is not a range`);
});

test("chunks do not change which lines there are", () => {
  const chunk = fc.string({ unit: fc.constantFrom("a", "\n") });
  const span = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(5)).map(([from, more]) => ({ from, to: from + more }));
  fc.assert(
    fc.property(fc.array(chunk), fc.array(span), (chunks, spans) => {
      const lines = chunks.join("").match(/.*\n|.+/g) ?? [];
      const wanted = lines.filter((_, at) => spans.some(({ from, to }) => at + 1 >= from && at + 1 <= to));
      expect(countLines(chunks.map((each) => Buffer.from(each)))).toBe(lines.length);
      expect(selected(chunks, spans)).toBe(wanted.join(""));
    }),
  );
});
