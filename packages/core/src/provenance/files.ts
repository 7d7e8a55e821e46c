import { type Dirent, lstatSync, readdirSync, realpathSync, type Stats } from "node:fs";
import { join } from "node:path";
import { attempt, currentFolder, decodeBytes, encodeBytes, RAW_BYTE } from "../system";

export const STATE_FIELDS = [
  "ino",
  "size",
  "mtimeMs",
  "ctimeMs",
  "dev",
  "atimeMs",
  "mode",
  "nlink",
  "uid",
  "gid",
] as const;

/** The stat data that is compared. */
export type FileState = Record<(typeof STATE_FIELDS)[number], number>;

const QUIETLY = { throwIfNoEntry: false } as const;

/** A path as `node:fs` needs it, which is bytes when it is not UTF-8. */
export function native(path: string): string | Buffer {
  return RAW_BYTE.test(path) ? encodeBytes(path) : path;
}

/** Undefined for whatever cannot be reached. Links are not followed. */
export function statOf(path: string): Stats | undefined {
  try {
    return lstatSync(native(path), QUIETLY);
  } catch {
    return undefined;
  }
}

export function regularFile(path: string): Stats | undefined {
  const stat = statOf(path);
  return stat?.isFile() ? stat : undefined;
}

/** A program can put the mtime back, but not the ctime. */
export function isUnchanged(a: FileState, b: FileState): boolean {
  return a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino;
}

/** File times come from a clock that lags by up to one tick of the kernel. */
export const TICK_MS = 10;
/** The coarsest timestamps in use, which are those of FAT. */
export const COARSEST_TICK_MS = 2000;

/** False too where the file system keeps no birth times. */
export function isBornBefore(stat: Stats | undefined, time: number): boolean {
  return stat !== undefined && stat.birthtimeMs > 0 && stat.birthtimeMs < time;
}

/** A path with its links resolved as far as it exists. ".." is left to the system, since it may follow a link. */
export function realPath(path: string, cwd = "."): string {
  const whole = path.startsWith("/") ? path : `${cwd}/${path}`;
  const [top, names] = [whole.startsWith("/") ? "/" : "", whole.split("/").filter(Boolean)];
  let known = { count: 0, real: top };
  // A search by halves, after the two likely answers: all of it exists, or all but the last name.
  for (let most = names.length; known.count < most; ) {
    const count = most >= names.length - 1 ? most : Math.ceil((known.count + most) / 2);
    const real = attempt(() =>
      decodeBytes(realpathSync.native(native(top + names.slice(0, count).join("/")), "buffer")),
    );
    if (real === undefined) most = count - 1;
    else known = { count, real };
  }
  return join(known.real || currentFolder(), names.slice(known.count).join("/"));
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder === "/" ? folder : `${folder}/`);
}

/** The kernel's views of itself, whose "files" have no lasting content. */
export function isVirtual(path: string): boolean {
  return /^\/(proc|sys|dev(?!\/shm(\/|$)))(\/|$)/.test(path);
}

export interface Listing {
  files: string[];
  folders: string[];
  /** Links, FIFOs, sockets and devices. */
  others: string[];
}

/** The names in a folder, by their kind. Throws when it cannot be read. */
export function listEntries(folder: string): Listing {
  const listing: Listing = { files: [], folders: [], others: [] };
  const add = (name: string, kind: Dirent | Stats): number =>
    (kind.isFile() ? listing.files : kind.isDirectory() ? listing.folders : listing.others).push(name);
  const entries = RAW_BYTE.test(folder) ? undefined : attempt(() => readdirSync(folder, { withFileTypes: true }));
  if (entries !== undefined && !entries.some(({ name }) => name.includes("\ufffd"))) {
    for (const entry of entries) add(entry.name, entry);
    return listing;
  }
  for (const name of readdirSync(native(folder), "buffer").map(decodeBytes)) {
    const stat = statOf(`${folder}/${name}`);
    if (stat) add(name, stat);
  }
  return listing;
}
