import fc from "fast-check";
import { expect, test } from "vitest";
import { LONGEST_MARK, MarkParser, markEnds } from "../../../src/exec/pty/marks";
import { chunkSizes, feed, mixOf } from "../../text/streaming";

const SECRET = "0123456789abcdef";
const { open, close } = markEnds(SECRET);
const mark = (...fields) => `${open}${fields.join("\x1f")}${close}`;

/** A parser whose result is the text, with each mark as «fields». */
function reader() {
  let seen = [];
  const parser = new MarkParser(SECRET, {
    text: (bytes) => seen.push(Buffer.from(bytes)),
    mark: (fields) => seen.push(Buffer.from(`«${fields.join("|")}»`)),
  });
  const after = (step) => {
    seen = [];
    step();
    return Buffer.concat(seen);
  };
  return { parser, push: (chunk) => after(() => parser.push(chunk)), end: () => after(() => parser.release()) };
}

const read = (text, sizes) => feed(reader(), Buffer.from(text), sizes).toString();

test("a mark that is split at any byte is the same mark", () => {
  const text = `a${mark("start", "é\r\nb\x07")}\x1b[1mc${mark("end")}`;
  for (let size = 1; size <= text.length; size++) {
    expect(read(text, [size])).toBe("a«start|é\nb\x07»\x1b[1mc«end»");
    expect(read(text, [size, text.length])).toBe("a«start|é\nb\x07»\x1b[1mc«end»");
  }
});

test("any chunking gives the same text and marks", () => {
  const parts = [open, close, open.slice(0, 9), close.slice(0, 9), "\x1b", "\x1f", "\x07", "\r\n", "x", mark("a", "b")];
  fc.assert(
    fc.property(mixOf(fc.constantFrom(...parts)), chunkSizes, (bytes, sizes) => {
      expect(feed(reader(), bytes, sizes)).toEqual(feed(reader(), bytes, [bytes.length + 1]));
    }),
  );
});

test("bytes without the secret pass untouched", () => {
  const foreign = [
    "\x1b]133;D;0\x07",
    "\x1b]6973;",
    "\x1b]6973;0123456789abcdee;end",
    "\x1b]7;file://",
    "\x1b",
    "\x07",
  ];
  fc.assert(
    fc.property(mixOf(fc.constantFrom(...foreign)), chunkSizes, (bytes, sizes) => {
      expect(feed(reader(), bytes, sizes)).toEqual(bytes);
    }),
  );
});

test("a mark that never ends holds a bounded amount, and text follows it", () => {
  const { parser, push } = reader();
  push(Buffer.from(open));
  const chunk = Buffer.alloc(65_536, "x");
  let shown = 0;
  for (let turn = 0; turn < 32; turn++) {
    shown += push(chunk).length;
    expect(parser.held).toBeLessThanOrEqual(LONGEST_MARK);
  }
  expect(shown).toBe(32 * chunk.length - LONGEST_MARK);
});

test("a mark that has lost its end does not swallow the next", () => {
  expect(read(`${open}start\x1fcut${mark("end")}x`)).toBe("«end»x");
});

test("an opening that was shown while it waited is cancelled when it goes on", () => {
  const { push, end } = reader();
  const whole = Buffer.from(mark("end"));
  const parts = [push(whole.subarray(0, 4)), end(), push(whole.subarray(4))];
  expect(parts.map(String)).toEqual(["", "\x1b]69", "\x18«end»"]);
});
