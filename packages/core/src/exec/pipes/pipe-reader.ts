import { closeSync, readSync } from "node:fs";
import type { Socket, SocketConstructorOpts } from "node:net";
import { builtin, isTransient } from "../../system";

export interface ReadEnd {
  fd: number;
  /** It was not opened as non-blocking. */
  mayBlock?: boolean;
}

// As large as a pipe can be made without privileges, so that one read empties it.
const BUFFER_SIZE = 1024 * 1024;
// macOS announces a write to a FIFO only once it is complete, which a large one never is until someone reads.
const MISSES_EVENTS = process.platform !== "linux";
const EAGER_READS = 4;
const EAGER_POLLS = 50;
const LONGEST_POLL_MS = 32;

/** Reads a pipe into one buffer. A chunk is valid until the next read. */
export class PipeReader {
  readonly fd: number;
  readonly #buffer = Buffer.allocUnsafe(BUFFER_SIZE);
  /** Made at the first wait. A short command has ended before that, and loading node:net would be its largest cost. */
  #socket: Socket | undefined;
  #settle: ((chunk: Buffer | undefined) => void) | undefined;
  #hasEnded = false;
  #eagerReads = 0;

  constructor({ fd, mayBlock }: ReadEnd) {
    this.fd = fd;
    if (mayBlock) this.#watch();
  }

  /** Also makes the descriptor non-blocking. */
  #watch(): Socket {
    const callback = (count: number): boolean => {
      this.#settle?.(this.#buffer.subarray(0, count));
      return false;
    };
    const options = { fd: this.fd, readable: true, writable: false, onread: { buffer: this.#buffer, callback } };
    const end = (): void => {
      this.#hasEnded = true;
      this.#settle?.(Buffer.alloc(0));
    };
    this.#socket = new (builtin("node:net").Socket)(options as SocketConstructorOpts);
    return this.#socket.on("end", end).on("error", end).pause();
  }

  /** Waits for bytes. The chunk is empty at the end, and undefined after `stopWaiting`. */
  read(): Promise<Buffer | undefined> {
    if (this.#hasEnded) return Promise.resolve(Buffer.alloc(0));
    // Counted, because a reader that never waits would keep timers and signals from their turn.
    const ready = this.#socket === undefined && this.#eagerReads++ < EAGER_READS ? this.readNow() : undefined;
    if (ready !== undefined) return Promise.resolve(ready);
    const socket = this.#socket ?? this.#watch();
    return new Promise((resolve) => {
      const settle = (chunk: Buffer | undefined): void => {
        this.#settle = undefined;
        resolve(chunk);
      };
      this.#settle = settle;
      socket.resume();
      if (MISSES_EVENTS) this.#poll(settle, 0);
    });
  }

  /** Tries to read, ever less often, until the wait that `settle` ends is over. */
  #poll(settle: (chunk: Buffer) => void, tries: number): void {
    const look = (): void => {
      if (this.#settle !== settle) return;
      const chunk = this.readNow();
      if (chunk === undefined) this.#poll(settle, tries + 1);
      else {
        this.#socket?.pause();
        settle(chunk);
      }
    };
    if (tries < EAGER_POLLS) setImmediate(look);
    else setTimeout(look, Math.min(tries - EAGER_POLLS, LONGEST_POLL_MS));
  }

  stopWaiting(): void {
    if (!this.#hasEnded) this.#socket?.pause();
    this.#settle?.(undefined);
  }

  /** What is there now. The chunk is empty at the end, and undefined when a writer has yet to write. */
  readNow(): Buffer | undefined {
    try {
      return this.#buffer.subarray(0, this.#hasEnded ? 0 : readSync(this.fd, this.#buffer));
    } catch (error) {
      return isTransient(error) ? undefined : Buffer.alloc(0);
    }
  }

  close(): void {
    this.#hasEnded = true;
    if (this.#socket === undefined) closeSync(this.fd);
    else this.#socket.destroy();
  }
}
