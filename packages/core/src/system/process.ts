import { readFileSync, readlinkSync } from "node:fs";
import { attempt, errnoOf } from "./errors";
import { hostName } from "./identity";

/** A process, told apart from a later one with the same pid where the system allows. */
export interface ProcessMark {
  host: string;
  pid: number;
  /** Boot id and start tick. Linux only. */
  started?: string;
  /** The pid namespace: a container can share its host's name and store, but not its pids. Linux only. */
  namespace?: string;
}

export interface ProcessStat {
  zombie: boolean;
  stopped: boolean;
  parent: number;
  group: number;
  session: number;
  hasTerminal: boolean;
  /** Its group is the one that may read that terminal. */
  isForeground: boolean;
  started: string;
  /** Clock ticks from the boot to its start. */
  startTime: number;
  /** As wait(2) will give it. It is 0 until the process begins to exit, and for another user's. */
  waitStatus: number;
}

let boot: string | undefined;

function bootId(): string {
  boot ??= attempt(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8").slice(0, 8)) ?? "";
  return boot;
}

function pidNamespace(): string | undefined {
  return attempt(() => readlinkSync("/proc/self/ns/pid").replace(/\D/g, ""));
}

/** What /proc says of a process. Undefined when it has gone, or where there is no /proc. */
export function processStat(pid: number): ProcessStat | undefined {
  const line = attempt(() => readFileSync(`/proc/${pid}/stat`, "utf8"));
  if (!line) return undefined;
  // The program's name comes first, in parentheses, and may itself hold any character.
  const fields = line.slice(line.lastIndexOf(")") + 2).split(" ");
  return {
    zombie: fields[0] === "Z",
    stopped: fields[0] === "T",
    parent: Number(fields[1]),
    group: Number(fields[2]),
    session: Number(fields[3]),
    hasTerminal: fields[4] !== "0",
    isForeground: fields[5] === fields[2],
    started: `${bootId()}-${fields[19]}`,
    startTime: Number(fields[19]),
    waitStatus: Number(fields[49] ?? 0),
  };
}

/** A steady clock. The `performance` global would load ten modules. */
export function uptimeMs(): number {
  return process.uptime() * 1000;
}

export function markProcess(pid: number = process.pid): ProcessMark {
  return { host: hostName(), pid, started: processStat(pid)?.started, namespace: pidNamespace() };
}

/** Undefined when this host cannot tell. */
export function isAlive(mark: ProcessMark): boolean | undefined {
  if (mark.host !== hostName()) return undefined;
  if (mark.started !== undefined && !mark.started.startsWith(bootId())) return false;
  if (mark.namespace !== undefined && mark.namespace !== pidNamespace()) return undefined;
  const stat = processStat(mark.pid);
  if (stat !== undefined) return !stat.zombie && stat.started === (mark.started ?? stat.started);
  try {
    return process.kill(mark.pid, 0);
  } catch (error) {
    return errnoOf(error) === "EPERM";
  }
}
