import { readlinkSync } from "node:fs";
import { attempt, type ListedProcess, processStat, sendSignal, withProcesses } from "../system";

/** A bound for a tree that forks faster than it can be stopped. */
const MOST_ROUNDS = 20;

function outputOf(pid: number | "self", fd: number): string | undefined {
  return attempt(() => readlinkSync(`/proc/${pid}/fd/${fd}`).replace(/ \(deleted\)$/, ""));
}

/**
 * A command and its descendants, found by looking at the system's processes. A process group or a variable of its own
 * would be simpler, but the command would notice: the first costs it the terminal and Ctrl-C.
 */
export class ProcessTree {
  readonly #root: number;
  readonly #isRunning: () => boolean;
  readonly #startTime: number;
  readonly #outputs: string[];
  /** The start time of each member seen so far, which stays one after its parent has died. */
  readonly #known = new Map<number, number>();

  /** `outputs` are our descriptors for the pipes that only this command was given. */
  constructor(root: number, isRunning: () => boolean, outputs: readonly number[]) {
    this.#root = root;
    this.#isRunning = isRunning;
    this.#startTime = processStat(root)?.startTime ?? Number.POSITIVE_INFINITY;
    this.#outputs = outputs.flatMap((fd) => outputOf("self", fd) ?? []);
  }

  /** This finds an orphan. An older process is none of ours, though it may have been sent the pipe, as ssh's master is. */
  #writesToOurPipe({ pid, startTime }: ListedProcess): boolean {
    if (this.#outputs.length === 0 || startTime < this.#startTime) return false;
    return [1, 2].some((fd) => this.#outputs.includes(outputOf(pid, fd) ?? ""));
  }

  #membersAmong(processes: readonly ListedProcess[]): ListedProcess[] {
    const others = processes.filter(({ pid }) => pid !== process.pid);
    const members = new Set(
      others.filter(
        (each) =>
          this.#known.get(each.pid) === each.startTime ||
          (each.pid === this.#root && this.#isRunning()) ||
          this.#writesToOurPipe(each),
      ),
    );
    // The loop also visits what it adds. A group or session has the pid of the process that founded it.
    for (const { pid, startTime } of members) {
      this.#known.set(pid, startTime);
      for (const each of others) if ([each.parent, each.group, each.session].includes(pid)) members.add(each);
    }
    return [...members];
  }

  /** Gives `step` the members that are alive now. */
  withMembers(step: (members: ListedProcess[]) => void): void {
    withProcesses((processes) => step(this.#membersAmong(processes)));
  }

  /** Stops every member first, so that none can start a child between being listed and being killed. */
  #stopThenKill(stopped: readonly ListedProcess[], round: number, done: (count: number) => void): void {
    this.withMembers((members) => {
      const pids = new Set(stopped.map(({ pid }) => pid));
      const all = [...stopped, ...members.filter((each) => !pids.has(each.pid) && sendSignal(each, "SIGSTOP"))];
      if (all.length > stopped.length && round < MOST_ROUNDS) this.#stopThenKill(all, round + 1, done);
      else done(all.filter((each) => sendSignal(each, "SIGKILL")).length);
    });
  }

  /** `done` gets the number of processes that were signalled. */
  signal(signal: NodeJS.Signals, done: (count: number) => void): void {
    if (signal === "SIGKILL") this.#stopThenKill([], 0, done);
    else this.withMembers((members) => done(members.filter((each) => sendSignal(each, signal)).length));
  }
}
