import { hostName, isAlive } from "../../system";

const POLL_MS = 100;

/**
 * With a snippet, `catch cmd &` is a function in a subshell, and `kill $!` ends that subshell alone. The snippet
 * names it in `__OUTKEEP_CALLER`, so that the runner can learn of its death, which no signal announces.
 */
export function watchCaller(onDeath: () => void): void {
  const pid = Number(process.env.__OUTKEEP_CALLER);
  if (!(pid > 1)) return;
  const timer = setInterval(() => {
    if (isAlive({ host: hostName(), pid })) return;
    clearInterval(timer);
    // Later, so that a signal that killed it along with its whole group has been seen here too.
    setTimeout(onDeath, POLL_MS).unref();
  }, POLL_MS).unref();
}

/** For a job that is meant to outlive its caller. */
export function forgetCaller(): void {
  delete process.env.__OUTKEEP_CALLER;
}
