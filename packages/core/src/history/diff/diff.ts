import { formatSize } from "../../config";
import type { Capture, ReadOptions } from "../../store";
import { OutkeepError } from "../../system";
import { escapeControls } from "../../text";
import { isBinary } from "../content";
import { checkCount, selectCaptures } from "../select";
import { findChanges } from "./changes";
import { unifiedLines } from "./hunks";

export interface DiffOptions extends ReadOptions {
  /** How many unchanged lines to show on each side of a change. Default: 3. */
  context?: number;
}

export interface Diff {
  from: Capture;
  to: Capture;
  same: boolean;
  /** A unified diff, or one line for binary output. Empty when they are the same. */
  patch: Buffer;
}

const MOST_BYTES = 32 * 1024 * 1024;
const MOST_LINES = 1_000_000;

/** Thrown before much time or memory is spent. */
export class DiffTooLarge extends OutkeepError {
  constructor(why: string) {
    super("UNAVAILABLE", `too large to compare here: ${why}`);
  }
}

/** The finished capture of the same command line in the same folder that started last before this one. */
export function previousRun(dir: string, { id, record }: Capture): Capture {
  const { command, cwd, start } = record;
  if (command === null) {
    throw new OutkeepError("NO_CAPTURE", `the command of capture ${id} is not known, so name two REFs, such as 1 0`);
  }
  for (const other of selectCaptures(dir, { cwd, before: Date.parse(start) + 1 })) {
    if (other.id < id && other.record.command === command && other.state !== "running") return other;
  }
  throw new OutkeepError(
    "NO_CAPTURE",
    `no earlier run in ${cwd} of: ${command.slice(0, 80)}; name two REFs, such as 1 0`,
  );
}

function readBounded(capture: Capture, options: ReadOptions): Buffer {
  const parts: Buffer[] = [];
  let size = 0;
  for (const chunk of capture.chunks(options)) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new DiffTooLarge(`capture ${capture.id} is over ${formatSize(MOST_BYTES)}`);
    parts.push(Buffer.from(chunk));
  }
  return Buffer.concat(parts);
}

/** Latin-1 has a character for each byte, so that the comparison and the patch are exact. */
function splitLines(capture: Capture, bytes: Buffer): string[] {
  const text = bytes.toString("latin1");
  const lines: string[] = [];
  for (let at = 0; at < text.length; ) {
    if (lines.length === MOST_LINES) throw new DiffTooLarge(`capture ${capture.id} has over a million lines`);
    const end = text.indexOf("\n", at) + 1 || text.length;
    lines.push(text.slice(at, end));
    at = end;
  }
  return lines;
}

function header(mark: string, { id, record }: Capture): string {
  return `${mark} ${id}\t${escapeControls(`${record.start} ${record.command ?? ""}`).trimEnd()}\n`;
}

/** The hunks of a unified diff of two lists of lines, which still have their LF. */
export function diffLines(before: string[], after: string[], context: number, mostEdits?: number): string {
  const changes = findChanges(before, after, mostEdits);
  if (changes === undefined) throw new DiffTooLarge("too many lines have moved");
  return [...unifiedLines(before, after, changes, context)].join("");
}

export function diffCaptures(from: Capture, to: Capture, { context = 3, ...read }: DiffOptions = {}): Diff {
  checkCount("context", context);
  const [old, current] = [readBounded(from, read), readBounded(to, read)];
  const result = (patch: Buffer): Diff => ({ from, to, same: patch.length === 0, patch });
  if (old.equals(current)) return result(Buffer.alloc(0));
  if (isBinary(from, read.output) || isBinary(to, read.output)) {
    return result(Buffer.from(`Binary captures ${from.id} and ${to.id} differ\n`));
  }
  const body = Buffer.from(diffLines(splitLines(from, old), splitLines(to, current), context), "latin1");
  return result(Buffer.concat([Buffer.from(header("---", from) + header("+++", to)), body]));
}
