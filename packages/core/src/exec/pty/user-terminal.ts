import { fstatSync, openSync, statSync } from "node:fs";
import type { SocketConstructorOpts } from "node:net";
import { isatty, ReadStream } from "node:tty";
import { attempt } from "../../system";
import { ownGroup, ownGroupSync } from "./process-group";
import type { Consumer, Size } from "./pty";
import { stty, sttySync } from "./stty";

export const USER_DEVICE = "/dev/tty";
export const RAW = ["raw", "-echo", "-iexten"];

/** A script's `cmd &` stays in the foreground group, and gets /dev/null as its stdin. The keys are the script's. */
function isBehindScript(group: number): boolean {
  const isNull = attempt(() => fstatSync(0).isCharacterDevice() && fstatSync(0).rdev === statSync("/dev/null").rdev);
  return isNull === true && group !== process.pid;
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
  #isChanged = false;

  private constructor() {
    const buffer = Buffer.allocUnsafe(16 * 1024);
    const callback = (count: number): boolean =>
      this.#onKeys?.(buffer.subarray(0, count))?.then(() => this.#onKeys && this.#stream.resume()) === undefined;
    // A ReadStream can write too, and unlike a WriteStream it does not block on a slow terminal.
    this.#stream = new ReadStream(openSync(USER_DEVICE, "r+"), {
      onread: { buffer, callback },
    } as SocketConstructorOpts);
    for (const event of ["end", "error"]) this.#stream.on(event, () => this.#onHangup?.());
  }

  /** Undefined unless stdout is this process's terminal, and nobody else is using it. End with `giveUp`. */
  static claim(): UserTerminal | undefined {
    if (!isatty(1) || !ownGroupSync().isInForeground) return undefined;
    shared ??= new UserTerminal();
    if (shared.#isClaimed) return undefined;
    shared.settings = sttySync(USER_DEVICE, "-g");
    shared.#isClaimed = true;
    return shared;
  }

  /** `claim` for one command, without blocking. End with `restore`, then `giveUp`. */
  static async borrow(): Promise<UserTerminal | undefined> {
    const group = isatty(1) ? await ownGroup() : undefined;
    if (!group?.isInForeground || isBehindScript(group.id)) return undefined;
    shared ??= attempt(() => new UserTerminal());
    const user = shared;
    if (user === undefined || user.#isClaimed) return undefined;
    user.#isClaimed = true;
    try {
      user.settings = await stty(USER_DEVICE, "-g");
      return user;
    } catch (error) {
      user.close();
      throw error;
    }
  }

  take(onKeys: Consumer, onResize: (size: Size) => void, onHangup: () => void): void {
    sttySync(USER_DEVICE, ...RAW);
    this.#markChanged();
    this.listen(onKeys, onResize, onHangup);
  }

  #markChanged(): void {
    if (!this.#isChanged) process.on("exit", this.release);
    this.#isChanged = true;
  }

  /** Changes the settings until `restore`, `release` or this process's exit. */
  async change(settings: readonly string[]): Promise<void> {
    this.#markChanged();
    await stty(USER_DEVICE, ...settings);
  }

  listen(onKeys: Consumer, onResize: (size: Size) => void, onHangup: () => void): void {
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
    this.#stream.resume();
  }

  stopListening(): void {
    this.#onKeys = this.#onHangup = undefined;
    this.#stream.pause();
    process.off("SIGWINCH", this.#onResize);
  }

  #markRestored(): void {
    this.#isChanged = false;
    process.off("exit", this.release);
  }

  /** Puts the settings back. */
  readonly release = (): void => {
    this.stopListening();
    if (this.#isChanged) attempt(() => sttySync(USER_DEVICE, this.settings));
    this.#markRestored();
  };

  /** `release` without blocking. If it fails, `release` tries once more. */
  async restore(): Promise<void> {
    this.stopListening();
    if (!this.#isChanged) return;
    await stty(USER_DEVICE, this.settings).then(
      () => this.#markRestored(),
      () => {},
    );
  }

  giveUp(): void {
    this.release();
    this.#isClaimed = false;
  }

  /** `giveUp`, and frees the descriptors, for want of which a run may have failed. */
  close(): void {
    this.giveUp();
    this.#stream.destroy();
    shared = undefined;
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
