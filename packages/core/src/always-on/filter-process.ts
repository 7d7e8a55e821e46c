import type { ChildProcessWithoutNullStreams } from "node:child_process";
import { type Size, shellCommand, userEnvironment } from "../exec";
import { attempt, childProcesses } from "../system";
import { Cleaner } from "../text";
import type { Screen } from "./display";

const PATIENCE_MS = 10_000;

/** One run of the user's filter. It reads clean text, and what it prints goes to the screen. */
export class FilterProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #cleaner: Cleaner;
  readonly #ended: Promise<number | null>;
  #deadline: NodeJS.Timeout | undefined;

  constructor(line: string, size: Size) {
    const [shell = "", ...args] = shellCommand(`exec 2>&1\n${line}`);
    // A session of its own keeps it from the terminal, and lets all of it be ended at once.
    this.#child = childProcesses().spawn(shell, args, { env: userEnvironment(), detached: true });
    this.#child.stdin.on("error", () => {});
    this.#child.stderr.resume();
    this.#cleaner = new Cleaner(size);
    this.#ended = new Promise((resolve) => this.#child.on("error", () => resolve(127)).on("exit", resolve));
  }

  write(bytes: Buffer): void {
    this.#child.stdin.write(Buffer.concat([Buffer.from(this.#cleaner.push(bytes)), this.#cleaner.flush()]));
  }

  /** Undefined when it can take more. */
  drained(): Promise<unknown> | undefined {
    const { stdin } = this.#child;
    return stdin.writableNeedDrain ? new Promise((resolve) => stdin.write("", resolve)) : undefined;
  }

  end(): void {
    this.#child.stdin.end(this.#cleaner.end());
    this.#deadline = setTimeout(() => this.kill(), PATIENCE_MS).unref();
  }

  kill(): void {
    const { pid, stdout, exitCode, signalCode } = this.#child;
    if (pid !== undefined && exitCode === null && signalCode === null) attempt(() => process.kill(-pid, "SIGKILL"));
    stdout.destroy();
  }

  /** Shows all that it prints, and returns its exit code, or null when it had to be ended. */
  async showOn(screen: Screen): Promise<number | null> {
    try {
      for await (const chunk of this.#child.stdout) {
        // The terminal is raw, so nothing else adds the carriage returns.
        screen.write(Buffer.from((chunk as Buffer).toString("latin1").replaceAll("\n", "\r\n"), "latin1"));
        await screen.flushed();
        this.#deadline?.refresh();
      }
    } catch {
      // It was ended.
    }
    const exitCode = await this.#ended;
    clearTimeout(this.#deadline);
    return exitCode;
  }
}
