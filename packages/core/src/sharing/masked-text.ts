// A capture's output as it may leave the machine: clean, masked, and cut only after that.

import { type Capture, type OutputName, seamsOf } from "../store";
import { cleanBytes, Masker, withoutSequences } from "../text";

/** Bytes that followed each other in the output. At a cut edge, the bytes beyond are missing. */
interface Piece {
  bytes: Buffer;
  isStartCut: boolean;
  isEndCut: boolean;
}

export interface MaskedText {
  /** Its only escape sequences are colours. A line `[…]` stands where something is missing. */
  text: string;
  /** Bytes in the middle that were not read. */
  skipped: number;
  /** Secrets masked. */
  masked: number;
}

export const GAP = "[…]\n";
/** No secret that the masker knows is longer, apart from a private key. */
const LONGEST_SECRET = 40_000;
/** What is left of a private key whose first line is missing: all up to its last line, or lines of its body. */
const REST_OF_KEY =
  /^(?:(?:(?!-BEGIN ).){0,16000}?-END [A-Z0-9 ]*PRIVATE KEY[^\n]*\n?|(?:(?:[^\n]{0,80}[^\w\n+/])?[A-Za-z0-9+/=]{60,}(?:\x1b\[[\d;]*m)?\n)+)/s;

/** The first and the last `window` bytes between two places, or all of them if that is little more. */
function endsBetween(chunks: Iterable<Buffer>, from: number, to: number, window: number) {
  const [head, tail]: [Buffer[], Buffer[]] = [[], []];
  let [at, headSize, tailSize, skipped] = [0, 0, 0, 0];
  for (const chunk of chunks) {
    const part = Buffer.from(chunk.subarray(Math.max(from - at, 0), Math.max(to - at, 0)));
    at += chunk.length;
    if (headSize < window) {
      head.push(part);
      headSize += part.length;
    } else {
      tail.push(part);
      tailSize += part.length;
    }
    while (tail[0] !== undefined && tailSize - tail[0].length >= window) {
      const size = tail.shift()?.length ?? 0;
      tailSize -= size;
      skipped += size;
    }
    if (at >= to) break;
  }
  return { parts: (skipped > 0 ? [head, tail] : [[...head, ...tail]]).map((each) => Buffer.concat(each)), skipped };
}

function piecesOf(capture: Capture, output: OutputName, window: number): { pieces: Piece[]; skipped: number } {
  const { record } = capture;
  const isUnfinished = record.state === "running" || (Boolean(record.omitted) && record.omittedAt === undefined);
  const seams = output === "all" ? [] : seamsOf(record, output);
  const runs = [0, ...seams].map((from, index) =>
    endsBetween(capture.chunks({ output, form: "raw" }), from, seams[index] ?? Number.POSITIVE_INFINITY, window),
  );
  const pieces = runs
    .flatMap(({ parts }) => parts)
    .map((bytes, index, all) => ({ bytes, isStartCut: index > 0, isEndCut: index < all.length - 1 || isUnfinished }));
  return { pieces, skipped: runs.reduce((sum, { skipped }) => sum + skipped, 0) };
}

/** Half a secret is not known for one, so the line at a cut edge is left out. */
function withoutEdges(text: string, { isStartCut, isEndCut }: Piece): string {
  const from = isStartCut ? Math.min(text.indexOf("\n") + 1 || text.length, LONGEST_SECRET) : 0;
  const to = isEndCut ? Math.max(text.lastIndexOf("\n") + 1, text.length - LONGEST_SECRET) : text.length;
  const kept = text.slice(from, to);
  return isStartCut ? kept.replace(REST_OF_KEY, "") : kept;
}

function inTurn(
  capture: Capture,
  outputs: readonly OutputName[],
  patterns: readonly string[],
  window: number,
): MaskedText {
  const found = { text: "", skipped: 0, masked: 0 };
  for (const output of outputs) {
    const { pieces, skipped } = piecesOf(capture, output, window);
    found.skipped += skipped;
    for (const piece of pieces.filter(({ bytes }) => bytes.length > 0)) {
      const masker = new Masker(patterns);
      const clean = cleanBytes(piece.bytes, { ...capture.record.tty, colors: true });
      const text = Buffer.concat([Buffer.from(masker.push(clean)), masker.end()]).toString();
      if (found.text !== "" && !found.text.endsWith("\n")) found.text += "\n";
      found.text += (piece.isStartCut ? GAP : "") + withoutEdges(text, piece);
      found.masked += masker.count;
    }
  }
  return found;
}

/** Of a large output, only about `window` bytes at each end are cleaned and masked. */
export function maskedText(
  capture: Capture,
  output: OutputName,
  patterns: readonly string[],
  window: number,
): MaskedText {
  const read = (...outputs: OutputName[]): MaskedText => inTurn(capture, outputs, patterns, window);
  if (output !== "all") return read(output);
  const { record } = capture;
  if (record.sizes.stderr === 0 && record.state !== "running") return read("stdout");
  const apart = read("stdout", "stderr");
  // A seam's place is known within its stream alone.
  if (seamsOf(record, "stdout").length + seamsOf(record, "stderr").length > 0) return apart;
  // One stream can break into a secret of the other, which is then not recognised, and so more text is left.
  const together = read("all");
  const sizeOf = ({ text }: MaskedText): number => withoutSequences(text).replace(/\s/g, "").length;
  return apart.masked > 0 && sizeOf(apart) !== sizeOf(together) ? apart : together;
}
