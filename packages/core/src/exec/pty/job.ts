import type { Duplex } from "node:stream";
import { type ExitStatus, statusOfShell } from "../../system";
import { signalGroup } from "./process-group";

/** `"$@"`, as `fg` prints it in one shell or another. */
const JOB_TEXT = /^"?\$\{?@\}?"?$/;

/** A command that `planAsJob` started, as its session's leader reports it. */
export class Job {
  onStop: () => void = () => this.resume();
  /** The command's pid, or undefined when the leader has ended and never ran it. */
  readonly started: Promise<number | undefined>;
  readonly #control: Duplex;
  readonly #closed: Promise<unknown>;
  #pid: number | undefined;
  #sawReport = false;
  #isOver = false;

  constructor(control: Duplex) {
    this.#control = control;
    this.#closed = new Promise((resolve) => control.on("close", resolve)).then(() => {
      this.#isOver = true;
    });
    this.started = new Promise((resolve) => {
      let partial = "";
      control.on("data", (chunk: Buffer) => {
        const lines = (partial + chunk).split("\n");
        partial = lines.pop() ?? "";
        for (const line of lines) this.#onLine(line);
        if (this.#pid !== undefined) resolve(this.#pid);
      });
      this.#closed.then(() => resolve(undefined));
    });
  }

  #onLine(line: string): void {
    this.#sawReport = false;
    if (line === "stopped") this.onStop();
    else if (/^pid \d+$/.test(line)) this.#pid ??= Number(line.slice(4));
    // bash reports a death by SIGINT as an empty line.
    else this.#sawReport = !JOB_TEXT.test(line);
  }

  /** Signals the job's process group, once there is one. After the job's end its number may be another's. */
  kill(signal: NodeJS.Signals): void {
    if (this.#pid === undefined) this.started.then((pid) => pid !== undefined && this.kill(signal));
    else if (!this.#isOver) signalGroup(this.#pid, signal);
  }

  resume(): void {
    this.#control.write("\n");
  }

  /** The job's status, from the leader's. A shell dies with a job that dies of SIGINT, and is silent on SIGPIPE. */
  async statusFrom(leader: ExitStatus): Promise<ExitStatus> {
    await this.#closed;
    if (leader.signal !== null || leader.exitCode === null) return leader;
    const asSignal = statusOfShell(leader.exitCode);
    return this.#sawReport || asSignal.signal === "SIGPIPE" ? asSignal : leader;
  }
}
