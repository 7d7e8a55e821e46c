import { constants, fstatSync, openSync, readlinkSync, write, writeSync } from "node:fs";
import { isTransient, LONGEST_NAP_MS } from "./descriptors";
import { attempt } from "./errors";

/** Opening any other device again may make a new one, as with the master of a pty. */
const SAME_WHEN_REOPENED = /^\/dev\/(?:pts\/\d+|null)$/;

/** A descriptor for the same file on which a write does not wait for a reader, if there can be one. */
function withoutWaiting(fd: number): number | undefined {
  const stat = fstatSync(fd);
  if (stat.isFile()) return fd;
  // Only Linux can open a pipe again, with flags that its other writers do not share.
  const path = `/proc/self/fd/${fd}`;
  if (process.platform !== "linux" || !(stat.isFIFO() || SAME_WHEN_REOPENED.test(readlinkSync(path)))) return undefined;
  // This throws for one that we were given for reading only.
  writeSync(fd, "");
  return openSync(path, constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
}

function writeOffThread(fd: number, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    const from = (done: number, wait: number): void => {
      write(fd, bytes, done, (error, count) => {
        if (isTransient(error)) setTimeout(from, wait, done, Math.min(wait * 2, LONGEST_NAP_MS));
        else if (error) reject(error);
        else if (done + count < bytes.length) from(done + count, 1);
        else resolve();
      });
    };
    from(0, 1);
  });
}

/**
 * Returns a function that writes every byte to `fd`, while signals are still handled if the reader stalls. What fits
 * is written at once. Only the rest goes to another thread, which is slow to start and to wake.
 */
export function openOutlet(fd: number): (bytes: Uint8Array) => Promise<void> {
  let direct: number | undefined;
  let hasLooked = false;
  return async (bytes) => {
    if (!hasLooked) direct = attempt(() => withoutWaiting(fd));
    hasLooked = true;
    const done = attempt(() => (direct === undefined ? 0 : writeSync(direct, bytes))) ?? 0;
    if (done < bytes.length) await writeOffThread(fd, bytes.subarray(done));
  };
}
