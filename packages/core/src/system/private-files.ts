import { chmodSync, closeSync, fchmodSync, lstatSync, mkdirSync, openSync, readdirSync } from "node:fs";
import { dirname } from "node:path";
import { writeAll } from "./descriptors";
import { errnoOf, ifPresent, OutkeepError } from "./errors";
import { userId } from "./identity";

// Modes are set again after creation, because the umask may remove bits and is not ours to change.

/** Makes a folder and its parents 0700. Returns false when it was already there. */
export function makeFolder(path: string, mayMakeParent = true): boolean {
  try {
    mkdirSync(path, 0o700);
  } catch (error) {
    if (errnoOf(error) === "EEXIST") return false;
    if (errnoOf(error) !== "ENOENT" || !mayMakeParent) throw error;
    makeFolder(dirname(path));
    return makeFolder(path, false);
  }
  chmodSync(path, 0o700);
  return true;
}

/** Runs a step that creates `path`, and makes the parent folder if that is what it lacks. */
export function inFolder<T>(path: string, step: () => T): T {
  // Pruning removes empty folders, so the one just made can vanish again.
  for (let tries = 0; ; tries++) {
    try {
      if (tries > 0) makeFolder(dirname(path));
      return step();
    } catch (error) {
      if (errnoOf(error) !== "ENOENT" || tries === 5) throw error;
    }
  }
}

export function openPrivate(path: string, flags: "w" | "a" | "a+" | "wx", mayMakeFolder = true): number {
  const open = (): number => openSync(path, flags, 0o600);
  const fd = mayMakeFolder ? inFolder(path, open) : open();
  fchmodSync(fd, 0o600);
  return fd;
}

export function writePrivate(path: string, data: string | Uint8Array, flags: "w" | "a" | "wx" = "w"): void {
  const fd = openPrivate(path, flags);
  try {
    writeAll(fd, data);
  } finally {
    closeSync(fd);
  }
}

export function listFolder(path: string): string[] {
  return ifPresent(() => readdirSync(path)) ?? [];
}

/** Where a user's FIFOs and notices live. It is outside the store, which may be the thing that failed. */
export function runtimePath(uid: number = userId()): string {
  return `${process.env.TMPDIR || "/tmp"}/outkeep-${uid}`;
}

/** True when `path` is a real folder that only `uid` can enter. Anyone can plant one in /tmp. */
export function isPrivateFolder(path: string, uid: number = userId()): boolean {
  const stat = lstatSync(path, { throwIfNoEntry: false });
  return stat?.isDirectory() === true && stat.uid === uid && (stat.mode & 0o077) === 0;
}

export function runtimeFolder(): string {
  const path = runtimePath();
  makeFolder(path, false);
  if (!isPrivateFolder(path)) throw new OutkeepError("UNAVAILABLE", `${path} is not a private folder of yours`);
  return path;
}
