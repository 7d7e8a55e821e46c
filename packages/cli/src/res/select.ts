import type { Capture, ReadOptions } from "@outkeep/core/store";
import { warn } from "../program";
import { countLines, type LineRange, LineSelector } from "./lines";

/** The part of a capture that `res` was asked for. */
export interface Selection extends ReadOptions {
  lines?: LineRange;
  follow?: boolean;
}

/** The selected bytes. A chunk is valid until the next is asked for. */
export async function* selectedChunks(capture: Capture, { lines, follow, ...read }: Selection): AsyncGenerator<Buffer> {
  if (follow && lines === "last") for await (const _ of capture.follow(read));
  const chunks = follow ? capture.follow(read) : capture.chunks(read);
  if (lines === undefined) return yield* chunks;
  const last = lines === "last" ? Math.max(countLines(capture.chunks(read)), 1) : 0;
  const selector = lines === "last" ? new LineSelector(last, last) : new LineSelector(lines.from, lines.to);
  for await (const chunk of chunks) {
    yield selector.select(chunk);
    if (selector.isDone) return;
  }
  if (!selector.hasMatched) warn(`no such line: capture ${capture.id} has ${countLines(capture.chunks(read))}`);
}
