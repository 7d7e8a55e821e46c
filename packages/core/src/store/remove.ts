import { existsSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { attempt, inFolder } from "../system";
import { dropLink, namePath, slotPath } from "./labels";
import { captureDir, scratchPath } from "./layout";
import { unmarkRunning } from "./lifecycle";
import { readStoredRecord } from "./record";

/** Deletes a capture's bytes, with the name and slot that lead to it. Returns false when it was already gone. */
export function removeCapture(dir: string, id: string): boolean {
  const folder = captureDir(dir, id);
  if (!existsSync(folder)) return false;
  const record = attempt(() => readStoredRecord(dir, id));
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
