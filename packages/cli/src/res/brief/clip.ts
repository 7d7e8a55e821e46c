/** The most bytes of one line that the brief shows. */
const LONGEST = 600;
const EDGE = 150;
const GAP = " […] ";

/** A part of some UTF-8 text, less a character that either end would split. */
export function wholeCharacters(bytes: Buffer, start: number, end: number): string {
  const back = (from: number, step: number): number => {
    let at = from;
    while (Math.abs(at - from) < 3 && ((bytes[at] ?? 0) & 0xc0) === 0x80) at += step;
    return at;
  };
  return bytes.toString("utf8", start === 0 ? 0 : back(start, 1), back(end, -1));
}

/** A line as text. Of a long one it gives the start, the end, and what is around the offset `focus`. */
export function clip(line: Buffer, focus = 0): string {
  const { length } = line;
  if (length <= LONGEST) return line.toString();
  const part = (start: number, end: number): string => wholeCharacters(line, start, end);
  if (focus < 2 * EDGE) return part(0, LONGEST - EDGE) + GAP + part(length - EDGE, length);
  if (focus > length - 2.5 * EDGE) return part(0, EDGE) + GAP + part(length - (LONGEST - EDGE), length);
  return [part(0, EDGE), part(focus - EDGE / 2, focus + 1.5 * EDGE), part(length - EDGE, length)].join(GAP);
}

export function isClipped(text: string): boolean {
  return text.includes(GAP);
}
