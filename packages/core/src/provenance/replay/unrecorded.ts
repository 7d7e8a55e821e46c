// What a step needs and its record does not list: folders, and the files that it may have read unseen. A record has no
// version of these, but the file system can vouch for one: a file whose ctime is older than the step is as it was then.
import { basename, dirname, join } from "node:path";
import { attempt } from "../../system";
import { isBornBefore, isInside, listEntries, realPath, regularFile, statOf } from "../files";
import type { ProvenanceRecord } from "../record";
import type { Move } from "./move";

const MOST_SEARCHED = 20_000;
const LARGEST_FOLDER = 100 * 1024 * 1024;

/** The folders and files of a tree, the nearest first, up to a limit. */
export function* treeOf(root: string): Generator<string> {
  const queue = [root];
  let seen = 0;
  for (const folder of queue) {
    const { files = [], folders = [] } = attempt(() => listEntries(folder)) ?? {};
    yield folder;
    for (const name of files) yield `${folder}/${name}`;
    seen += files.length + folders.length;
    if (seen > MOST_SEARCHED) return;
    for (const name of folders) if (name !== ".git" && name !== "node_modules") queue.push(`${folder}/${name}`);
  }
}

/** `ref.fa.fai` and its like, for each of these files. */
function namesakesOf(paths: readonly string[]): string[] {
  const named = new Set(paths);
  const derives = (path: string): boolean => {
    const parts = basename(path).split(".");
    return parts.some((_, count) => count > 0 && named.has(join(dirname(path), parts.slice(0, count).join("."))));
  };
  return [...new Set(paths.map((path) => dirname(path)))].flatMap((folder) => {
    const { files = [], others = [] } = attempt(() => listEntries(folder)) ?? {};
    return [...files, ...others].map((name) => join(folder, name)).filter(derives);
  });
}

/** A step that names no input and none of its outputs, as `make` does, works on its folder as a whole. */
function wholeFolder({ files, cwd, traced }: ProvenanceRecord): string[] {
  const isBare = files.every(({ via }) => via !== "argument" && via !== "stdin");
  const tree = !traced && isBare && files.some(({ via }) => via === "scan") ? [...treeOf(cwd)] : [];
  return tree.reduce((sum, path) => sum + (regularFile(path)?.size ?? 0), 0) <= LARGEST_FOLDER ? tree : [];
}

/** Tells of a path whether an untraced step's record lacks that file, and it is as the step found it. */
export function voucherFor({ files, start, traced }: ProvenanceRecord): (path: string) => boolean {
  const listed = new Set(files.flatMap(({ path, from }) => [path, from]));
  const began = Date.parse(start);
  return (path) => !traced && !listed.has(path) && (regularFile(realPath(path))?.ctimeMs ?? began) < began;
}

/**
 * `mentioned` are the paths in the step's words and in its scripts, and `linked` are its inputs as it reached them
 * through a link that leads out. All paths that it gives are in the old folder.
 */
export function unrecordedNeeds(
  record: ProvenanceRecord,
  { mentioned, linked }: { mentioned: readonly string[]; linked: readonly string[] },
  move: Move,
): { folders: string[]; files: string[] } {
  const start = Date.parse(record.start);
  const inside = (paths: readonly string[]): string[] => [...new Set(paths)].filter((path) => move.holds(path));
  const renamed = record.files.filter(({ from }) => from !== undefined);
  // A folder keeps its birth time when it is renamed, so one that the step moved here only seems to have been here.
  const wasMovedHere = (folder: string): boolean =>
    renamed.some(({ path }) => isInside(path, folder)) &&
    ![record.cwd, ...record.folders].some((found) => isInside(found, folder));
  const wasFolder = (path: string): boolean =>
    statOf(path)?.isDirectory() === true && isBornBefore(statOf(path), start) && !wasMovedHere(path);
  const inputs = record.files.filter(({ change, via }) => change === "used" && /^(argument|stdin)$/.test(via));
  const trees = [...inside(record.namedFolders ?? []).flatMap((folder) => [...treeOf(folder)]), ...wholeFolder(record)];
  const guesses = [...trees, ...mentioned, ...namesakesOf(inside([...inputs.map(({ path }) => path), ...linked]))];
  return {
    folders: inside([...trees, ...mentioned, ...mentioned.map((path) => dirname(path))]).filter(wasFolder),
    files: inside(guesses).filter(voucherFor(record)),
  };
}
