import { readFileSync, rmSync } from "node:fs";
import { isId, publishFile, timeOfId } from "../../store";
import { attempt, isAlive, listFolder, markProcess, type ProcessMark, writePrivate } from "../../system";
import { isInside } from "../files";
import { indexRecord } from "./catalog";
import { provenanceDir, readProvenance } from "./records";

// Each logged command writes `running/ID` and then reads the others', so of two that meet, at least one sees the
// other. It tells that one by an empty file, `running/THEIRS.OURS`.

/** Where a command's changes are looked for. */
export interface Reach {
  /** Folders with all below them. */
  trees: string[];
  /** Folders without their subfolders. */
  folders: string[];
}

interface Mark extends Reach {
  recorder: ProcessMark;
}

/** How long a mark is believed when its host cannot be asked. */
const FOREIGN_LIFE_MS = 7 * 86_400_000;

const runningDir = (dir: string): string => `${provenanceDir(dir)}/running`;

function meet(a: Reach, b: Reach): boolean {
  const covers = (one: Reach, other: Reach): boolean =>
    [...other.trees, ...other.folders].some(
      (path) => one.folders.includes(path) || one.trees.some((tree) => isInside(path, tree)),
    );
  return covers(a, b) || covers(b, a);
}

export function unmarkLogging(dir: string, id: string): void {
  for (const name of listFolder(runningDir(dir))) {
    if (name.startsWith(id)) rmSync(`${runningDir(dir)}/${name}`, { force: true });
  }
}

/** A logger that was killed between writing its record and indexing it has left its mark. */
function sweep(dir: string, id: string): void {
  const record = attempt(() => readProvenance(dir, id));
  if (record) indexRecord(dir, record);
  unmarkLogging(dir, id);
}

/** Marks a command as running. Returns the function that gives the ids of all it has overlapped so far. */
export function markLogging(dir: string, id: string, reach: Reach): () => string[] {
  const folder = runningDir(dir);
  const own: Mark = { ...reach, recorder: markProcess() };
  publishFile(dir, `${folder}/${id}`, JSON.stringify(own));
  const met: string[] = [];
  for (const other of new Set(listFolder(folder).map((name) => name.slice(0, id.length)))) {
    if (other === id || !isId(other)) continue;
    const mark = attempt((): Mark => JSON.parse(readFileSync(`${folder}/${other}`, "utf8")));
    const isLive = mark && attempt(() => isAlive(mark.recorder) ?? Date.now() - timeOfId(other) < FOREIGN_LIFE_MS);
    if (!isLive) attempt(() => sweep(dir, other));
    else if (attempt(() => meet(own, mark))) {
      met.push(other);
      writePrivate(`${folder}/${other}.${id}`, "");
    }
  }
  return () => {
    const later = listFolder(folder).flatMap((name) => (name.startsWith(`${id}.`) ? [name.slice(id.length + 1)] : []));
    return [...new Set([...met, ...later.filter(isId)])].sort();
  };
}
