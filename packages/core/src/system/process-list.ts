import { readdirSync } from "node:fs";
import { attempt } from "./errors";
import { processStat } from "./process";
import { childProcesses, systemProgram } from "./programs";

export interface ListedProcess {
  pid: number;
  parent: number;
  group: number;
  /** Linux only. */
  session?: number;
  /** When it started, in the system's own unit. With the pid, it tells a process from a later one. */
  startTime: number;
  /** As in a `ProcessMark`. */
  started?: string;
}

function fromProc(): ListedProcess[] {
  return (attempt(() => readdirSync("/proc")) ?? []).flatMap((name) => {
    const stat = /^\d+$/.test(name) ? processStat(Number(name)) : undefined;
    return stat === undefined || stat.zombie ? [] : [{ ...stat, pid: Number(name) }];
  });
}

function fromPs(table: string): ListedProcess[] {
  return Array.from(table.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z ]\S* +(.+)$/gm), ([, pid, parent, group, start]) => ({
    pid: Number(pid),
    parent: Number(parent),
    group: Number(group),
    startTime: Date.parse(`${start} UTC`),
  }));
}

/** Gives `step` every live process: before it returns where there is /proc, and otherwise when `ps` has answered. */
export function withProcesses(step: (processes: ListedProcess[]) => void): void {
  if (processStat(process.pid) !== undefined) {
    step(fromProc());
    return;
  }
  const args = ["-A", ...["pid", "ppid", "pgid", "stat", "lstart"].flatMap((column) => ["-o", `${column}=`])];
  const options = { env: { LC_ALL: "C", TZ: "UTC" }, maxBuffer: 2 ** 26 };
  const ask = (): unknown =>
    childProcesses().execFile(systemProgram("ps"), args, options, (_, table) => step(fromPs(table)));
  if (attempt(ask) === undefined) step([]);
}
