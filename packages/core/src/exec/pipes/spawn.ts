import { childProcesses, type ExitStatus, statusOfSignal } from "../../system";
import { forwardSignals } from "./forward";
import type { Launch } from "./launch";
import type { Start } from "./run";

export function statusOfExit(
  exitCode: number | null | undefined,
  signal: NodeJS.Signals | null | undefined,
): ExitStatus {
  return signal ? statusOfSignal(signal) : { exitCode: exitCode ?? null, signal: null };
}

/** The entries after stdin, stdout and stderr that give a child these descriptors under their own numbers. */
export function extraStdio(descriptors: readonly number[]): (number | "ignore")[] {
  const length = Math.max(2, ...descriptors) - 2;
  return Array.from({ length }, (_, index) => (descriptors.includes(index + 3) ? index + 3 : "ignore"));
}

/**
 * Starts a command that stands in for this process: it has our stdin and descriptors, and gets our signals.
 * It needs nothing of execa, which takes as long to load as Node takes to start.
 */
export function startInPlace({ file, args, env }: Launch, descriptors: readonly number[]): Start {
  return (stdout, stderr) =>
    new Promise((resolve, reject) => {
      if (file === "") throw Object.assign(new Error("command not found"), { code: "ENOENT" });
      const child = childProcesses().spawn(file, args, { env, stdio: [0, stdout, stderr, ...extraStdio(descriptors)] });
      const stop = forwardSignals((signal) => child.kill(signal));
      child.on("error", (error) => {
        // After a start, an error only means that a signal could not be sent, as to a setuid program.
        if (child.pid !== undefined) return;
        stop();
        reject(error);
      });
      child.on("exit", (exitCode, signal) => {
        stop();
        resolve(statusOfExit(exitCode, signal));
      });
    });
}
