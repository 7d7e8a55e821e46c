import { closeSync, constants, openSync, readSync } from "node:fs";
import type { SocketConstructorOpts } from "node:net";
import { isatty, ReadStream } from "node:tty";
import { attempt, isTransient } from "../../system";
import type { PtyAddon } from "./addon";
import { InputQueue } from "./input-queue";
import type { Master } from "./master";
import { copyWindowSize, copyWindowSizeSync } from "./window-size";

export interface Size {
  columns: number;
  rows: number;
}

/** Takes a chunk, which is valid until it returns or its promise settles. Reading waits for that promise. */
export type Consumer = (chunk: Buffer) => Promise<unknown> | undefined;

/** What the next terminal takes in one write. With more, the command would stand still while the rest goes out. */
const GATHERED = 8 * 1024;
/** A pty gives about 4 KiB a read. After a much shorter one, asking again would only find it empty. */
const BULK = 1024;
/** More than a pty can hold, so only a writer left in the background gets this far. */
const LONGEST_DRAIN = 1024 * 1024;

const visibleDescriptor = (): number | undefined => [1, 2].find((fd) => isatty(fd));

/** The master side of a new pseudo-terminal. */
export class Pty {
  readonly path: string;
  readonly master: number;
  readonly input: InputQueue;
  readonly #addon: PtyAddon;
  readonly #buffer = Buffer.allocUnsafe(GATHERED);
  readonly #stream: ReadStream;
  /** Held open, because libuv takes the hang-up after the last close for the end, and drops what is unread. */
  #slave: number | undefined;
  #consume: Consumer = () => undefined;
  #busy: Promise<unknown> | undefined;
  #resized = Promise.resolve();
  #isDraining = false;

  /** It owns the master from here on, and closes it if it throws. */
  constructor(addon: PtyAddon, { fd: master, path }: Master) {
    this.#addon = addon;
    this.master = master;
    this.path = path;
    this.input = new InputQueue(master);
    try {
      this.#slave = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
    } catch (error) {
      closeSync(master);
      throw error;
    }
    const onread = { buffer: this.#buffer, callback: (count: number): boolean => this.#onRead(count) };
    this.#stream = new ReadStream(master, { onread } as SocketConstructorOpts).on("error", () => {});
  }

  get isClosed(): boolean {
    return this.#stream.destroyed;
  }

  /** Starts reading. */
  pump(consume: Consumer): void {
    this.#consume = consume;
    this.#stream.resume();
  }

  /** Bytes read, or 0 when there are none yet, or -1 when nothing has the terminal open. */
  #readAt(offset: number): number {
    const { stackTraceLimit } = Error;
    // The trace of each EAGAIN would cost more than the read.
    Error.stackTraceLimit = 0;
    try {
      return this.isClosed ? -1 : readSync(this.master, this.#buffer, offset, GATHERED - offset, null) || -1;
    } catch (error) {
      return isTransient(error) ? 0 : -1;
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  }

  #onRead(count: number): boolean {
    let filled = count;
    for (let more = count >= BULK ? 1 : 0; more > 0 && filled <= GATHERED - BULK; filled += Math.max(more, 0)) {
      more = this.#readAt(filled);
    }
    this.#busy = this.#consume(this.#buffer.subarray(0, filled))?.then(() => {
      if (!this.#isDraining && !this.isClosed) this.#stream.resume();
    });
    return this.#busy === undefined;
  }

  /** After the command has ended: passes on what is left. Returns true when another process still has it open. */
  async drain(): Promise<boolean> {
    this.#isDraining = true;
    this.#stream.pause();
    await this.#busy;
    const pass = async (): Promise<number> => {
      for (let total = 0; total < LONGEST_DRAIN; ) {
        const count = this.#readAt(0);
        if (count <= 0) return count;
        await this.#consume(this.#buffer.subarray(0, count));
        total += count;
      }
      return 0;
    };
    await pass();
    this.#closeSlave();
    return (await pass()) === 0;
  }

  /** Takes the size of the terminal that a person is looking at, with its pixels, which the addon would set to 0. */
  resize(size: Size): void {
    const visible = visibleDescriptor();
    if (!this.isClosed && (visible === undefined || !copyWindowSizeSync(visible, this.master))) this.#setCells(size);
  }

  /** The same without blocking. Each waits for the one before it, so the last size stays. */
  resizeInTurn(size: Size): Promise<void> {
    this.#resized = this.#resized.then(async () => {
      const visible = visibleDescriptor();
      if (this.isClosed) return;
      if (visible === undefined || !(await copyWindowSize(visible, this.master))) this.#setCells(size);
    });
    return this.#resized;
  }

  #setCells({ columns, rows }: Size): void {
    if (!this.isClosed) attempt(() => this.#addon.resize(this.master, columns, rows));
  }

  #closeSlave(): void {
    if (this.#slave !== undefined) closeSync(this.#slave);
    this.#slave = undefined;
  }

  /** Hangs up on whatever still runs there. */
  close(): void {
    this.input.close();
    this.#closeSlave();
    this.#stream.destroy();
  }
}
