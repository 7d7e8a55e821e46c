import { Cleaner, type CleanOptions } from "../../text";

/** Colours, links, titles and modes. Also "erase to the right", which erases nothing unless the cursor went back. */
const INVISIBLE = /\x1b(?:\[(?:[\d;:]*m|0?K|\?(?:1|12|25|2004)[hl])|\(B|[=>]|][^\0-\x1f]*(?:\x07|\x1b\\))/g;
/** Any other escape but a move or an edit within the line. */
const REACHES_OUT = /\x1b(?!\[\d*[CDGKPX])/;
const CONTROL = /[\0-\b\v-\x1f\x7f]|\xc2[\x80-\x9f]/;

/** A mark is a control character other than tab and LF. These are their first bytes; ESC and CR are the usual ones. */
const MARKS = [...new Set([0x1b, 0x0d, ...Array(0x20).keys(), 0x7f, 0xc2])].filter((byte) => byte !== 9 && byte !== 10);

/** Where the next mark that starts with this byte is, or -1. Only U+0080 to U+009F, of what 0xc2 starts, are marks. */
function nextMark(block: Buffer, mark: number, from: number): number {
  let at = block.indexOf(mark, from);
  while (mark === 0xc2 && at !== -1 && (block[at + 1] ?? 0xa0) >= 0xa0) at = block.indexOf(mark, at + 1);
  return at;
}

/** Whether the clean text of some bytes may differ from them. A native search for each mark beats one loop here. */
export function hasMarks(block: Buffer): boolean {
  return MARKS.some((mark) => nextMark(block, mark, 0) !== -1);
}

/** The lines with a mark other than the CR of their end, without that end. */
function markedLines(block: Buffer): Iterable<string> {
  const text = block.toString("latin1");
  const lines = new Map<number, string>();
  for (const mark of MARKS) {
    for (let at = nextMark(block, mark, 0); at !== -1; at = nextMark(block, mark, at + 1)) {
      if (text[at] === "\r" && text[at + 1] === "\n") continue;
      const start = text.lastIndexOf("\n", at) + 1;
      const end = text.indexOf("\n", at);
      at = end === -1 ? text.length : end;
      lines.set(start, text.slice(start, text[at - 1] === "\r" ? at - 1 : at));
    }
  }
  return lines.values();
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
