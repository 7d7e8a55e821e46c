import { closeSync, openSync, readSync } from "node:fs";
import type { CaptureRecord, StreamName } from "../../store";
import { RAW_BYTE } from "../../system";
import { startsAsBinary } from "../content";
import { hasMarks, someMarkedLine } from "./marked-lines";
import type { Pattern } from "./pattern";

const BLOCK = 256 * 1024;

export const STREAMS = ["stdout", "stderr"] as const;

function lineTest({ bytes, fixed, expression, required }: Pattern): (lines: Buffer) => boolean {
  if (bytes !== undefined) return (lines) => lines.includes(bytes);
  if (fixed !== undefined) return (lines) => lines.toString().search(expression) !== -1;
  const once = new RegExp(expression, expression.flags.replace("g", ""));
  return (lines) => {
    const text = lines.toString();
    if (!required.every((part) => part.test(text))) return false;
    for (let at = 0; at < text.length; ) {
      const found = text.indexOf("\n", at);
      const end = found === -1 ? text.length : found;
      if (once.test(text.slice(at, text[end - 1] === "\r" ? end - 1 : end))) return true;
      at = end + 1;
    }
    return false;
  };
}

/**
 * Rules out captures from their saved bytes, which is many times quicker than making their clean text.
 * Each answer is false only when there is no match.
 */
export class Sieve {
  readonly #pattern: Pattern;
  readonly #test: (lines: Buffer) => boolean;
  readonly #buffer = Buffer.allocUnsafe(BLOCK);

  constructor(pattern: Pattern) {
    this.#pattern = pattern;
    this.#test = lineTest(pattern);
  }

  captureMayMatch(folder: string, record: CaptureRecord): boolean {
    const { command } = record;
    if (command !== null && this.commandMayMatch(command)) return true;
    return STREAMS.some((stream) => this.outputMayMatch(folder, record, stream));
  }

  commandMayMatch(command: string): boolean {
    return command.includes("\n") || RAW_BYTE.test(command) || command.search(this.#pattern.expression) !== -1;
  }

  /** The file is read in blocks of whole lines. A line that is longer than a block may always match. */
  outputMayMatch(folder: string, { sizes, tty }: CaptureRecord, stream: StreamName): boolean {
    if (sizes[stream] === 0) return false;
    const buffer = this.#buffer;
    const fd = openSync(`${folder}/${stream}`, "r");
    try {
      for (let position = 0, isBinary = false; ; ) {
        const count = readSync(fd, buffer, 0, BLOCK, position);
        const block = buffer.subarray(0, count < BLOCK ? count : buffer.lastIndexOf(0x0a) + 1);
        if (block.length === 0) return count > 0;
        if (this.#test(block)) return true;
        const isMarked = hasMarks(block);
        if (!isMarked && count < BLOCK) return false;
        if (position === 0) isBinary = !tty && startsAsBinary(buffer.subarray(0, count));
        // Binary output is searched as it is, so a CR at the end of a line counts for a regular expression.
        if (isMarked && isBinary && this.#pattern.fixed === undefined) return true;
        if (isMarked && !isBinary && someMarkedLine(block, tty ?? {}, this.#test)) return true;
        if (count < BLOCK) return false;
        position += block.length;
      }
    } finally {
      closeSync(fd);
    }
  }
}
