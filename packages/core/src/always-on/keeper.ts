import type { Size } from "../exec";
import { type Ending, lastReuse, leaveGap, publishInbox, recoverCaptures, withdrawNewest } from "../store";
import type { Channel } from "./channel";
import type { LineOutput } from "./line-output";
import { historyStamp, newestCapture, valueOfCapture, valueOfOutput } from "./newest";

/** Long enough for the shell to draw its prompt, and far shorter than any program takes to start and look. */
const AFTER_PROMPT_MS = 3;
/** What a line may print beyond the capture that it saved itself, and still count as saved. */
const SLACK = 256;
/** How long after a line began the proxy may hear of it. */
const LATE_MS = 200;

/** Puts one terminal's finished lines in the store, and keeps $CMDOUTPUT equal to its newest capture. */
export class Keeper {
  dir: string;
  terminal = "";
  readonly #channel: Channel;
  /** The state of the terminal's history that $CMDOUTPUT stands for. */
  #stamp = -1;
  #deferred: { save: () => void; timer: NodeJS.Timeout } | undefined;

  constructor(dir: string, channel: Channel) {
    this.dir = dir;
    this.#channel = channel;
  }

  /** Follows a shell to another store. What its terminal has there is older than its last line, so it gets a gap. */
  moveTo(dir: string, terminal: string): void {
    if (dir === this.dir) return;
    this.settle();
    const isFirstPrompt = this.terminal === "";
    this.dir = dir;
    this.terminal = terminal;
    this.#stamp = -1;
    if (!isFirstPrompt) this.skip("this shell has since changed to another store");
  }

  /** Brings $CMDOUTPUT up to date with what others have saved. A nested shell is another terminal. */
  refresh(terminal: string = this.terminal, isForced = false): void {
    if (terminal !== this.terminal || isForced) this.settle();
    if (this.#deferred !== undefined) return;
    const stamp = this.#settledStamp(terminal);
    if (terminal === this.terminal && stamp === this.#stamp && !isForced) return;
    this.terminal = terminal;
    this.#stamp = stamp;
    this.#channel.setOutput(stamp === 0 ? undefined : valueOfCapture(newestCapture(this.dir, terminal)));
  }

  /** Publishing the inbox adds to the history, and must not be taken for a new capture later. */
  #settledStamp(terminal: string = this.terminal): number {
    publishInbox(this.dir);
    return historyStamp(this.dir, terminal);
  }

  /** Whether a capture that the proxy did not make has ended in this terminal since it last looked. */
  get isBehind(): boolean {
    return historyStamp(this.dir, this.terminal) !== this.#stamp;
  }

  /** Whether a runner that began after `since` has saved a capture: any at all, or one that accounts for `bytes`. */
  wasSavedWithin(since: number, bytes?: number): boolean {
    // Ctrl-C on `slow | catch` leaves a capture that nobody has published yet.
    if (bytes === undefined) recoverCaptures(this.dir);
    const record = this.isBehind ? newestCapture(this.dir, this.terminal)?.record : undefined;
    if (record === undefined) return false;
    const began = lastReuse(this.dir, this.terminal) ?? Date.parse(record.start);
    // The proxy may hear of a line only after its runner has begun, so a line that names one is not asked.
    if (bytes !== undefined && began < since - LATE_MS) return false;
    return (bytes ?? 0) <= 2 * (record.sizes.stdout + record.sizes.stderr) + SLACK;
  }

  /** Output that is still in memory is written just after the shell has had its answer. */
  keep(output: LineOutput, size: Size, ending: Ending): void {
    const { held } = output;
    if (held === undefined) {
      output.save(ending);
      this.refresh(this.terminal, true);
      return;
    }
    this.#channel.setOutput(output.masked > 0 || ending.caveat ? undefined : valueOfOutput(held, size));
    withdrawNewest(this.dir, this.terminal);
    this.#deferred = { save: () => output.save(ending), timer: setTimeout(() => this.settle(), AFTER_PROMPT_MS) };
  }

  /** Writes what `keep` has put off. */
  settle(): void {
    const deferred = this.#deferred;
    if (deferred === undefined) return;
    this.#deferred = undefined;
    clearTimeout(deferred.timer);
    deferred.save();
    this.#stamp = this.#settledStamp();
  }

  skip(why: string): void {
    this.settle();
    this.#channel.setOutput(undefined);
    leaveGap(this.dir, { terminal: this.terminal }, `was skipped: ${why}`);
    this.#stamp = this.#settledStamp();
  }
}
