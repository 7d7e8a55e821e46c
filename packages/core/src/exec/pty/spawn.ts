import type { Duplex } from "node:stream";
import { childProcesses, type ExitStatus } from "../../system";
import type { Launch } from "../pipes/launch";
import { extraStdio, statusOfExit } from "../pipes/spawn";

/** A started process whose stdout is a socket. */
export interface Started {
  pid: number | undefined;
  control: Duplex;
  ended: Promise<ExitStatus>;
  kill(signal: NodeJS.Signals): void;
}

export interface SpawnOptions {
  isSession: boolean;
  descriptors: readonly number[];
  cwd?: string;
}

/** Starts a launch from ./attach, with our stdin, stderr and descriptors. */
export function spawnForPty({ file, args, env }: Launch, { isSession, descriptors, cwd }: SpawnOptions): Started {
  const stdio = [0, "pipe" as const, 2, ...extraStdio(descriptors)];
  const child = childProcesses().spawn(file, args, { env, cwd, stdio, detached: isSession });
  const ended = new Promise<ExitStatus>((resolve) => {
    child.on("error", () => child.pid === undefined && resolve({ exitCode: 126, signal: null }));
    child.on("exit", (exitCode, signal) => resolve(statusOfExit(exitCode, signal)));
  });
  return { pid: child.pid, control: child.stdout as Duplex, ended, kill: (signal) => child.kill(signal) };
}
