import { type CaptureRecord, offerForReuse } from "../../store";
import { attempt, markProcess, uptimeMs } from "../../system";
import type { Show } from "../pipes/relay";
import { type Claim, HEARTBEAT_MS, passClaim, releaseClaim, renewClaim } from "./claim";
import { describeFiles } from "./key";
import { type Idle, inputSince } from "./stdin";

/** A turn as JSON, in which form it passes to another process. */
export interface Ticket {
  dir: string;
  key: string;
  /** Absent when another caller is running the command too. */
  claim?: Claim;
  cwd: string;
  keyFiles: readonly string[];
  /** What those held before the run. */
  files: readonly string[];
  idle?: Idle;
}

const LONGEST_STALL_MS = 2000;
const ENDING_SIGNALS = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP"] as const;

/** A run whose output is to be offered for reuse, and for which others may be waiting. */
export class Turn {
  readonly #ticket: Ticket;
  readonly #heartbeat: NodeJS.Timeout;
  #showingSince: number | undefined;
  #isSpoiled = false;

  constructor(ticket: Ticket) {
    this.#ticket = ticket;
    this.#heartbeat = setInterval(() => this.#beat(), HEARTBEAT_MS).unref();
  }

  #beat(): void {
    // Our reader may be a pager that was left open, or may itself be waiting for one of those who wait for us.
    if (uptimeMs() - (this.#showingSince ?? uptimeMs()) > LONGEST_STALL_MS) this.#release();
    else if (this.#ticket.claim) renewClaim(this.#ticket.claim);
  }

  #release(): void {
    clearInterval(this.#heartbeat);
    if (this.#ticket.claim) releaseClaim(this.#ticket.claim);
  }

  /** For the process that is going to run the command. Should that never start, the claim lapses. */
  handOver(): Ticket {
    const { dir, claim } = this.#ticket;
    clearInterval(this.#heartbeat);
    if (claim) passClaim(dir, claim, {});
    return this.#ticket;
  }

  /** Takes a turn that was handed over. The command runs in or below the process `command`. */
  adopt(command?: number): this {
    const { dir, claim } = this.#ticket;
    if (claim) passClaim(dir, claim, { process: markProcess(), command });
    return this;
  }

  /** Lets the turn see when the reader of the output stalls. */
  watch(show: Show): Show {
    return async (stream, chunk) => {
      this.#showingSince = uptimeMs();
      await show(stream, chunk).finally(() => {
        this.#showingSince = undefined;
      });
    };
  }

  /** A command that is told to stop may still end with status 0, as ping does. */
  readonly #spoil = (): void => {
    this.#isSpoiled = true;
  };

  /** For a process that passes signals on to its command. */
  watchSignals(): this {
    for (const signal of ENDING_SIGNALS) process.on(signal, this.#spoil);
    return this;
  }

  /** Says how the run's input was not that of its key, if it was not. */
  #otherInput(): string | undefined {
    const { dir, cwd, keyFiles, files, idle } = this.#ticket;
    const now = attempt(() => describeFiles(keyFiles, cwd, dir));
    const changed = keyFiles.find((_, at) => now?.[at] !== files[at]);
    return changed === undefined ? idle && inputSince(idle) : `${changed} changed while it ran`;
  }

  /** Call however the run has ended. It never throws. Returns why a success cannot be reused, if only it can tell. */
  end(record?: CaptureRecord): string | undefined {
    const { dir, key } = this.#ticket;
    for (const signal of ENDING_SIGNALS) process.off(signal, this.#spoil);
    const isSuccess = record?.exitCode === 0 && !this.#isSpoiled;
    const obstacle = isSuccess ? this.#otherInput() : undefined;
    if (isSuccess && obstacle === undefined) attempt(() => offerForReuse(dir, key, record));
    this.#release();
    return obstacle;
  }
}
