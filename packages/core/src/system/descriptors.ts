import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { errnoOf } from "./errors";

export const LONGEST_NAP_MS = 16;

/** Blocks the thread. Node has no poll(2), so a descriptor that answers EAGAIN is asked again after a nap. */
export function nap(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function isTransient(error: unknown): boolean {
  return errnoOf(error) === "EAGAIN" || errnoOf(error) === "EINTR";
}

/** True when a write failed because the other end has gone. */
export function isBrokenPipe(error: unknown): boolean {
  return errnoOf(error) === "EPIPE" || errnoOf(error) === "ECONNRESET";
}

function patiently(call: () => number): number {
  for (let wait = 0.05; ; wait = Math.min(wait * 2, LONGEST_NAP_MS)) {
    try {
      return call();
    } catch (error) {
      if (!isTransient(error)) throw error;
      nap(wait);
    }
  }
}

/** Waits for bytes and returns their count, or 0 at the end. */
export function readSome(fd: number, buffer: Buffer): number {
  return patiently(() => readSync(fd, buffer, 0, buffer.length, null));
}

/** Writes every byte, through short writes and a descriptor that another program left non-blocking. */
export function writeAll(fd: number, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(fd, bytes, done));
}

/** Opens a file for the length of one step. */
export function withFile<T>(path: string | Buffer, flags: string | number, step: (fd: number) => T): T {
  const fd = openSync(path, flags, 0o600);
  try {
    return step(fd);
  } finally {
    closeSync(fd);
  }
}
