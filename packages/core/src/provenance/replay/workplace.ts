// All that a replay itself writes goes through here, and is checked to be in the new folder.
import {
  chmodSync,
  constants,
  copyFileSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { encodeBytes, OutkeepError } from "../../system";
import { isInside, native, realPath, regularFile, statOf } from "../files";
import type { LineageFile } from "../lineage/graph";
import { type FileEntry, isMade, type ProvenanceRecord } from "../record";
import { hashFile } from "./digest";
import type { Prepared } from "./plan";
import type { Placement, Task } from "./task";

export class Workplace {
  readonly #prepared: Prepared;
  /** The version that was last put or made at each path. */
  readonly #current = new Map<string, LineageFile>();
  /** Where each version that a step made can be read. */
  readonly #made = new Map<LineageFile, string>();
  /** Versions that some step expects at another path than their maker's. */
  readonly #copied: Set<LineageFile>;

  constructor(prepared: Prepared) {
    const { tasks, move } = prepared;
    this.#prepared = prepared;
    const isCopy = ({ file, path }: Placement): boolean => path !== move.path(file.madeAs ?? file.path);
    this.#copied = new Set(tasks.flatMap(({ placements }) => placements.filter(isCopy).map(({ file }) => file)));
  }

  /** An earlier step may have made a link that leads out. */
  #checked(path: string): string {
    const real = realPath(path);
    const isDangling = statOf(real)?.isSymbolicLink();
    if (isInside(real, this.#prepared.move.to) && !isDangling) return path;
    throw new OutkeepError("UNAVAILABLE", `${path} is a link that may lead out of ${this.#prepared.move.to}`);
  }

  makeFolder(path: string): void {
    if (statOf(realPath(this.#checked(path)))?.isDirectory()) return;
    // Node's recursive mkdir never returns where a parent is there and takes no folders, as in /proc.
    const missing = [path];
    for (let parent = dirname(path); !statOf(parent); parent = dirname(parent)) missing.unshift(parent);
    for (const folder of missing) mkdirSync(native(folder));
  }

  #clear(path: string): void {
    this.#checked(dirname(path));
    if (statOf(path)?.isDirectory() === false) rmSync(native(path));
  }

  #copy(from: string, to: string): void {
    this.makeFolder(dirname(to));
    this.#clear(to);
    if (from === "/dev/null") writeFileSync(native(to), "");
    else copyFileSync(native(from), native(to), constants.COPYFILE_FICLONE);
  }

  async place({ file, path, mode, mtimeMs }: Placement): Promise<void> {
    const holder = this.#prepared.holders.get(file);
    const from = holder?.file ?? this.#made.get(file);
    const isThere = this.#current.get(path) === file && statOf(path) !== undefined;
    if (!isThere && from !== undefined && from !== path && statOf(from)) {
      this.#copy(from, path);
      this.#current.set(path, file);
      if (holder?.kind === "start") truncateSync(native(path), file.size ?? 0);
      if (holder && file.sha256 !== null && (await hashFile(path)) !== file.sha256)
        throw new OutkeepError("UNAVAILABLE", `${holder.file} changed before it could be copied`);
    }
    // A hard link may be shared with a file outside.
    if (regularFile(path)?.nlink === 1) this.#stamp(path, mode, mtimeMs);
  }

  /** Copies a file that no record lists, unless a step has put something in its place. */
  #bring(old: string): void {
    const [path, stat] = [this.#prepared.move.path(old), regularFile(realPath(old))];
    if (stat === undefined || statOf(path)) return;
    this.#copy(old, path);
    this.#stamp(path, stat.mode, stat.mtimeMs);
  }

  /** A scan also saw the work of the commands that ran meanwhile, which this step must leave as it is. */
  #isAnothers({ path, via }: FileEntry, { overlaps }: ProvenanceRecord): boolean {
    const { madeBy, candidates } = this.#current.get(this.#prepared.move.path(path)) ?? {};
    return via === "scan" && (candidates ?? [madeBy]).some((id) => overlaps.includes(id ?? ""));
  }

  #stamp(path: string, mode: number | undefined, mtimeMs: number | undefined): void {
    if (mode !== undefined) chmodSync(native(this.#checked(path)), mode & 0o777);
    if (mtimeMs !== undefined) utimesSync(native(this.#checked(path)), new Date(), mtimeMs / 1000);
  }

  /** Makes things as the step found them: its folders, links and inputs are there, and its new files are not. */
  async prepare({ record, cwd, redirects, folders, links, placements, unrecorded }: Task): Promise<void> {
    const { move } = this.#prepared;
    const streams = redirects.flatMap(({ stream, path }) => (stream === "stdin" ? [] : [dirname(path)]));
    for (const folder of [cwd, ...streams, ...folders.map((old) => move.path(old))]) this.makeFolder(folder);
    for (const { path, target } of links) {
      this.makeFolder(dirname(path));
      this.#clear(path);
      symlinkSync(native(target), native(path));
    }
    for (const old of unrecorded) this.#bring(old);
    for (const entry of record.files) {
      const path = move.path(entry.path);
      if (entry.change === "used" || this.#isAnothers(entry, record)) continue;
      if (entry.change === "created") this.#clear(path);
      this.#checked(path);
      // make remakes only what is out of date, as this was. If it is an input too, it gets its own time below.
      if (/^(modified|rewritten)$/.test(entry.change) && regularFile(path)?.nlink === 1) utimesSync(native(path), 1, 1);
      // `rm old` fails unless something is there, and what it held played no part.
      const isStandIn = entry.change === "deleted" && entry.via === "argument" && !statOf(path);
      if (isStandIn && !placements.some((each) => each.path === path)) this.#copy("/dev/null", path);
    }
    for (const placement of placements) await this.place(placement);
    // An archive holds the times and modes of its folders too.
    for (const old of folders) {
      const stat = statOf(old);
      if (stat && stat.ctimeMs < Date.parse(record.start)) this.#stamp(move.path(old), stat.mode | 0o700, stat.mtimeMs);
    }
  }

  /** Runs a step with the paths in its scripts moved. Before and after, each script is the recorded version. */
  async withScripts<T>({ scripts }: Task, run: () => Promise<T>): Promise<T> {
    const swapped = new Map<string, Buffer>();
    try {
      for (const { path: old, sha256, text } of scripts) {
        const path = this.#checked(this.#prepared.move.path(old));
        // One that an earlier step has just written may name the new folder already.
        if (!regularFile(path) || (await hashFile(path)) !== sha256) continue;
        swapped.set(path, readFileSync(native(path)));
        this.#rewrite(path, encodeBytes(text));
      }
      return await run();
    } finally {
      for (const [path, bytes] of swapped) if (regularFile(path)) this.#rewrite(path, bytes);
    }
  }

  #rewrite(path: string, bytes: Uint8Array): void {
    const { mode, mtimeMs } = regularFile(path) ?? {};
    this.#clear(path);
    writeFileSync(native(path), bytes, { flag: "wx" });
    this.#stamp(path, mode, mtimeMs);
  }

  open(path: string, flags: "w" | "a"): number {
    return openSync(native(this.#checked(path)), flags);
  }

  /** Notes what a step has made. A version that was copied without a record is kept aside, until it is needed. */
  settle({ record }: Task, outputs: readonly LineageFile[]): void {
    const { move } = this.#prepared;
    for (const entry of record.files)
      if (isMade(entry) && !this.#isAnothers(entry, record)) this.#current.delete(move.path(entry.path));
    for (const file of outputs) {
      const path = move.path(file.madeAs ?? file.path);
      const isKept = this.#copied.has(file) && regularFile(path) !== undefined;
      const kept = isKept ? join(move.scratch, `kept-${this.#made.size}`) : path;
      if (isKept) this.#copy(path, kept);
      this.#current.set(path, file);
      this.#made.set(file, kept);
    }
  }
}
