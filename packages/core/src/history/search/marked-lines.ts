import { Cleaner, type CleanOptions } from "../../text";

/** Colours, links, titles and modes. Also "erase to the right", which erases nothing unless the cursor went back. */
const INVISIBLE = /\x1b(?:\[(?:[\d;:]*m|0?K|\?(?:1|12|25|2004)[hl])|\(B|[=>]|][^\0-\x1f]*(?:\x07|\x1b\\))/g;
/** Any other escape but a move or an edit within the line. */
const REACHES_OUT = /\x1b(?!\[\d*[CDGKPX])/;
const CONTROL = /[\0-\b\v-\x1f\x7f]|\xc2[\x80-\x9f]/;

/** A mark is a control character other than tab and LF. Those from U+0080 to U+009F are two bytes. */
function isMark(block: Buffer, at: number): boolean {
  const byte = block[at] as number;
  if (byte < 0x20) return byte !== 0x0a && byte !== 0x09;
  return byte === 0x7f || (byte === 0xc2 && (block[at + 1] as number) < 0xa0);
}

/** Where the next mark is, or -1. Every saved byte passes here, so printable ASCII is skipped four bytes at a time. */
function nextMark(block: Buffer, from: number): number {
  const [words, length] = [new DataView(block.buffer, block.byteOffset, block.length), block.length];
  for (let at = from; at < length; at += 4) {
    if (at + 4 <= length) {
      const word = words.getInt32(at, true);
      // The subtraction sets the top bit of a byte below 0x20, and one of the two that of a byte from 0x7f up.
      if ((((word - 0x20202020) | (word + 0x01010101)) & 0x80808080) === 0) continue;
    }
    for (let next = at; next < at + 4 && next < length; next++) if (isMark(block, next)) return next;
  }
  return -1;
}

/** Whether the clean text of some bytes may differ from them. */
export function hasMarks(block: Buffer): boolean {
  return nextMark(block, 0) !== -1;
}

/** The lines with a mark other than the CR of their end, without that end. */
function* markedLines(block: Buffer): Generator<string> {
  const text = block.toString("latin1");
  for (let at = nextMark(block, 0); at !== -1; at = nextMark(block, at + 1)) {
    if (text[at] === "\r" && text[at + 1] === "\n") continue;
    const start = text.lastIndexOf("\n", at) + 1;
    const end = text.indexOf("\n", at);
    at = end === -1 ? text.length : end;
    yield text.slice(start, text[at - 1] === "\r" ? at - 1 : at);
  }
}

/**
 * Gives `test` the clean text of just those lines in a block that hold marks, in any order. True when `test` is,
 * and when an escape can reach other lines, since only cleaning the whole output shows what that does.
 */
export function someMarkedLine(block: Buffer, size: CleanOptions, test: (lines: Buffer) => boolean): boolean {
  let [stripped, redrawn] = ["", ""];
  for (const line of markedLines(block)) {
    const bare = line.replace(INVISIBLE, "");
    if (!CONTROL.test(bare)) stripped += `${bare}\n`;
    else if (REACHES_OUT.test(line.replace(INVISIBLE, " "))) return true;
    else redrawn += `${line}\n`;
  }
  if (test(Buffer.from(stripped, "latin1"))) return true;
  if (redrawn === "") return false;
  const cleaner = new Cleaner(size);
  const pieces = cleaner.pieces(Buffer.from(redrawn, "latin1"));
  const first = Buffer.from(pieces.next().value ?? []);
  // A second piece could start in the middle of a line.
  return !pieces.next().done || test(Buffer.concat([first, cleaner.end()]));
}
