import { writeSync } from "node:fs";
import { isTransient } from "../../system";

const LONGEST_WAIT_MS = 100;
const LARGEST_BACKLOG = 1024 * 1024;

/** Types into a pty. libuv would spin on a full master, so a refused write is tried again after a growing wait. */
export class InputQueue {
  #fd: number | undefined;
  #chunks: Buffer[] = [];
  #size = 0;
  #timer: NodeJS.Timeout | undefined;
  #onEmpty: (() => void)[] = [];

  constructor(fd: number) {
    this.#fd = fd;
  }

  /** Returns a promise when so much is waiting that the caller should wait too. */
  type(keys: Buffer): Promise<void> | undefined {
    const rest = this.#timer === undefined ? keys.subarray(this.#write(keys)) : keys;
    if (rest.length === 0) return undefined;
    this.#chunks.push(Buffer.from(rest));
    this.#size += rest.length;
    this.#timer ??= setTimeout(() => this.#retry(1), 1);
    return this.#size > LARGEST_BACKLOG ? new Promise((resolve) => this.#onEmpty.push(resolve)) : undefined;
  }

  /** The count of bytes dealt with. A terminal that has gone takes everything. */
  #write(bytes: Buffer): number {
    try {
      return this.#fd === undefined ? bytes.length : writeSync(this.#fd, bytes);
    } catch (error) {
      return isTransient(error) ? 0 : bytes.length;
    }
  }

  #retry(waited: number): void {
    const before = this.#size;
    for (let chunk = this.#chunks[0]; chunk !== undefined; chunk = this.#chunks[0]) {
      const count = this.#write(chunk);
      this.#size -= count;
      if (count < chunk.length) {
        this.#chunks[0] = chunk.subarray(count);
        const wait = this.#size < before ? 1 : Math.min(waited * 2, LONGEST_WAIT_MS);
        this.#timer = setTimeout(() => this.#retry(wait), wait);
        return;
      }
      this.#chunks.shift();
    }
    this.#timer = undefined;
    for (const resolve of this.#onEmpty.splice(0)) resolve();
  }

  close(): void {
    this.#fd = undefined;
    clearTimeout(this.#timer);
    this.#retry(1);
  }
}
