import { existsSync } from "node:fs";
import { attempt, errnoOf, isAlive } from "../system";
import { clearGap } from "./gaps";
import { timeOfId } from "./id";
import { publishInbox, type StuckEntry } from "./inbox";
import { entryFile } from "./inbox-entry";
import { linkedId, namePath, setLink, slotPath, takeSlot } from "./labels";
import { prepareStore } from "./layout";
import { type CaptureRecord, endOf, readSettledRecord, readStoredRecord, replaceRecord } from "./record";
import { offerNewest, runningIds, unmarkRunning, withdrawNewest } from "./running";
import { appendHistory } from "./terminal";

/** True when `cat` of the stdout file is all that `res` would do, so that a shell may do just that. */
function isPlain(record: CaptureRecord): boolean {
  return record.state === "complete" && !record.tty && !record.masked && !record.background && !record.redirected;
}

/** True when the capture `other` started after this one had ended. */
export function isSuperseded(record: CaptureRecord, other: string | undefined): boolean {
  return other !== undefined && timeOfId(other) > endOf(record);
}

/** Writes the final record and makes the capture the newest. It can be repeated after a crash at any step. */
export function publishCapture(dir: string, ended: CaptureRecord, isLate = false): CaptureRecord {
  const { id, terminal, name } = ended;
  // A shell may have taken a slot meanwhile, and the rotation must have seen that.
  if (ended.slot !== undefined) publishInbox(dir);
  const slot = ended.slot === undefined ? undefined : takeSlot(dir, terminal, ended.slot);
  const record: CaptureRecord = { ...ended, slot };
  replaceRecord(dir, record);
  withdrawNewest(dir, terminal);
  appendHistory(dir, terminal, id, isLate ? endOf(record) : undefined);
  const link = (path: string): void => {
    if (!isLate || !isSuperseded(record, linkedId(path))) setLink(dir, path, id);
  };
  if (slot !== undefined) for (const each of [slot, "last"] as const) link(slotPath(dir, terminal, each));
  // The last step that can fail, so that an older capture never loses its name to one that is then discarded.
  if (name !== undefined) link(namePath(dir, name));
  clearGap(dir, record, endOf(record));
  if (isPlain(record)) attempt(() => offerNewest(dir, terminal, id));
  unmarkRunning(dir, id);
  return record;
}

/**
 * Publishes what shells and killed recorders left. Returns what it could not, as in a read-only store, and what a live
 * recorder is in the midst of publishing, the latest first.
 */
export function recoverCaptures(dir: string): { unpublished: CaptureRecord[]; stuck: StuckEntry[] } {
  const stuck = publishInbox(dir);
  const unpublished: CaptureRecord[] = [];
  for (const id of runningIds(dir).reverse()) {
    let record: CaptureRecord | undefined;
    try {
      const stored = readStoredRecord(dir, id);
      const { recorder } = stored;
      const isDead = isAlive(recorder) === false;
      if (!isDead && stored.state !== "running") unpublished.unshift(stored);
      if (!isDead || !runningIds(dir).includes(id)) continue;
      if (recorder.inbox !== undefined && existsSync(entryFile(dir, recorder.inbox, "note"))) continue;
      record = readSettledRecord(dir, id);
      prepareStore(dir);
      publishCapture(dir, record, true);
    } catch (error) {
      if (record !== undefined) unpublished.unshift(record);
      else if (errnoOf(error) === "NO_CAPTURE") unmarkRunning(dir, id);
    }
  }
  return { unpublished, stuck };
}
