import type { Capture, ReadOptions } from "@outkeep/core/store";
import { countLines, type LineRange, LineSelector, resolveRanges } from "@outkeep/core/text";
import { warn } from "../program";

/** The part of a capture that `res` was asked for. */
export interface Selection extends ReadOptions {
  lines?: LineRange[];
  /** The byte that ends a line, when that is not LF. */
  lineEnd?: number;
  follow?: boolean;
}

/** The selected bytes. A chunk is valid until the next is asked for. */
export async function* selectedChunks(capture: Capture, selection: Selection): AsyncGenerator<Buffer> {
  const { lines, lineEnd, follow, ...read } = selection;
  if (follow && lines?.some((range) => "last" in range)) for await (const _ of capture.follow(read));
  const chunks = follow ? capture.follow(read) : capture.chunks(read);
  if (lines === undefined) return yield* chunks;
  const countAll = (): number => countLines(capture.chunks(read), lineEnd);
  const selector = new LineSelector(resolveRanges(lines, countAll), lineEnd);
  for await (const chunk of chunks) {
    for (const { bytes } of selector.select(chunk)) yield bytes;
    if (selector.isDone) return;
  }
  if (selector.unmatched) warn(`no such line: capture ${capture.id} has ${countAll()}`);
}
