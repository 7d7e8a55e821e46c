import { childProcesses, type ExitStatus, sendSignal } from "../../system";
import { ExitWatch } from "./exit-watch";
import { forwardSignals } from "./forward";
import type { Launch } from "./launch";
import type { Output, Start } from "./run";

export { statusOfExit } from "./exit-watch";

/** The entries after stdin, stdout and stderr that give a child these descriptors under their own numbers. */
export function extraStdio(descriptors: readonly number[]): (number | "ignore")[] {
  const length = Math.max(2, ...descriptors) - 2;
  return Array.from({ length }, (_, index) => (descriptors.includes(index + 3) ? index + 3 : "ignore"));
}

/**
 * Starts a command that stands in for this process: it has our stdin and descriptors, and gets our signals.
 * It needs nothing of execa, which takes as long to load as Node takes to start.
 */
export function attemptInPlace({ file, args, env }: Launch, descriptors: readonly number[]): Start {
  return (stdout, stderr) => {
    const watch = new ExitWatch();
    const ended = new Promise<ExitStatus>((resolve, reject) => {
      if (file === "") throw Object.assign(new Error("command not found"), { code: "ENOENT" });
      const child = childProcesses().spawn(file, args, { env, stdio: [0, stdout, stderr, ...extraStdio(descriptors)] });
      child.on("error", reject);
      if (child.pid === undefined) return;
      watch.child = child;
      const stop = forwardSignals((signal) => sendSignal(child, signal));
      child.on("exit", (exitCode, signal) => {
        stop();
        resolve(watch.status(exitCode, signal));
      });
    });
    return { pid: watch.child?.pid, ended, look: watch.look };
  };
}

/** The same in one try, for a caller that wants only the command's end. */
export function startInPlace(
  launch: Launch,
  descriptors: readonly number[],
): (stdout: Output, stderr: Output) => Promise<ExitStatus> {
  return (stdout, stderr) => attemptInPlace(launch, descriptors)(stdout, stderr).ended;
}
