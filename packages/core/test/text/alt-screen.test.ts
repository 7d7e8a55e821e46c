import fc from "fast-check";
import { expect, test } from "vitest";
import { AltScreenFilter } from "../../src/text/alt-screen";
import { chunkSizes, feed, mixOf, mostHeld } from "./streaming";

const kept = fc.constantFrom("text\r\n", "\x1b[31m", "\x1b[?25l", "\x1b[?10490h", "\x1b[47h", "\x1b]0;t\x07", "日");

test.each([
  ["a\x1b[?1049hdrawn\x1b[?1049lb", "ab"],
  ["a\x1b[?47hdrawn\x1b[?1047lb", "ab"],
  ["a\x1b[?1;1049;25hdrawn\x1b[?1049;1lb", "a\x1b[?1;25h\x1b[?1lb"],
  ["a\x1b[?1049hone\x1b[?1049htwo\x1b[?1049lb", "ab"],
  ["a\x1b[?1049hkilled, then reset\x1bcb", "a\x1bcb"],
  ["a\x1b[?1049hnever left\x1b[?10", "a"],
  ["a\x1b[?1049lb\x1b[?10", "a\x1b[?1049lb\x1b[?10"],
])("%j becomes %j", (input, expected) => {
  for (const size of [1, 100])
    expect(feed(new AltScreenFilter(), Buffer.from(input), [size]).toString()).toBe(expected);
});

test("says when it is on the alternate screen", () => {
  const filter = new AltScreenFilter();
  const states = ["a\x1b[?1049", "h", "\x1b[?1049l"].map((text) => filter.push(Buffer.from(text)) && filter.active);
  expect(states).toEqual([false, true, false]);
});

test("keeps exactly what is outside the alternate screen", () => {
  const text = fc.array(kept).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(fc.array(fc.tuple(text, fc.constantFrom(47, 1047, 1049), text)), chunkSizes, (visits, sizes) => {
      const input = visits.map(([outside, mode, inside]) => `${outside}\x1b[?${mode}h${inside}\x1b[?${mode}l`).join("");
      const output = feed(new AltScreenFilter(), Buffer.from(input), sizes);
      expect(output.toString()).toBe(visits.map(([outside]) => outside).join(""));
    }),
  );
});

test("gives the same result in any chunking", () => {
  const parts = fc.constantFrom("\x1b", "\x1b[?", "47", ";", "h", "l", "c", "\x1b[?47h", "\x1b[?47l", "1;".repeat(60));
  fc.assert(
    fc.property(mixOf(kept, parts), chunkSizes, (input, sizes) => {
      expect(feed(new AltScreenFilter(), input, sizes)).toEqual(feed(new AltScreenFilter(), input));
    }),
  );
});

test.each([
  ["\x1b[?", "1"],
  ["\x1b]0;", "a"],
  ["\x1b[?1049h", "drawing\x1b["],
])("holds little of %j and endless %j", (opening, unit) => {
  expect(mostHeld(new AltScreenFilter(), opening, unit)).toBeLessThan(128);
});
