// Finds the recorded version of a source, wherever it is now.
import { regularFile } from "../files";
import { Hasher } from "../hash";
import type { LineageFile } from "../lineage/graph";
import { backupPath, hasBackup } from "../stored/backups";
import type { Catalog } from "../stored/catalog";
import { hashFile } from "./digest";
import { treeOf } from "./unrecorded";

/** A file whose first bytes, as many as the version has, are that version. */
export interface Holder {
  file: string;
  /** "start" is a file that has only been added to since. "unrecorded" is in no record, but older than its step. */
  kind: "place" | "backup" | "moved" | "start" | "empty" | "unrecorded";
}

const MOST_RECORDS = 50;

/** Every path at which a record has seen this content. */
function* recordedPlaces(catalog: Catalog, sha256: string): Generator<string> {
  for (const side of ["out", "in"] as const) {
    for (const id of catalog.ids(side, { sha256 }).slice(0, MOST_RECORDS)) {
      for (const entry of catalog.get(id)?.files ?? []) if (entry.sha256 === sha256) yield entry.path;
    }
  }
}

export async function findHolder(catalog: Catalog, source: LineageFile, root: string): Promise<Holder | undefined> {
  const { path, size, sha256, status } = source;
  if (status === "same") return { file: path, kind: "place" };
  if (size === 0) return { file: "/dev/null", kind: "empty" };
  if (size === null || sha256 === null) return undefined;
  const hasher = new Hasher(catalog.dir);
  const holds = async (file: string): Promise<boolean> => {
    const stat = regularFile(file);
    return stat?.size === size && (await hasher.hash(file, stat).catch(() => undefined)) === sha256;
  };
  const backup = backupPath(catalog.dir, sha256);
  if (hasBackup(catalog.dir, sha256) && (await holds(backup))) return { file: backup, kind: "backup" };
  const isLonger = (regularFile(path)?.size ?? 0) > size;
  if (isLonger && (await hashFile(path, size).catch(() => undefined)) === sha256) return { file: path, kind: "start" };
  for (const files of [recordedPlaces(catalog, sha256), treeOf(root)]) {
    for (const file of files) if (await holds(file)) return { file, kind: "moved" };
  }
  return undefined;
}
