// Finds that a folder was renamed since its commands were logged. Renaming a folder leaves the times of the files in
// it alone, while any copy or move of a file sets its ctime. So one such file shows where the folder used to be.

import { basename, dirname, join } from "node:path";
import { attempt } from "../system";
import { listEntries, regularFile, statOf } from "./files";
import { Hasher, hashNow } from "./hash";
import type { ProvenanceRecord } from "./record";
import type { Catalog } from "./stored/catalog";
import type { Move } from "./stored/moves";

const MOST_FILES = 50;
const MOST_RECORDS = 20;
const MOST_LEVELS = 3;
/** A larger file counts only if its checksum is cached. */
const LARGEST_READ = 256 * 1024;

type Run = Pick<ProvenanceRecord, "start" | "durationMs">;

/** True when the folder that a command knew by this name is no longer there. A newer one may be. */
export function isFolderGone(folder: string, { start, durationMs }: Run): boolean {
  return (statOf(folder)?.birthtimeMs ?? Number.POSITIVE_INFINITY) > Date.parse(start) + durationMs;
}

/** The renamed folder itself: `p` to `q`, for `p/sub` and `q/sub`. `run` is a command from before the rename. */
export function topmost(from: string, to: string, run: Run): Move {
  const isAbove = basename(from) === basename(to) && isFolderGone(dirname(from), run);
  return isAbove ? topmost(dirname(from), dirname(to), run) : { from, to, until: statOf(from)?.birthtimeMs };
}

function moveOf(catalog: Catalog, hasher: Hasher, path: string): Move | undefined {
  const stat = regularFile(path);
  const sha256 = stat && (hasher.known(stat) ?? (stat.size <= LARGEST_READ && attempt(() => hashNow(path))));
  if (!stat || !sha256) return undefined;
  for (const id of [...catalog.ids("out", { sha256 }), ...catalog.ids("in", { sha256 })].slice(0, MOST_RECORDS)) {
    const record = catalog.get(id);
    const old = record?.files.find(
      (entry) => entry.sha256 === sha256 && entry.ctimeMs === stat.ctimeMs && entry.mtimeMs === stat.mtimeMs,
    );
    if (!record || !old || old.path === path || basename(old.path) !== basename(path)) continue;
    if (isFolderGone(dirname(old.path), record)) return topmost(dirname(old.path), dirname(path), record);
  }
  return undefined;
}

/** Makes a catalog follow the renames that led to a folder. `first` names files to try before the rest. True if any. */
export function followMoves(catalog: Catalog, folder: string, first: readonly string[] = []): boolean {
  const hasher = new Hasher(catalog.dir);
  const paths = [...first];
  // A folder with no files of its own is judged by those above it.
  for (let level = 0, at = folder; level < MOST_LEVELS && paths.length === first.length; level++, at = dirname(at)) {
    for (const name of attempt(() => listEntries(at).files.slice(0, MOST_FILES)) ?? []) paths.push(join(at, name));
  }
  let found = false;
  for (const path of paths.filter((each) => catalog.covers(each))) {
    const move = moveOf(catalog, hasher, path);
    if (move && catalog.follow(move)) found = true;
  }
  return found;
}
