import { existsSync, unlinkSync } from "node:fs";
import { attempt, errnoOf, isAlive, listFolder, writePrivate } from "../system";
import { clearGap, gapKey, readGap } from "./gaps";
import { isId, timeOfId } from "./id";
import { linkedId, namePath, setLink, slotPath, takeSlot } from "./labels";
import { captureDir, capturePath, prepareStore, publish, publishFile, terminalDir } from "./layout";
import { type CaptureRecord, endOf, readSettledRecord, readStoredRecord, serializeRecord } from "./record";
import { appendHistory, registerTerminal, terminalHistory } from "./terminal";

/** True when `cat` of the stdout file is all that `res` would do, so that a shell may do just that. */
function isPlain(record: CaptureRecord): boolean {
  return record.state === "complete" && !record.tty && !record.masked && !record.background && !record.redirected;
}

/** Sends a shell's `res` to the bin, which notices a killed recorder or a gap. */
export function withdrawNewest(dir: string, terminal: string): void {
  const file = `${terminalDir(dir, terminal)}/newest`;
  // It is often absent, and the error would cost more than the look.
  if (existsSync(file)) attempt(() => unlinkSync(file));
}

export function markRunning(dir: string, record: CaptureRecord): void {
  registerTerminal(dir, record.terminal);
  writePrivate(`${dir}/running/${record.id}`, "");
  withdrawNewest(dir, record.terminal);
}

export function unmarkRunning(dir: string, id: string): void {
  attempt(() => unlinkSync(`${dir}/running/${id}`));
}

/** The captures that have started and are not yet published, the latest first. */
export function runningIds(dir: string): string[] {
  return listFolder(`${dir}/running`).filter(isId).sort().reverse();
}

export function terminalOf(dir: string, id: string): string | undefined {
  return attempt(() => readStoredRecord(dir, id).terminal);
}

/** Lets a shell's `res` go straight to this capture, unless another in the terminal has ended since, or may yet be killed. */
function offerNewest(dir: string, terminal: string, id: string): void {
  publishFile(dir, `${terminalDir(dir, terminal)}/newest`, `${capturePath(id)}\n`);
  const isShared = runningIds(dir).some((other) => other !== id && terminalOf(dir, other) === terminal);
  const [last] = terminalHistory(dir, terminal);
  if (isShared || last !== id || readGap(dir, gapKey(terminal))) withdrawNewest(dir, terminal);
}

/** True when the capture `other` started after this one had ended. */
export function isSuperseded(record: CaptureRecord, other: string | undefined): boolean {
  return other !== undefined && timeOfId(other) > endOf(record);
}

/** Writes the final record and makes the capture the newest. It can be repeated after a crash at any step. */
export function publishCapture(dir: string, ended: CaptureRecord, isLate = false): CaptureRecord {
  const { id, terminal, name } = ended;
  const slot = ended.slot === undefined ? undefined : takeSlot(dir, terminal, ended.slot);
  const record: CaptureRecord = { ...ended, slot };
  // A capture that was removed while it ran must not come back as a record alone.
  publish(
    dir,
    `${captureDir(dir, id)}/record.json`,
    (scratch) => writePrivate(scratch, serializeRecord(record)),
    false,
  );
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

/** Publishes what killed recorders left. Returns the captures that it could not, as in a read-only store. */
export function recoverCaptures(dir: string): CaptureRecord[] {
  const unpublished: CaptureRecord[] = [];
  for (const id of runningIds(dir).reverse()) {
    let record: CaptureRecord | undefined;
    try {
      if (isAlive(readStoredRecord(dir, id).recorder) !== false || !runningIds(dir).includes(id)) continue;
      record = readSettledRecord(dir, id);
      prepareStore(dir);
      publishCapture(dir, record, true);
    } catch (error) {
      if (record !== undefined) unpublished.unshift(record);
      else if (errnoOf(error) === "NO_CAPTURE") unmarkRunning(dir, id);
    }
  }
  return unpublished;
}
