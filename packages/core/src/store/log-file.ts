import { closeSync, openSync } from "node:fs";
import { attempt, encodeBytes, reasonOf, writeAll } from "../system";

/** A file of the user's that gains `$ command` and its output. It follows their umask. A fault is one warning. */
export class LogFile {
  readonly #path: string;
  readonly #warn: (message: string) => void;
  #fd: number | undefined;
  #hasFailed = false;
  #isMidLine = false;

  constructor(path: string, warn: (message: string) => void) {
    this.#path = path;
    this.#warn = warn;
  }

  begin(command: string): void {
    this.write(encodeBytes(`$ ${command}\n`));
  }

  write(chunk: Uint8Array): void {
    if (this.#hasFailed || chunk.length === 0) return;
    try {
      this.#fd ??= openSync(this.#path, "a");
      writeAll(this.#fd, chunk);
      this.#isMidLine = chunk.at(-1) !== 0x0a;
    } catch (error) {
      this.#hasFailed = true;
      const reason = reasonOf(error);
      this.#warn(`log not written: ${reason.includes(this.#path) ? reason : `${reason} (${this.#path})`}`);
    }
  }

  /** Ends the entry on a line of its own. */
  close(): void {
    if (this.#isMidLine) this.write(Buffer.from("\n"));
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) attempt(() => closeSync(fd));
  }
}
