import { closeSync, constants, fstatSync, openSync, read, readFileSync, readSync } from "node:fs";
import { publishFile } from "../store";
import { attempt, builtin, fileSafe, hostName, OutkeepError, withFile } from "../system";
import { COARSEST_TICK_MS, type FileState, isUnchanged, native, TICK_MS } from "./files";
import { isChecksum, isMd5 } from "./record";
import { provenanceDir } from "./stored/records";
import { Table } from "./stored/table";

export const EMPTY_SHA256 = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

/** Called while files are read, and last with `done` equal to `size`. Both count the bytes of all the files. */
export type OnProgress = (progress: { path: string; done: number; size: number }) => void;

export interface HashOptions {
  onProgress?: OnProgress;
  /** Once aborted, files are no longer read. */
  signal?: AbortSignal;
}

const BLOCK = 1024 * 1024;
const LONGEST_TURN_MS = 200;
const LARGEST_CACHE_FILE = 256 * 1024;
// Without O_NONBLOCK, a FIFO put in the file's place would hang the open. O_NOATIME is Linux's, and the owner's.
const READ = constants.O_RDONLY | constants.O_NONBLOCK;
const READ_UNSEEN = READ | (constants.O_NOATIME ?? 0);

let smallBlock: Buffer | undefined;

type Algorithm = "sha256" | "md5";

function hashOpen(fd: number, algorithm: Algorithm = "sha256"): string {
  smallBlock ??= Buffer.allocUnsafe(BLOCK / 4);
  const hash = builtin("node:crypto").createHash(algorithm);
  for (let count = readSync(fd, smallBlock); count > 0; count = readSync(fd, smallBlock)) {
    hash.update(smallBlock.subarray(0, count));
  }
  return hash.digest("hex");
}

export function hashNow(path: string): string {
  return withFile(path, READ, hashOpen);
}

function checkWanted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new OutkeepError("UNAVAILABLE", "hashing was interrupted");
}

// Not by `promisify`: on Node 24 an ES module's import of node:util opens stderr.
function readBlock(fd: number, block: Buffer, position: number): Promise<number> {
  return new Promise((resolve, reject) => {
    read(fd, block, 0, BLOCK, position, (error, count) => (error ? reject(error) : resolve(count)));
  });
}

/** Reads the next block on another thread while this one is hashed. */
async function hashLarge(
  fd: number,
  algorithm: Algorithm,
  path: string,
  size: number,
  { onProgress, signal }: HashOptions,
): Promise<string> {
  const hash = builtin("node:crypto").createHash(algorithm);
  let [block, spare] = [Buffer.allocUnsafe(BLOCK), Buffer.allocUnsafe(BLOCK)];
  let done = 0;
  try {
    for (let reading = readBlock(fd, block, 0); ; [block, spare] = [spare, block]) {
      const bytesRead = await reading;
      checkWanted(signal);
      done += bytesRead;
      // A file that another program keeps growing would never end.
      if (bytesRead === 0 || done > size) return hash.digest("hex");
      reading = readBlock(fd, spare, done);
      hash.update(block.subarray(0, bytesRead));
      if (done < size) onProgress?.({ path, done, size });
    }
  } finally {
    onProgress?.({ path, done: size, size });
  }
}

/** Milliseconds until a further write must give the file another ctime. Some file systems keep whole seconds. */
function timeToSettle({ ctimeMs }: FileState): number {
  return ctimeMs + (ctimeMs % 1000 === 0 ? COARSEST_TICK_MS : TICK_MS + 2) - Date.now();
}

const keyOf = ({ dev, ino, size, mtimeMs, ctimeMs }: FileState): string =>
  `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;

/** Checksums of files, remembered by their stat data. Inode numbers mean nothing on another host, so each has its own cache. */
export class Hasher {
  readonly #dir: string;
  readonly #algorithm: Algorithm;
  readonly #cache: Table;
  readonly #fresh = new Map<string, string>();
  #pausedAt = Date.now();

  constructor(dir: string, algorithm: Algorithm = "sha256") {
    this.#algorithm = algorithm;
    this.#dir = dir;
    this.#cache = new Table(`${provenanceDir(dir)}/hashes/${fileSafe(hostName())}`);
  }

  /** The hash of a file as it was in this state, if it was ever taken. */
  known(state: FileState): string | undefined {
    const [length, isWhole] = this.#algorithm === "md5" ? [32, isMd5] : [64, isChecksum];
    if (state.size === 0 && this.#algorithm === "sha256") return EMPTY_SHA256;
    const key = keyOf(state);
    const saved = (): string | undefined =>
      this.#cache
        .get(key)
        .find((value) => value.slice(length) === ` ${key}`)
        ?.slice(0, length);
    const sum = this.#fresh.get(key) ?? attempt(saved);
    return isWhole(sum) ? sum : undefined;
  }

  /** Throws when the file cannot be read, or is no longer in this state. */
  async hash(path: string, state: FileState, options: HashOptions = {}): Promise<string> {
    const known = this.known(state);
    if (known !== undefined) return known;
    // Small files are read without a turn of the event loop, which a signal needs.
    if (Date.now() - this.#pausedAt > LONGEST_TURN_MS) {
      await new Promise((resolve) => setImmediate(resolve));
      this.#pausedAt = Date.now();
    }
    checkWanted(options.signal);
    const wait = timeToSettle(state);
    if (wait > 0 && wait <= TICK_MS + 3) await new Promise((resolve) => setTimeout(resolve, wait + 2));
    // A time far ahead comes from a file server's clock, and tells nothing.
    const isSettled = timeToSettle(state) <= 0 || wait > 2 * COARSEST_TICK_MS;
    const fd = attempt(() => openSync(native(path), READ_UNSEEN)) ?? openSync(native(path), READ);
    try {
      const isSame = (): boolean => isUnchanged(fstatSync(fd), state);
      const sum =
        isSame() &&
        (state.size <= BLOCK
          ? hashOpen(fd, this.#algorithm)
          : await hashLarge(fd, this.#algorithm, path, state.size, options));
      if (!sum || !isSame()) throw new OutkeepError("UNAVAILABLE", "it changed while it was being read");
      if (isSettled) this.#fresh.set(keyOf(state), sum);
      if (isSettled) this.#cache.add(keyOf(state), `${sum} ${keyOf(state)}`);
      return sum;
    } finally {
      closeSync(fd);
    }
  }

  /** Saves the new hashes, and drops the oldest from a part that has grown too large. A failure only costs time later. */
  save(): void {
    attempt(() => {
      for (const [file, size] of this.#cache.save()) {
        if (size > LARGEST_CACHE_FILE)
          publishFile(this.#dir, file, readFileSync(file).subarray(-LARGEST_CACHE_FILE / 2));
      }
    });
  }
}
