import { existsSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { attempt, inFolder } from "../system";
import { publishInbox } from "./inbox";
import { removeEntry } from "./inbox-entry";
import { dropLink, namePath, slotPath } from "./labels";
import { captureDir, scratchPath, terminalDir } from "./layout";
import { readStoredRecord } from "./record";
import { withdrawFromReuse } from "./reusable";
import { unmarkRunning } from "./running";

/** Deletes a capture's bytes, with the name and slot that lead to it. Returns false when it was already gone. */
export function removeCapture(dir: string, id: string): boolean {
  const folder = captureDir(dir, id);
  if (!existsSync(folder)) return false;
  const record = attempt(() => readStoredRecord(dir, id));
  const entry = record?.recorder.inbox;
  if (entry !== undefined) attempt(() => removeEntry(dir, entry));
  withdrawFromReuse(dir, id);
  // Moved away first, so that no reader meets half a capture. A full disk may not allow even that.
  const scratch = scratchPath(dir);
  const wasMoved = attempt(() => inFolder(scratch, () => renameSync(folder, scratch) ?? true));
  rmSync(wasMoved ? scratch : folder, { recursive: true, force: true });
  if (record?.name !== undefined) dropLink(namePath(dir, record.name), id);
  if (typeof record?.slot === "number") {
    for (const slot of [record.slot, "last"] as const) dropLink(slotPath(dir, record.terminal, slot), id);
  }
  unmarkRunning(dir, id);
  attempt(() => {
    rmdirSync(dirname(folder));
    rmdirSync(dirname(dirname(folder)));
  });
  return true;
}

export function clearSlots(dir: string, terminal: string): void {
  // An entry that was published later would fill its slot again.
  publishInbox(dir);
  rmSync(`${terminalDir(dir, terminal)}/slots`, { recursive: true, force: true });
}
