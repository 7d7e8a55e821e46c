import type { Readable } from "node:stream";
import type { Capture, CaptureRecord, ReadOptions } from "../store";
import { type ExitStatus, OutkeepError } from "../system";

export interface Outcome extends ExitStatus {
  timedOut: boolean;
  canceled: boolean;
}

/** How a command ended, and its saved output. The readers fail with `saveError` when it was not saved. */
export class Run implements Outcome {
  /** As a shell shows it: 126 or 127 when the command could not start, and 128 plus the number after a signal. */
  readonly exitCode: number | null;
  readonly signal: NodeJS.Signals | null;
  readonly timedOut: boolean;
  readonly canceled: boolean;
  readonly id: string | undefined;
  readonly record: CaptureRecord | undefined;
  readonly saveError: OutkeepError | undefined;
  /** No command ran: this is the output of an earlier run, which `ttl` allowed. */
  readonly reused: boolean;
  /** Milliseconds since that run ended, or 0. */
  readonly ageMs: number;
  readonly #saved: Capture | OutkeepError;

  constructor(outcome: Outcome, saved: Capture | OutkeepError, ageMs?: number) {
    this.reused = ageMs !== undefined;
    this.ageMs = ageMs ?? 0;
    this.exitCode = outcome.exitCode;
    this.signal = outcome.signal;
    this.timedOut = outcome.timedOut;
    this.canceled = outcome.canceled;
    this.#saved = saved;
    this.saveError = saved instanceof OutkeepError ? saved : undefined;
    this.record = saved instanceof OutkeepError ? undefined : saved.record;
    this.id = this.record?.id;
  }

  get failed(): boolean {
    return this.exitCode !== 0 || this.timedOut || this.canceled;
  }

  #capture(): Capture {
    if (this.#saved instanceof OutkeepError) throw this.#saved;
    return this.#saved;
  }

  async text(options?: ReadOptions): Promise<string> {
    return this.#capture().text(options);
  }

  async bytes(options?: ReadOptions): Promise<Buffer> {
    return this.#capture().bytes(options);
  }

  async path(options?: ReadOptions): Promise<string> {
    return this.#capture().path(options);
  }

  stream(options?: ReadOptions): Readable {
    return this.#capture().stream(options);
  }

  lines(options?: ReadOptions): AsyncGenerator<string> {
    return this.#capture().lines(options);
  }

  shortfalls(options?: ReadOptions): string[] {
    return this.#capture().shortfalls(options);
  }
}

/** Thrown with `reject: true`. The output is still saved, and `run` reaches it. */
export class CommandError extends OutkeepError {
  override readonly name: string = "CommandError";
  readonly run: Run;
  readonly exitCode: number | null;
  readonly signal: NodeJS.Signals | null;

  constructor(command: string, run: Run) {
    const ended = run.signal ? `was killed by ${run.signal}` : `failed with exit code ${run.exitCode}`;
    super("COMMAND_FAILED", `${command} ${run.timedOut ? "timed out" : run.canceled ? "was canceled" : ended}`);
    this.run = run;
    this.exitCode = run.exitCode;
    this.signal = run.signal;
  }
}
