import { readFileSync } from "node:fs";
import { attempt, childProcesses, systemProgram } from "../../system";
import { askHelper } from "./helper";

export interface OwnGroup {
  /** This process's group. It is 0 when that cannot be told, as when it began outside a container. */
  id: number;
  /** Only the foreground group of a terminal may read it or change its settings. */
  isInForeground: boolean;
}

const PS_ARGUMENTS = ["-o", "pgid=", "-o", "tpgid=", "-p", String(process.pid)];

function fromProc(): OwnGroup | undefined {
  const stat = attempt(() => readFileSync("/proc/self/stat", "latin1"));
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields && { id: Number(fields[2]), isInForeground: fields[2] === fields[5] };
}

function fromPs(listed = ""): OwnGroup {
  const [own = "", foreground] = listed.trim().split(/\s+/);
  return { id: Number(own) || 0, isInForeground: own === foreground };
}

export async function ownGroup(): Promise<OwnGroup> {
  return fromProc() ?? fromPs(await askHelper(systemProgram("ps"), PS_ARGUMENTS).catch(() => undefined));
}

export function ownGroupSync(): OwnGroup {
  const list = (): string => childProcesses().execFileSync(systemProgram("ps"), PS_ARGUMENTS, { encoding: "utf8" });
  return fromProc() ?? fromPs(attempt(list));
}

/** The kernel reads a group of 0 as our own, and one of 1 as every process. Neither is ever meant. */
export function signalGroup(id: number | undefined, signal: NodeJS.Signals): void {
  if (id !== undefined && id > 1) attempt(() => process.kill(-id, signal));
}
