/** The start and the end of a text. `end` is empty when all of it is in `start`. */
export interface Ends {
  start: string;
  end: string;
  omittedBytes: number;
}

const isContinuation = (byte = 0): boolean => byte >> 6 === 0b10;
const LONGEST_COLOUR = 80;

/** The nearest place in one direction that is inside neither a character nor a colour sequence. */
function boundary(bytes: Buffer, at: number, step: 1 | -1): number {
  const sequence = bytes.lastIndexOf(0x1b, Math.max(at - 1, 0));
  const after = sequence >= 0 && at - sequence < LONGEST_COLOUR ? bytes.indexOf("m", sequence) + 1 : 0;
  if (after > at) return step > 0 ? after : sequence;
  let place = at;
  while (isContinuation(bytes[place])) place += step;
  return place;
}

/** At most `most` bytes of UTF-8 in all, in whole lines unless that would lose much of the room. */
export function cutToEnds(text: string, most: number): Ends {
  const bytes = Buffer.from(text);
  if (bytes.length <= most) return { start: bytes.toString(), end: "", omittedBytes: 0 };
  const half = Math.floor(most / 2);
  const lineEnd = half > 0 ? bytes.lastIndexOf(0x0a, half - 1) + 1 : 0;
  const lineStart = bytes.indexOf(0x0a, bytes.length - half - 1) + 1;
  const to = lineEnd > half / 2 ? lineEnd : boundary(bytes, half, -1);
  const from =
    lineStart > 0 && bytes.length - lineStart > half / 2 ? lineStart : boundary(bytes, bytes.length - half, 1);
  return { start: bytes.toString("utf8", 0, to), end: bytes.toString("utf8", from), omittedBytes: from - to };
}
