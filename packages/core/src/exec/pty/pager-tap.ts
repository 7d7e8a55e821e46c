import { constants, openSync, readSync, unlinkSync } from "node:fs";
import { Socket, type SocketConstructorOpts } from "node:net";
import { attempt } from "../../system";

/** Takes a piece of the text that a pager is fed. The bytes are valid until it returns. */
export type Feed = (bytes: Buffer) => void;

interface Copy {
  fd: number;
  socket: Socket;
  /** Undefined when the text is not wanted. It is still read, or the pager would wait for it. */
  feed: Feed | undefined;
}

/** The record's caveat when a pager's text is not whole. */
export const PAGER_LEFT = "its pager was left before the end of the text";

/**
 * Reads the copies that pagers' stand-ins make (see shell/pager.sh). A stand-in says `pager PID` in a mark, writes
 * to the FIFO `pager.PID` in the terminal's private folder, and then says `paged PID whole` or `paged PID cut`.
 */
export class PagerTap {
  readonly #folder: string;
  readonly #copies = new Map<number, Copy>();
  readonly #buffer = Buffer.allocUnsafe(64 * 1024);

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** While a wanted pager runs, what the terminal gets is its drawing. */
  get isFeeding(): boolean {
    if (this.#copies.size === 0) return false;
    return [...this.#copies.values()].some(({ feed }) => feed !== undefined);
  }

  open(pid: string, feed: Feed | undefined): void {
    const path = `${this.#folder}/pager.${Number(pid)}`;
    // For writing too, or the FIFO would seem to end before the stand-in has opened it.
    const fd = attempt(() => openSync(path, constants.O_RDWR | constants.O_NONBLOCK));
    if (fd === undefined) return;
    this.#copies.get(Number(pid))?.socket.destroy();
    const callback = (count: number): boolean => {
      copy.feed?.(this.#buffer.subarray(0, count));
      return true;
    };
    const options = { fd, readable: true, writable: false, onread: { buffer: this.#buffer, callback } };
    const socket = new Socket(options as SocketConstructorOpts).on("error", () => {});
    const copy: Copy = { fd, socket: socket.unref(), feed };
    this.#copies.set(Number(pid), copy);
  }

  #drain({ fd, feed }: Copy): void {
    // A FIFO holds 64 KiB or so, and one that is still being written must not keep us here.
    for (let round = 0; round < 32; round++) {
      const count = attempt(() => readSync(fd, this.#buffer)) ?? 0;
      if (count === 0) return;
      feed?.(this.#buffer.subarray(0, count));
    }
  }

  /** Returns whether this pager's text was wanted. */
  close(pid: string): boolean {
    const copy = this.#copies.get(Number(pid));
    if (copy === undefined) return false;
    this.#drain(copy);
    copy.socket.destroy();
    this.#copies.delete(Number(pid));
    attempt(() => unlinkSync(`${this.#folder}/pager.${Number(pid)}`));
    return copy.feed !== undefined;
  }

  /** The capture is over. Returns true if a pager's text is not, as after Ctrl-Z. */
  detach(): boolean {
    const { isFeeding } = this;
    for (const copy of this.#copies.values()) {
      this.#drain(copy);
      copy.feed = undefined;
    }
    return isFeeding;
  }

  closeAll(): void {
    for (const pid of this.#copies.keys()) this.close(String(pid));
  }
}
