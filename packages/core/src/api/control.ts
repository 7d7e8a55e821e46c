import { sendSignal } from "../system";
import type { CaptureOptions } from "./capture";
import { ProcessTree } from "./process-tree";

/** A command that has been started. */
export interface Command {
  pid: number | undefined;
  kill(signal: NodeJS.Signals): void;
  /** Our descriptors for the pipes that it writes to. */
  outputs?: readonly number[];
}

const KILL_AFTER_MS = 5000;
const TREE_POLL_MS = 25;

/** Ends one command when its caller says so: by `timeout`, by `signal`, or by the handle's `kill`. */
export class Control {
  /** Which of the caller's limits ended the command. */
  readonly stopped = { timedOut: false, canceled: false };
  /** The first signal that the caller asked for, in any of the three ways. */
  signalled: NodeJS.Signals | undefined;
  readonly #options: Pick<CaptureOptions, "killTree" | "signal" | "timeout">;
  readonly #timers: NodeJS.Timeout[] = [];
  /** Signals that were asked for before there was a command to get them. */
  readonly #early: NodeJS.Signals[] = [];
  #command: Command | undefined;
  #tree: ProcessTree | undefined;
  #hasEnded = false;
  #isEnding = false;
  readonly #cancel = (): void => this.#stop("canceled");

  constructor(options: Pick<CaptureOptions, "killTree" | "signal" | "timeout">) {
    this.#options = options;
    if (options.timeout) this.#timers.push(setTimeout(() => this.#stop("timedOut"), options.timeout));
    options.signal?.addEventListener("abort", this.#cancel);
  }

  get pid(): number | undefined {
    return this.#command?.pid;
  }

  /** Call again when more is known of the command. */
  attach(command: Command): void {
    const { pid, outputs = [] } = command;
    this.#command = command;
    if (this.#options.killTree && pid !== undefined) this.#tree = new ProcessTree(pid, () => !this.#hasEnded, outputs);
    for (const signal of this.#early.splice(0)) this.#send(signal);
  }

  #stop(why: keyof Control["stopped"]): void {
    if (this.kill("SIGTERM")) this.stopped[why] = true;
  }

  #send(signal: NodeJS.Signals): void {
    const [command, tree] = [this.#command, this.#tree];
    if (command === undefined) this.#early.push(signal);
    else if (tree === undefined) command.kill(signal);
    // Where processes cannot be listed, the command itself must still get it.
    else tree.signal(signal, (count) => count === 0 && command.kill(signal));
  }

  /** False when the command has already ended. */
  kill(signal: NodeJS.Signals): boolean {
    if (this.#hasEnded) return false;
    this.signalled ??= signal;
    if (signal === "SIGTERM" && !this.#isEnding)
      this.#timers.push(setTimeout(() => this.#send("SIGKILL"), KILL_AFTER_MS));
    this.#isEnding ||= signal === "SIGTERM" || signal === "SIGKILL";
    this.#send(signal);
    return true;
  }

  /** Call when the command has ended, or will never start. Settles when a tree that is being ended has gone too. */
  async finish(): Promise<void> {
    this.#hasEnded = true;
    this.#options.signal?.removeEventListener("abort", this.#cancel);
    const tree = this.#isEnding ? this.#tree : undefined;
    // It waits neither for a process that it may not signal, nor for ever on one that the kernel holds.
    for (const deadline = Date.now() + 2 * KILL_AFTER_MS; tree !== undefined && Date.now() < deadline; ) {
      const isLeft = await new Promise((answer) =>
        tree.withMembers((all) => answer(all.some((each) => sendSignal(each, 0)))),
      );
      if (!isLeft) break;
      await new Promise((resolve) => setTimeout(resolve, TREE_POLL_MS));
    }
    this.#tree = undefined;
    for (const timer of this.#timers) clearTimeout(timer);
  }
}
