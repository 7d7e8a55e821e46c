// Finds the recorded version of a source, wherever it is now.
import { attempt } from "../../system";
import { listEntries, regularFile } from "../files";
import { Hasher } from "../hash";
import type { LineageFile } from "../lineage/graph";
import { backupPath, hasBackup } from "../stored/backups";
import type { Catalog } from "../stored/catalog";
import { hashFile } from "./digest";

/** A file whose first bytes, as many as the version has, are that version. */
export interface Holder {
  file: string;
  /** "start" is a file that has only been added to since. */
  kind: "place" | "backup" | "moved" | "start" | "empty";
}

const MOST_SEARCHED = 20_000;
const MOST_RECORDS = 50;

/** The files of a tree, the nearest first, up to a limit. */
function* filesUnder(root: string): Generator<string> {
  const queue = [root];
  let seen = 0;
  for (const folder of queue) {
    const { files = [], folders = [] } = attempt(() => listEntries(folder)) ?? {};
    for (const name of files) yield `${folder}/${name}`;
    seen += files.length + folders.length;
    if (seen > MOST_SEARCHED) return;
    for (const name of folders) if (name !== ".git" && name !== "node_modules") queue.push(`${folder}/${name}`);
  }
}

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
  for (const files of [recordedPlaces(catalog, sha256), filesUnder(root)]) {
    for (const file of files) if (await holds(file)) return { file, kind: "moved" };
  }
  return undefined;
}
