// A project's `push: false` must go on holding its records after its folder has been renamed or removed.
import { dirname } from "node:path";
import { forbidsPush, pushBanAt } from "../config";
import { statOf } from "./files";
import { isSystemFile } from "./lineage/graph";
import { isFolderGone } from "./moved";
import type { FileEntry, ProvenanceRecord } from "./record";

const MOST_FOLDERS = 100;

/** The file that holds a new record back: for the folder in which the command began, or for one of its files. */
export function findHold(cwd: string, files: readonly FileEntry[]): string | undefined {
  const own = files.filter((file) => !isSystemFile(file, { cwd })).map(({ path }) => dirname(path));
  for (const folder of [...new Set([cwd, ...own])].slice(0, MOST_FOLDERS)) {
    const ban = pushBanAt(folder);
    if (ban !== undefined) return ban;
  }
  return undefined;
}

/** Only a change to that file ends the hold, or its removal from a folder that is still there. */
export function isStillHeld(record: ProvenanceRecord): boolean {
  const { heldBy } = record;
  if (heldBy === undefined) return false;
  return isFolderGone(dirname(heldBy), record) || (statOf(heldBy) !== undefined && forbidsPush(heldBy));
}
