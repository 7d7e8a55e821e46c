import type { ChildProcess } from "node:child_process";
import { attempt } from "./errors";
import { type ProcessMark, processStat } from "./process";

/** A child of this process, or a process that was marked while it was known to be ours. */
export type SignalTarget = Pick<ChildProcess, "pid" | "exitCode" | "signalCode"> | Pick<ProcessMark, "pid" | "started">;

/** Once a process has been waited for, its pid may be given to a stranger. */
function stillHasItsPid(target: SignalTarget, pid: number): boolean {
  if ("exitCode" in target) return target.exitCode === null && target.signalCode === null;
  return target.started === undefined || processStat(pid)?.started === target.started;
}

/**
 * Signals a process, or with "group" the process group that it leads, and returns whether that was done. Use this
 * and never `child.kill`: Node takes a child that failed to start for pid 0, which means the caller's whole group.
 */
export function sendSignal(
  target: SignalTarget | undefined,
  signal: NodeJS.Signals | number,
  reach?: "group",
): boolean {
  const pid = target?.pid;
  if (target === undefined || pid === undefined || !Number.isInteger(pid) || pid <= 1) return false;
  return stillHasItsPid(target, pid) && attempt(() => process.kill(reach === "group" ? -pid : pid, signal)) === true;
}

/** Signals this process, which in a container may well be pid 1. */
export function raiseSignal(signal: NodeJS.Signals | number): void {
  process.kill(process.pid, signal);
}
