/** What the DEC line-drawing set shows for the characters from "`" to "~". */
const LINE_DRAWING = "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";
const FIRST = 0x60;

/** A terminal has two character sets in reach. Programs put line drawing in one of them to draw boxes. */
export interface Charsets {
  readonly drawsLines: readonly [first: boolean, second: boolean];
  readonly inUse: 0 | 1;
}

export const ASCII: Charsets = { drawsLines: [false, false], inUse: 0 };

/** The effect of `ESC ( set` or `ESC ) set`. Every set but line drawing is read as ASCII. */
export function designate(charsets: Charsets, slot: "(" | ")", set: string): Charsets {
  const [first, second] = charsets.drawsLines;
  return { inUse: charsets.inUse, drawsLines: slot === "(" ? [set === "0", second] : [first, set === "0"] };
}

export function lineDrawingFor(byte: number): number {
  return byte < FIRST ? byte : LINE_DRAWING.charCodeAt(byte - FIRST);
}
