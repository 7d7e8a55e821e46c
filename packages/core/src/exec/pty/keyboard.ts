import { setTimeout as pause } from "node:timers/promises";
import type { Show } from "../pipes/relay";
import type { EchoFilter } from "./echo";
import type { ForegroundWatch } from "./foreground";
import type { Job } from "./job";
import { ownGroup, signalGroup } from "./process-group";
import type { Pty } from "./pty";
import { showJobName } from "./shown-name";
import { returnUnreadKeys } from "./typed-ahead";
import { RAW, USER_DEVICE, type UserTerminal } from "./user-terminal";

const CR = 0x0d;
/** A shell's `fg` sends no signal to a job that is already running. */
const FOREGROUND_POLL_MS = 200;
/** Time for a full-screen program's last output to be shown, and for a signal to arrive. */
const SETTLE_MS = 20;

/**
 * Passes a person's keys and window size to a job, and stops when it stops.
 *
 * Other programs may print to the person's terminal meanwhile, and need it to go on turning LF into CR LF. So it does,
 * and the CR that the job's terminal has added is taken out. That ends when the job sends an LF that must stay alone.
 */
export class Keyboard {
  readonly #user: UserTerminal;
  readonly #pty: Pty;
  readonly #job: Job;
  readonly #echo: Pick<EchoFilter, "typed">;
  #watch: ForegroundWatch | undefined;
  #poll: NodeJS.Timeout | undefined;
  /** Changes of the terminal's settings, one after the other. */
  #turn: Promise<unknown> = Promise.resolve();
  #isTaken = false;
  #addsReturns = true;
  #wasTypedAt = false;
  #isOver = false;

  constructor(user: UserTerminal, pty: Pty, job: Job, echo: Pick<EchoFilter, "typed">) {
    this.#user = user;
    this.#pty = pty;
    this.#job = job;
    this.#echo = echo;
  }

  /** Makes the terminal raw. Call before the job starts: if this fails, the job could never be answered. */
  async prepare(): Promise<void> {
    await this.#user.change([...RAW, "opost", "onlcr"]);
    this.#isTaken = true;
  }

  lend(pid: number): void {
    this.#watch = showJobName(pid);
    this.#job.onStop = () => void this.#inTurn(() => this.#stop());
    this.#listen();
  }

  #inTurn(step: () => Promise<unknown>): Promise<unknown> {
    this.#turn = this.#turn.then(step).catch(() => {});
    return this.#turn;
  }

  #listen(): void {
    const onKeys = (keys: Buffer): Promise<void> | undefined => {
      this.#wasTypedAt = true;
      this.#watch?.stir();
      this.#echo.typed(keys);
      return this.#pty.input.type(keys);
    };
    this.#user.listen(
      onKeys,
      (size) => void this.#pty.resizeInTurn(size),
      () => this.#job.kill("SIGHUP"),
    );
  }

  async #stop(): Promise<void> {
    clearTimeout(this.#poll);
    await pause(SETTLE_MS);
    await this.#user.restore();
    this.#isTaken = false;
    this.#addsReturns = true;
    // Our own group stops, as the terminal would have made it. This goes on after `fg` or `bg`.
    signalGroup((await ownGroup()).id, "SIGTSTP");
    await pause(SETTLE_MS);
    await this.#takeAgain().finally(() => this.#job.resume());
  }

  async #takeAgain(): Promise<void> {
    const { isInForeground } = await ownGroup();
    if (this.#isOver) return;
    if (isInForeground) return this.prepare().then(() => this.#listen());
    this.#poll = setTimeout(() => this.#inTurn(() => this.#takeAgain()), FOREGROUND_POLL_MS);
  }

  /** Wraps `show`, so that the screen gets the very bytes that the job's terminal gave. */
  showing(show: Show): Show {
    let followsReturn = false;
    return async (stream, chunk) => {
      if (!this.#addsReturns) return show(stream, chunk);
      const text = chunk.toString("latin1");
      const hasLoneFeed = /[^\r]\n/.test(text) || (text.startsWith("\n") && !followsReturn);
      followsReturn = chunk.at(-1) === CR;
      if (!hasLoneFeed || !this.#isTaken) return show(stream, Buffer.from(text.replaceAll("\r\n", "\n"), "latin1"));
      await this.#inTurn(async () => {
        if (!this.#isTaken) return;
        await this.#user.change(["-opost"]);
        this.#addsReturns = false;
      });
      return show(stream, chunk);
    };
  }

  /** After the job's end: stops passing keys, and hands back those that it never read. False when some were lost. */
  async takeBack(): Promise<boolean> {
    this.#isOver = true;
    await this.#turn;
    clearTimeout(this.#poll);
    this.#watch?.stop();
    this.#user.stopListening();
    return !(this.#wasTypedAt && this.#isTaken) || returnUnreadKeys(this.#pty.path, USER_DEVICE);
  }
}
