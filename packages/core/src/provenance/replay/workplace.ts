// All that a replay itself writes goes through here, and is checked to be in the new folder.
import {
  chmodSync,
  constants,
  copyFileSync,
  mkdirSync,
  openSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { OutkeepError } from "../../system";
import { isInside, native, realPath, regularFile, statOf } from "../files";
import type { LineageFile } from "../lineage/graph";
import { isMade } from "../record";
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
    mkdirSync(native(this.#checked(path)), { recursive: true });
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
    if (regularFile(path)?.nlink !== 1) return;
    if (mode !== undefined) chmodSync(native(this.#checked(path)), mode & 0o777);
    if (mtimeMs !== undefined) utimesSync(native(this.#checked(path)), new Date(), mtimeMs / 1000);
  }

  /** Makes things as the step found them: its folders, links and inputs are there, and its new files are not. */
  async prepare({ record, cwd, redirects, folders, links, placements }: Task): Promise<void> {
    const { move } = this.#prepared;
    const streams = redirects.flatMap(({ stream, path }) => (stream === "stdin" ? [] : [dirname(path)]));
    for (const folder of [cwd, ...streams, ...folders]) this.makeFolder(folder);
    for (const { path, target } of links) {
      this.makeFolder(dirname(path));
      this.#clear(path);
      symlinkSync(native(target), native(path));
    }
    for (const entry of record.files) {
      const path = move.path(entry.path);
      if (entry.change === "used") continue;
      if (entry.change === "created") this.#clear(path);
      this.#checked(path);
      // `rm old` fails unless something is there, and what it held played no part.
      const isStandIn = entry.change === "deleted" && entry.via === "argument" && !statOf(path);
      if (isStandIn && !placements.some((each) => each.path === path)) this.#copy("/dev/null", path);
    }
    for (const placement of placements) await this.place(placement);
  }

  open(path: string, flags: "w" | "a"): number {
    return openSync(native(this.#checked(path)), flags);
  }

  /** Notes what a step has made. A version that was copied without a record is kept aside, until it is needed. */
  settle({ record }: Task, outputs: readonly LineageFile[]): void {
    const { move } = this.#prepared;
    for (const entry of record.files) if (isMade(entry)) this.#current.delete(move.path(entry.path));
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
