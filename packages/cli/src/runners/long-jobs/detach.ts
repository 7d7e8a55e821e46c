import type { ChildProcess, StdioOptions } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, renameSync, rmSync } from "node:fs";
import {
  extraStdio,
  inheritedDescriptors,
  lowerFileLimit,
  ownArguments,
  planLaunch,
  statusOfExit,
  userEnvironment,
} from "@outkeep/core/exec";
import { captureDir, currentTerminal, defaultStoreDir, newId, prepareStore, scratchPath } from "@outkeep/core/store";
import {
  attempt,
  childProcesses,
  type ExitStatus,
  openPrivate,
  reasonOf,
  sendSignal,
  writeAll,
} from "@outkeep/core/system";
import { type Exit, isTerminal } from "../../program";
import type { Job } from "../job";
import { DETACHED } from "./handoff";

const POLL_MS = 5;

/** Runs this same command line again, in a session of its own. */
function startAgain(id: string, stdio: StdioOptions): ChildProcess {
  const forNode = Object.entries(process.env).filter(([name]) => name.startsWith("__OUTKEEP_"));
  const env = {
    ...userEnvironment(),
    ...Object.fromEntries(forNode),
    NODE_OPTIONS: process.env.NODE_OPTIONS,
    NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
    __OUTKEEP_NOFILE: process.env.__OUTKEEP_NOFILE ?? lowerFileLimit()?.toString(),
    // The job gets descriptors of its own.
    __OUTKEEP_CLOSED: undefined,
    [DETACHED]: `${id} ${currentTerminal()}`,
  };
  const launch = planLaunch([process.execPath, process.argv[1] ?? "", ...ownArguments()], env);
  return childProcesses().spawn(launch.file, launch.args, { env: launch.env, stdio, detached: true });
}

/** Settles when the capture can be followed, or with the status of a child that ended without one. */
async function waitForCapture(child: ChildProcess, folder: string): Promise<ExitStatus | undefined> {
  let ended: ExitStatus | undefined;
  let failure: unknown;
  child.on("error", (error) => (failure = error)).on("exit", (code, signal) => (ended = statusOfExit(code, signal)));
  // Large inputs are hashed first. Whoever gives up on that has no id, and must not be left with a job.
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => sendSignal(child, signal));
  while (!existsSync(folder)) {
    if (failure !== undefined) throw failure;
    if (ended !== undefined) return ended;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  return undefined;
}

/** Starts a job in the background, and prints its id. Undefined when its output would be lost there: it has not started then. */
export async function detach(job: Job, warn: (message: string) => void): Promise<Exit | undefined> {
  const descriptors = extraStdio(inheritedDescriptors());
  const dir = defaultStoreDir();
  const warnings = scratchPath(dir);
  let fd: number;
  try {
    if (job.save.config?.settings.record === false) throw new Error("the config sets record to false");
    prepareStore(dir);
    fd = openPrivate(warnings, "a");
  } catch (error) {
    warn(`not detached, since the output would be lost: ${reasonOf(error)}`);
    return undefined;
  }
  const id = newId();
  const [toStdout, toStderr] = (["stdout", "stderr"] as const).map((stream) => job.direct?.includes(stream));
  try {
    const child = startAgain(id, [
      isTerminal(0) ? "ignore" : 0,
      toStdout ? 1 : "ignore",
      toStderr ? 2 : fd,
      ...descriptors,
    ]);
    const ended = await waitForCapture(child, captureDir(dir, id));
    attempt(() => writeAll(2, readFileSync(warnings)));
    if (ended !== undefined) return ended;
    attempt(() => renameSync(warnings, `${captureDir(dir, id)}/warnings`));
  } finally {
    closeSync(fd);
    rmSync(warnings, { force: true });
  }
  // The id must not land in a file that the command is making.
  if (!toStdout) writeAll(1, `${id}\n`);
  else attempt(() => writeAll(toStderr ? openSync("/dev/tty", "w") : 2, `${id}\n`));
  if (!toStdout && !toStderr && isTerminal(2)) warn(`detached; to watch it: res --follow ${id}`);
  return 0;
}
