import { closeSync, openSync, renameSync, unlinkSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { formatSize } from "../../config";
import { childProcesses, openPrivate, readSome, reasonOf } from "../../system";
import { makeFifos } from "../pipes/pipes";
import { newHash } from "./key";
import type { Stdin } from "./stdin";

/** Input that never ends must not fill the disk. */
const LIMIT = 256 * 1024 * 1024;

/** Turns `path` into a FIFO that gives what the file held, then `unwritten`, and then the rest of stdin. */
async function chainRest(path: string, unwritten: Buffer): Promise<void> {
  const start = openSync(path, "r");
  unlinkSync(path);
  renameSync(makeFifos(dirname(path), 1)[0] ?? "", path);
  const script = 'exec >"$0"; cat <&3 && cat && exec cat <&4';
  const feeder = childProcesses().spawn("/bin/sh", ["-c", script, path], {
    env: { PATH: "/usr/bin:/bin" },
    stdio: ["pipe", "ignore", "ignore", start, 0],
  });
  closeSync(start);
  await new Promise<void>((resolve, reject) => feeder.on("error", reject).stdin?.end(unwritten, resolve));
  feeder.unref();
}

/**
 * Reads stdin to its end, for the key. Afterwards the command gets all of it by opening `path`, also when it was too
 * much for a key. Undefined when that file cannot be made: nothing has been read then.
 */
export async function spoolStdin(path: string): Promise<Stdin | undefined> {
  let fd: number;
  try {
    fd = openPrivate(path, "w");
  } catch {
    return undefined;
  }
  const [hash, buffer] = [newHash(), Buffer.allocUnsafe(64 * 1024)];
  let size = 0;
  let unwritten = buffer.subarray(0, 0);
  try {
    for (let count = readSome(0, buffer); count > 0; count = readSome(0, buffer)) {
      unwritten = buffer.subarray(0, count);
      hash.update(unwritten);
      size += count;
      if (size > LIMIT) throw new Error(`it is over ${formatSize(LIMIT)}`);
      while (unwritten.length > 0) unwritten = unwritten.subarray(writeSync(fd, unwritten));
    }
    return size === 0 ? {} : { digest: hash.digest("hex") };
  } catch (error) {
    await chainRest(path, unwritten);
    return { obstacle: `stdin cannot be part of the key: ${reasonOf(error)}` };
  } finally {
    closeSync(fd);
  }
}
