// Judging every line of a large output by regular expressions is several times slower than grep. So the bytes are
// first searched for clues, and only a line that has one is judged.

/** A line that `kindOf` takes for an error holds one of these, in any case. Each has at least four bytes. */
const CLUES = [
  ...["error", "err! ", "fatal", "fail", "panic", "xcept", "aceba", "abort", "ssert", "]: **", "e: **", "ot ok"],
  ...[
    "undef",
    "canno",
    " foun",
    " such",
    "denie",
    "refus",
    "timed",
    "kille",
    "gment",
    " × ",
    "✗ ",
    "✘ ",
    "✕ ",
    "✖ ",
    "● ",
  ],
];

const LOWER_CASE = 0x20202020;
const slotOf = (quad: number): number => Math.imul(quad, 0x9e3779b1) >>> 16;

/** Wherever five bytes lie, four of them start at an even offset. A clue of four takes any byte before it. */
function quadsOf(clue: string): number[] {
  const bytes = Buffer.from(clue);
  const first = bytes.readInt32LE(0);
  const others =
    bytes.length > 4 ? [bytes.readInt32LE(1)] : Array.from({ length: 256 }, (_, any) => (first << 8) | any);
  return [first, ...others].map((quad) => quad | LOWER_CASE);
}

const QUADS = new Set(CLUES.flatMap(quadsOf));
/** Rules out nearly every quad, more quickly than the set can. */
const SLOTS = new Uint8Array(2 ** 16);
for (const quad of QUADS) SLOTS[slotOf(quad)] = 1;

/** Passes over bytes that hold no clue, four at a time. This loop is most of the time that a large brief takes. */
function skipQuiet(bytes: DataView, start: number, end: number, slots: Uint8Array): number {
  let at = start;
  for (const last = end - 6; at <= last; at += 4) {
    const first = Math.imul(bytes.getInt32(at, true) | 0x20202020, 0x9e3779b1) >>> 16;
    const second = Math.imul(bytes.getInt32(at + 2, true) | 0x20202020, 0x9e3779b1) >>> 16;
    if (((slots[first] as number) | (slots[second] as number)) !== 0) break;
  }
  return at;
}

/** The offset of a byte inside the next clue, or -1. */
export function nextClue(bytes: DataView, start: number, end: number): number {
  for (let at = skipQuiet(bytes, start, end, SLOTS); at + 4 <= end; at = skipQuiet(bytes, at + 2, end, SLOTS)) {
    if (QUADS.has(bytes.getInt32(at, true) | LOWER_CASE)) return at + 1;
  }
  return -1;
}

/** Four bytes at a time, since a call of indexOf for each line is slow when lines are short. */
export function countLineFeeds(bytes: DataView, start: number, end: number): number {
  let count = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    // An LF becomes a zero byte, then each zero byte a 1 and all others 0. The product sums them in its top byte.
    const quad = bytes.getInt32(at, true) ^ 0x0a0a0a0a;
    const ones = (~(((quad & 0x7f7f7f7f) + 0x7f7f7f7f) | quad) & 0x80808080) >>> 7;
    count += Math.imul(ones, 0x01010101) >>> 24;
  }
  for (; at < end; at++) if (bytes.getUint8(at) === 0x0a) count++;
  return count;
}

/** A hash of a line, the same for lines that differ only in numbers other than 0. */
export function shapeOf(bytes: Buffer, start: number, end: number): number {
  let hash = 0;
  let isInNumber = false;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    const wasInNumber: boolean = isInNumber;
    isInNumber = byte <= 0x39 && byte >= (wasInNumber ? 0x30 : 0x31);
    if (!isInNumber || !wasInNumber) hash = Math.imul(hash ^ (isInNumber ? 0x31 : byte), 0x01000193);
  }
  return hash;
}
