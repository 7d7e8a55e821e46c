import type { ChildProcess } from "node:child_process";
import { type ExitStatus, processStat, statusOfSignal } from "../../system";

const FIRST_UNNAMED_SIGNAL = 32;

export function statusOfExit(
  exitCode: number | null | undefined,
  signal: NodeJS.Signals | null | undefined,
): ExitStatus {
  return signal ? statusOfSignal(signal) : { exitCode: exitCode ?? null, signal: null };
}

/**
 * Node reports death by a signal that it has no name for, such as a real-time one, as exit code 0. Linux shows the
 * truth until Node has waited for the child, and the child's pipes report its death just before that.
 */
export class ExitWatch {
  child: Pick<ChildProcess, "pid" | "exitCode" | "signalCode" | "stdin"> | undefined;
  #signal = 0;

  /** Call when one of the child's pipes has run dry. */
  readonly look = (): void => {
    const { pid, exitCode, signalCode } = this.child ?? {};
    if (pid === undefined || exitCode !== null || signalCode !== null) return;
    const stat = processStat(pid);
    // A stopped process has its stop signal there, which always has a name.
    this.#signal = (stat?.waitStatus ?? 0) & 0x7f;
  };

  status(exitCode: number | null | undefined, signal: NodeJS.Signals | null | undefined): ExitStatus {
    const isUnnamed = !exitCode && !signal && this.#signal >= FIRST_UNNAMED_SIGNAL;
    return isUnnamed ? { exitCode: 128 + this.#signal, signal: null } : statusOfExit(exitCode, signal);
  }
}
