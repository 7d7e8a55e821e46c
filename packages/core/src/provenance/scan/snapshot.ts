import { lstatSync, type Stats } from "node:fs";
import { attempt, errnoOf, reasonOf } from "../../system";
import {
  COARSEST_TICK_MS,
  type FileState,
  isUnchanged,
  type Listing,
  listEntries,
  native,
  regularFile,
  STATE_FIELDS,
  statOf,
} from "../files";

/** A file whose stat data differs. A side is absent when there was no regular file. */
export interface Difference {
  path: string;
  before?: FileState;
  after?: FileState;
}

/** Tells whether a name in a folder is left out. `root` is where the scan of that folder began. */
export type Skips = (folder: string, name: string, isFolder: boolean, root: string) => boolean;

interface Folder extends Listing {
  /** Ends in a slash. */
  prefix: string;
  root: string;
  stamp: Stats;
  /** Subfolders that appear here are scanned. */
  followsNew: boolean;
  /** A row of STATE_FIELDS for each file: a tenth of the memory that Stats objects take. */
  states?: Float64Array;
}

const WIDTH = STATE_FIELDS.length;

/** This process's folder with a slash, unless another has taken its name. */
function ownPrefix(): string | undefined {
  const cwd = attempt(() => process.cwd());
  return cwd !== undefined && statOf(cwd)?.ino === statOf(".")?.ino ? `${cwd}/` : undefined;
}

/** How to stat the files of a folder. The system walks a path name by name, so a relative one is quicker. */
function statsIn(prefix: string, own: string | undefined): (name: string) => Stats | undefined {
  const short = own !== undefined && prefix.startsWith(own) ? prefix.slice(own.length) : prefix;
  return (name) => statOf(short + name);
}

function pack(states: Float64Array, row: number, stat: Stats): void {
  const { ino, size, mtimeMs, ctimeMs, dev, atimeMs, mode, nlink, uid, gid } = stat;
  states.set([ino, size, mtimeMs, ctimeMs, dev, atimeMs, mode, nlink, uid, gid], row * WIDTH);
}

function unpack(states: Float64Array, row: number): FileState | undefined {
  const entries = STATE_FIELDS.map((name, column) => [name, states[row * WIDTH + column]]);
  const state = Object.fromEntries(entries) as FileState;
  return state.mode === 0 ? undefined : state;
}

function matches(states: Float64Array, row: number, { ino, size, mtimeMs, ctimeMs }: Stats): boolean {
  const at = row * WIDTH;
  return states[at] === ino && states[at + 1] === size && states[at + 2] === mtimeMs && states[at + 3] === ctimeMs;
}

/** The stat data of the regular files in some folders, to compare with later. Links are not followed. */
export class Snapshot {
  /** What `differences` found new that is neither a regular file nor a folder. */
  readonly others = new Set<string>();
  /** The number of files. */
  size = 0;
  #own = ownPrefix();
  readonly #folders = new Map<string, Folder>();
  readonly #takenAt = Date.now();
  readonly #skips: Skips;
  readonly #note: (note: string) => void;

  constructor(skips: Skips, note: (note: string) => void) {
    this.#skips = skips;
    this.#note = note;
  }

  /** Undefined when the folder cannot be read, and null when it is gone. */
  #list(path: string, root: string, followsNew: boolean): Folder | null | undefined {
    const prefix = path === "/" ? path : `${path}/`;
    try {
      const stamp = lstatSync(native(path));
      if (!stamp.isDirectory()) return null;
      const all = listEntries(path);
      const files = all.files.filter((name) => !this.#skips(prefix, name, false, root));
      const folders = all.folders.filter((name) => !this.#skips(prefix, name, true, root));
      return { prefix, root, stamp, followsNew, files, folders, others: all.others };
    } catch (error) {
      if (errnoOf(error) === "ENOENT" || errnoOf(error) === "ENOTDIR") return null;
      this.#note(`${path} was not scanned: ${reasonOf(error).replace(/ \(.*/s, "")}`);
      return undefined;
    }
  }

  /** Lists a tree without a stat of any file, which is cheap, and stops once it holds more than `limit` entries. */
  #listTree(top: string, root: string, limit: number): { found: Map<string, Folder>; count: number } {
    const found = new Map<string, Folder>();
    const queue = [top];
    let count = 0;
    for (const path of queue) {
      const folder = this.#folders.get(path) ?? this.#list(path, root, true);
      if (!folder) continue;
      found.set(path, folder);
      if (!folder.states) count += folder.files.length + folder.folders.length;
      if (count > limit) break;
      for (const name of folder.folders) queue.push(folder.prefix + name);
    }
    return { found, count };
  }

  #keep(path: string, folder: Folder): void {
    if (folder.states) return;
    folder.states = new Float64Array(folder.files.length * WIDTH);
    this.#folders.set(path, folder);
    this.size += folder.files.length;
  }

  /** Reads the stat data of all that has been added. */
  take(): void {
    for (const { prefix, files, states = new Float64Array() } of this.#folders.values()) {
      const statAt = statsIn(prefix, this.#own);
      files.forEach((name, row) => {
        const stat = statAt(name);
        if (stat) pack(states, row, stat);
      });
    }
  }

  /** Adds a folder's own files. Returns false, and adds nothing, when there are more than `limit`. */
  addFolder(path: string, limit: number, followsNew = false): boolean {
    const folder = this.#folders.get(path) ?? this.#list(path, path, followsNew);
    if (!folder || folder.states) return true;
    if (folder.files.length > limit) return false;
    this.#keep(path, folder);
    return true;
  }

  /** Adds a whole tree. Returns false, and adds nothing, when it has more than `limit` entries. */
  addTree(root: string, limit: number): boolean {
    const { found, count } = this.#listTree(root, root, limit);
    if (count <= limit) for (const [path, folder] of found) this.#keep(path, folder);
    return count <= limit;
  }

  /** The files of a tree that was not there before. */
  *newTree(top: string, root: string, limit: number): Generator<Difference> {
    const { found, count } = this.#listTree(top, root, limit);
    if (count > limit) this.#note(`${top} is new, and has more than ${limit} files: they are not recorded`);
    for (const { prefix, files, others } of count > limit ? [] : found.values()) {
      for (const name of others) this.others.add(prefix + name);
      for (const name of files) yield { path: prefix + name, after: regularFile(prefix + name) };
    }
  }

  *#compare(path: string, old: Folder, limit: number): Generator<Difference> {
    const { prefix, root, states = new Float64Array() } = old;
    const stamp = statOf(path);
    // A folder that changed within the last tick may change again unseen.
    const hasSameNames = stamp && isUnchanged(stamp, old.stamp) && stamp.ctimeMs < this.#takenAt - COARSEST_TICK_MS;
    const now = hasSameNames ? old : this.#list(path, root, old.followsNew);
    if (now === undefined) return;
    const statAt = statsIn(prefix, this.#own);
    for (let row = 0; row < old.files.length; row++) {
      const name = old.files[row] ?? "";
      const stat = now === null ? undefined : statAt(name);
      if (stat && matches(states, row, stat)) continue;
      yield { path: prefix + name, before: unpack(states, row), after: stat?.isFile() ? stat : undefined };
    }
    if (now === null || now === old) return;
    const [files, folders, others] = [new Set(old.files), new Set(old.folders), new Set(old.others)];
    for (const name of now.others) if (!others.has(name)) this.others.add(prefix + name);
    for (const name of now.files)
      if (!files.has(name)) yield { path: prefix + name, after: regularFile(prefix + name) };
    if (!old.followsNew) return;
    for (const name of now.folders) if (!folders.has(name)) yield* this.newTree(prefix + name, root, limit);
  }

  /** What has changed since. A new tree with more than `limit` entries gets a note instead. */
  *differences(limit: number): Generator<Difference> {
    this.#own = ownPrefix();
    for (const [path, folder] of this.#folders) yield* this.#compare(path, folder, limit);
  }
}
