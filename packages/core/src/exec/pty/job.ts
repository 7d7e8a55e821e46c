import type { Duplex } from "node:stream";
import { attempt, type ExitStatus, statusOfShell } from "../../system";

/** A command that `planAsJob` started, as its session's leader reports it. */
export class Job {
  onStop: () => void = () => this.resume();
  onStart: (pid: number) => void = () => {};
  readonly #control: Duplex;
  readonly #closed: Promise<unknown>;
  #pid: number | undefined;
  #early: NodeJS.Signals[] = [];
  #sawReport = false;

  constructor(control: Duplex) {
    this.#control = control;
    this.#closed = new Promise((resolve) => control.on("close", resolve));
    control.on("data", (chunk: Buffer) => {
      for (const line of chunk.toString().split("\n").filter(Boolean)) this.#onLine(line);
    });
  }

  #onLine(line: string): void {
    this.#sawReport = line !== "stopped" && !line.startsWith("pid ");
    if (line === "stopped") this.onStop();
    if (!line.startsWith("pid ")) return;
    this.#pid = Number(line.slice(4));
    this.onStart(this.#pid);
    for (const signal of this.#early.splice(0)) this.kill(signal);
  }

  /** Signals the job's process group. */
  kill(signal: NodeJS.Signals): void {
    const pid = this.#pid;
    if (pid === undefined) this.#early.push(signal);
    else attempt(() => process.kill(-pid, signal));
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
