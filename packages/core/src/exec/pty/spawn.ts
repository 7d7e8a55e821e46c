import type { Duplex } from "node:stream";
import { childProcesses, type ExitStatus, OutkeepError, reasonOf } from "../../system";
import type { Launch } from "../pipes/launch";
import { extraStdio, statusOfExit } from "../pipes/spawn";

/** A started process whose stdout is a socket. */
export interface Started {
  pid: number;
  control: Duplex;
  ended: Promise<ExitStatus>;
  kill(signal: NodeJS.Signals): void;
}

export interface SpawnOptions {
  isSession: boolean;
  descriptors: readonly number[];
  cwd?: string;
}

export function noTerminal(cause: unknown): OutkeepError {
  return new OutkeepError("UNAVAILABLE", `no terminal could be opened: ${reasonOf(cause)}`, { cause });
}

/** Starts a launch from ./attach, with our stdin, stderr and descriptors. Throws when it cannot. */
export function spawnForPty({ file, args, env }: Launch, { isSession, descriptors, cwd }: SpawnOptions): Started {
  const stdio = [0, "pipe" as const, 2, ...extraStdio(descriptors)];
  const child = childProcesses().spawn(file, args, { env, cwd, stdio, detached: isSession });
  child.on("error", () => {});
  // Node would send the signals of a child that has no pid to our whole process group.
  if (child.pid === undefined) throw noTerminal(new Error(`${file} could not be started`));
  const ended = new Promise<ExitStatus>((resolve) => {
    child.on("exit", (exitCode, signal) => resolve(statusOfExit(exitCode, signal)));
  });
  const control = (child.stdout as Duplex).on("error", () => {});
  return { pid: child.pid, control, ended, kill: (signal) => child.kill(signal) };
}
