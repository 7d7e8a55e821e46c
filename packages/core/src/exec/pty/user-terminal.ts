import { openSync, readFileSync } from "node:fs";
import type { SocketConstructorOpts } from "node:net";
import { isatty, ReadStream } from "node:tty";
import { attempt, childProcesses, systemProgram } from "../../system";
import type { Consumer, Size } from "./pty";
import { stty } from "./stty";

const DEVICE = "/dev/tty";

/** Only the foreground job of a terminal may read it or change its settings. */
export function isInForeground(): boolean {
  const stat = attempt(() => readFileSync("/proc/self/stat", "latin1"));
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  if (fields !== undefined) return fields[2] === fields[5];
  const args = ["-o", "pgid=", "-o", "tpgid=", "-p", String(process.pid)];
  const listed = attempt(() => childProcesses().execFileSync(systemProgram("ps"), args, { encoding: "utf8" }));
  return /^\s*(\d+)\s+\1\s*$/.test(listed ?? "");
}

/** The size of the terminal that a person is looking at, if there is one. */
export function visibleSize(): Size | undefined {
  const stream = isatty(1) ? process.stdout : isatty(2) ? process.stderr : undefined;
  return stream && { columns: stream.columns ?? 0, rows: stream.rows ?? 0 };
}

let shared: UserTerminal | undefined;

/** The terminal that a person sits at. While it is taken, every key and every byte passes it untouched. */
export class UserTerminal {
  /** What `stty -g` said before it was taken. */
  settings = "";
  readonly #stream: ReadStream;
  #onKeys: Consumer | undefined;
  #onHangup: (() => void) | undefined;
  #onResize = (): void => {};
  #isClaimed = false;
  #wasTaken = false;

  private constructor() {
    const buffer = Buffer.allocUnsafe(16 * 1024);
    const callback = (count: number): boolean =>
      this.#onKeys?.(buffer.subarray(0, count))?.then(() => this.#onKeys && this.#stream.resume()) === undefined;
    // A ReadStream can write too, and unlike a WriteStream it does not block on a slow terminal.
    this.#stream = new ReadStream(openSync(DEVICE, "r+"), { onread: { buffer, callback } } as SocketConstructorOpts);
    for (const event of ["end", "error"]) this.#stream.on(event, () => this.#onHangup?.());
  }

  /** Undefined unless stdout is this process's terminal, and nobody else is using it. End with `giveUp`. */
  static claim(): UserTerminal | undefined {
    if (!isatty(1) || !isInForeground()) return undefined;
    shared ??= new UserTerminal();
    if (shared.#isClaimed) return undefined;
    shared.settings = stty(DEVICE, "-g");
    shared.#isClaimed = true;
    return shared;
  }

  take(onKeys: Consumer, onResize: (size: Size) => void, onHangup: () => void): void {
    stty(DEVICE, "raw", "-echo", "-iexten");
    this.#onKeys = onKeys;
    this.#onHangup = onHangup;
    // A new pty has the size already, so our own signal below need not cost a second copy.
    const size = visibleSize();
    let passed = this.#wasTaken ? undefined : size;
    this.#wasTaken = true;
    this.#onResize = () => {
      const { columns, rows } = process.stdout;
      if (passed?.columns !== columns || passed.rows !== rows) onResize({ columns, rows });
      passed = undefined;
    };
    // Not stdout's "resize" event, which is silent when only the pixels change. Its own listener comes before this.
    process.on("SIGWINCH", this.#onResize);
    // Node reads the size only on this signal, and a job that was stopped or in the background has missed it.
    process.kill(process.pid, "SIGWINCH");
    process.on("exit", this.release);
    this.#stream.resume();
  }

  /** Puts the settings back. */
  readonly release = (): void => {
    if (this.#onKeys === undefined) return;
    this.#onKeys = this.#onHangup = undefined;
    this.#stream.pause();
    process.off("SIGWINCH", this.#onResize);
    process.off("exit", this.release);
    attempt(() => stty(DEVICE, this.settings));
  };

  giveUp(): void {
    this.release();
    this.#isClaimed = false;
  }

  /** The bytes must stay as they are until `flushed` says that they have gone. */
  write(bytes: Uint8Array): void {
    if (bytes.length > 0 && this.#stream.writable) this.#stream.write(bytes);
  }

  /** Undefined when everything written has gone already. */
  flushed(): Promise<unknown> | undefined {
    if (this.#stream.writableLength === 0 || !this.#stream.writable) return undefined;
    return new Promise((resolve) => this.#stream.write("", resolve));
  }
}
