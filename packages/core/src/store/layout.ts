import { chmodSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import {
  attempt,
  fileSafe,
  hostName,
  ifPresent,
  inFolder,
  listFolder,
  makeFolder,
  OutkeepError,
  userId,
  writePrivate,
  xdgFolder,
} from "../system";

const FORMAT_VERSION = 1;

export function defaultStoreDir(env: NodeJS.ProcessEnv = process.env): string {
  return resolve(env.OUTKEEP_DIR || join(xdgFolder("XDG_STATE_HOME", ".local/state", env), "outkeep"));
}

/** A capture's folder inside the store. Ids start with their time, so each level stays small and sorted. */
export function capturePath(id: string): string {
  return `captures/${id.slice(0, 3)}/${id.slice(3, 5)}/${id}`;
}

export function captureDir(dir: string, id: string): string {
  return `${dir}/${capturePath(id)}`;
}

export function terminalDir(dir: string, terminal: string): string {
  return `${dir}/terminals/${terminal}`;
}

/** Refuses a store that this version cannot read. Returns false when there is no store yet. */
export function checkFormat(dir: string): boolean {
  const text = ifPresent(() => readFileSync(`${dir}/format`, "utf8"))?.trim();
  if (text === undefined || text === String(FORMAT_VERSION)) return text !== undefined;
  throw new OutkeepError(
    "STORE_UNUSABLE",
    /^\d+$/.test(text) && Number(text) > FORMAT_VERSION
      ? `the store ${dir} has format ${text}, from a newer outkeep; upgrade, or set OUTKEEP_DIR to another folder`
      : `${dir}/format is damaged; it should hold the number ${FORMAT_VERSION}`,
  );
}

/** The owner of the store, or of the folder it would be made in. */
export function storeOwner(dir: string): number {
  return attempt(() => statSync(dir).uid) ?? (dirname(dir) === dir ? userId() : storeOwner(dirname(dir)));
}

/** Makes the store if need be, and refuses one that must not be written. */
export function prepareStore(dir: string): void {
  const exists = checkFormat(dir);
  const owner = storeOwner(dir);
  // Under sudo the write would succeed, and leave files that the owner can neither read nor prune.
  // A new store may still go under one of root's folders, such as /tmp.
  if (owner !== userId() && (exists || owner !== 0)) {
    throw new OutkeepError("STORE_UNUSABLE", `the store ${dir} belongs to another user (uid ${owner})`);
  }
  if (exists) return;
  if (!makeFolder(dir) && listFolder(dir).length === 0) attempt(() => chmodSync(dir, 0o700));
  // Made now, because a full disk has no block left for a folder.
  makeFolder(`${dir}/gaps`);
  // It starts the clock for the first automatic pruning.
  writePrivate(`${dir}/pruned`, "");
  publishFile(dir, `${dir}/format`, `${FORMAT_VERSION}\n`);
}

/** True when the store is there, and is one that this version and this user may change. */
export function isOwnStore(dir: string): boolean {
  return attempt(() => checkFormat(dir)) === true && storeOwner(dir) === userId();
}

let scratchCount = 0;

/** A fresh name for unfinished work. It says whose it is, so that pruning can sweep up after a dead process. */
export function scratchPath(dir: string): string {
  const unique = `${scratchCount++}${Math.random().toString(36).slice(2, 8)}`;
  return `${dir}/tmp/${fileSafe(hostName())}.${process.pid}.${unique}`;
}

/** Builds a file, link or folder under a scratch name and renames it, so that no reader sees it half made. */
export function publish(dir: string, path: string, build: (scratch: string) => void, mayMakeFolder = true): void {
  const scratch = scratchPath(dir);
  try {
    build(scratch);
    if (mayMakeFolder) inFolder(path, () => renameSync(scratch, path));
    else renameSync(scratch, path);
  } catch (error) {
    attempt(() => rmSync(scratch, { recursive: true, force: true }));
    throw error;
  }
}

export function publishFile(dir: string, path: string, data: string | Uint8Array): void {
  publish(dir, path, (scratch) => writePrivate(scratch, data));
}

/** Links are relative, so that a store can be moved, or mounted at another path on another host. */
export function publishLink(dir: string, path: string, target: string, isWanted = (): boolean => true): void {
  const scratch = scratchPath(dir);
  try {
    inFolder(scratch, () => symlinkSync(relative(dirname(path), target), scratch));
    // Asked at the last moment, since another process may be setting the same link.
    if (isWanted()) inFolder(path, () => renameSync(scratch, path));
  } finally {
    attempt(() => rmSync(scratch, { force: true }));
  }
}
