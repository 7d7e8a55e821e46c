import { existsSync, unlinkSync } from "node:fs";
import { attempt, listFolder, writePrivate } from "../system";
import { gapKey, readGap } from "./gaps";
import { isId } from "./id";
import { entryNames } from "./inbox-entry";
import { capturePath, publishFile, terminalDir } from "./layout";
import { type CaptureRecord, readStoredRecord } from "./record";
import { registerTerminal, terminalHistory } from "./terminal";

// The marks of unfinished captures, and the `newest` file, which a terminal has only while it has none of those.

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
export function offerNewest(dir: string, terminal: string, id: string): void {
  publishFile(dir, `${terminalDir(dir, terminal)}/newest`, `${capturePath(id)}\n`);
  const isShared = runningIds(dir).some((other) => other !== id && terminalOf(dir, other) === terminal);
  const isWaiting = entryNames(dir).some((name) => name.startsWith(`${terminal}.`));
  const [last] = terminalHistory(dir, terminal);
  if (isShared || isWaiting || last !== id || readGap(dir, gapKey(terminal))) withdrawNewest(dir, terminal);
}
