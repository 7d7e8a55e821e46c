import { existsSync } from "node:fs";
import {
  captureDir,
  findCapture,
  findExcerpt,
  parseRef,
  prepareStore,
  removeCapture,
  removeExcerpt,
  runningIds,
  sweepNames,
  tryReadRecord,
} from "../store";

/** The id that a REF stands for. An id needs no readable record, so that a damaged capture can be removed. */
export function idToRemove(dir: string, terminal: string, text: string | number): string {
  const ref = parseRef(text);
  if (ref.kind === "id" && (existsSync(captureDir(dir, ref.id)) || findExcerpt(dir, ref.id))) return ref.id;
  return findCapture(dir, terminal, ref).record.id;
}

/** Sets apart the captures that are still being saved. */
export function finishedIds(dir: string, ids: Iterable<string>): { finished: string[]; running: string[] } {
  const all = [...ids];
  const running = new Set(runningIds(dir).filter((id) => tryReadRecord(dir, id)?.state === "running"));
  return { finished: all.filter((id) => !running.has(id)), running: all.filter((id) => running.has(id)) };
}

export function removeCaptures(dir: string, ids: readonly string[]): void {
  if (ids.length === 0) return;
  prepareStore(dir);
  for (const id of ids) {
    removeCapture(dir, id);
    removeExcerpt(dir, id);
  }
  sweepNames(dir);
}
