import type { ChildProcess } from "node:child_process";
import { attempt, childProcesses, sendSignal, systemProgram, uptimeMs } from "../../system";
import { softLimit } from "./inherited";

export const FORWARDED: readonly NodeJS.Signals[] = [
  "SIGINT",
  "SIGQUIT",
  "SIGTERM",
  "SIGHUP",
  "SIGUSR1",
  "SIGUSR2",
  "SIGALRM",
];

const WITNESS_WAIT_MS = 100;

/**
 * Passes on each signal that was sent to this process alone. One sent to the process group, as Ctrl-C is, has
 * reached the command already. Node does not say who was meant, so an idle `cat` in the group is the witness:
 * it dies only of a signal to the group. Returns the function that stops all this.
 */
export function forwardSignals(send: (signal: NodeJS.Signals) => void): () => void {
  let witness: ChildProcess | undefined;
  let isStopped = false;
  const sawInGroup = new Map<NodeJS.Signals, number>();

  const watch = (): void => {
    if (isStopped) return;
    const cat = systemProgram("cat");
    // SIGQUIT must not make it dump core.
    const args = softLimit("self", "core file size") === 0 ? [] : ["-c", `ulimit -c 0; exec ${cat}`];
    const file = args.length === 0 ? cat : "/bin/sh";
    witness = attempt(() =>
      childProcesses().spawn(file, args, { cwd: "/", env: {}, stdio: ["pipe", "ignore", "ignore"] }),
    );
    witness?.on("error", () => {});
    witness?.on("exit", (_, signal) => {
      if (signal === null) return;
      sawInGroup.set(signal, uptimeMs());
      watch();
    });
  };
  // Just after the caller has started its command: a signal between the two must not count as delivered.
  queueMicrotask(watch);

  const onSignal = (signal: NodeJS.Signals): void => {
    const arrived = uptimeMs();
    setTimeout(() => {
      // A turn of the loop lets the witness's exit be seen first, however late this timer ran.
      setImmediate(() => {
        const seen = sawInGroup.get(signal) ?? Number.NEGATIVE_INFINITY;
        if (!isStopped && seen < arrived - WITNESS_WAIT_MS) send(signal);
      });
    }, WITNESS_WAIT_MS).unref();
  };
  for (const signal of FORWARDED) process.on(signal, onSignal);

  return () => {
    isStopped = true;
    sendSignal(witness, "SIGKILL");
    for (const signal of FORWARDED) process.off(signal, onSignal);
  };
}
