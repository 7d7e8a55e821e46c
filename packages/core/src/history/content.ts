import type { Capture, ReadOptions } from "../store";
import { builtin, errnoOf } from "../system";

/** A longer line is read in pieces, so that no line has to fit in memory. */
export const LONGEST_LINE = 1024 * 1024;
const PART = 32 * 1024;
const SNIFFED = 8000;

let sniffed: Buffer | undefined;

/** As git judges it: there is a NUL near the start. */
export function startsAsBinary(bytes: Buffer, skipped = 0): boolean {
  return bytes.subarray(0, SNIFFED - skipped).includes(0);
}

/** What came through a terminal is text, whatever it holds. */
export function isBinary(capture: Capture, output?: ReadOptions["output"]): boolean {
  if (capture.record.tty) return false;
  sniffed ??= Buffer.allocUnsafe(SNIFFED);
  let seen = 0;
  for (const chunk of capture.chunks({ output, form: "raw" }, sniffed)) {
    if (startsAsBinary(chunk, seen)) return true;
    seen += chunk.length;
    if (seen >= SNIFFED) break;
  }
  return false;
}

/** Whether an error says that the capture was removed or pruned after its record was read. */
export function isGone(error: unknown): boolean {
  return errnoOf(error) === "NO_CAPTURE" || errnoOf(error) === "ENOENT" || errnoOf(error) === "ESTALE";
}

export interface LinePiece {
  /** Counted from 1. */
  line: number;
  text: string;
  startsLine: boolean;
  endsLine: boolean;
}

/** V8 frees a string of over 128 KiB late, so that the pieces of a huge line would pile up. */
function* inSmallParts(chunks: Iterable<Buffer>): Generator<Buffer> {
  for (const chunk of chunks) for (let at = 0; at < chunk.length; at += PART) yield chunk.subarray(at, at + PART);
}

/**
 * Each line without its LF. The pieces of a very long one repeat the last `overlap` characters of the piece before,
 * and with an overlap all but its first are small.
 */
export function* linePieces(chunks: Iterable<Buffer>, encoding: "utf8" | "latin1", overlap = 0): Generator<LinePiece> {
  const decoder = new (builtin("node:string_decoder").StringDecoder)(encoding);
  let line = 1;
  let partial = "";
  let startsLine = true;
  for (const chunk of inSmallParts(chunks)) {
    const text = decoder.write(chunk);
    let at = 0;
    for (let end = text.indexOf("\n"); end !== -1; end = text.indexOf("\n", at)) {
      yield { line: line++, text: partial + text.slice(at, end), startsLine, endsLine: true };
      partial = "";
      startsLine = true;
      at = end + 1;
    }
    partial += text.slice(at);
    if (partial.length <= (startsLine || overlap === 0 ? LONGEST_LINE : 0) + overlap) continue;
    yield { line, text: partial, startsLine, endsLine: false };
    partial = partial.slice(partial.length - overlap);
    startsLine = false;
  }
  partial += decoder.end();
  if (partial !== "" || !startsLine) yield { line, text: partial, startsLine, endsLine: true };
}
