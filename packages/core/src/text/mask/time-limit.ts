import type { Context, Script } from "node:vm";
import { builtin } from "../../system";

let runner: { script: Script; context: Context } | undefined;

/**
 * The result of `work`, or undefined if it was stopped for taking too long. Only `node:vm` can interrupt a regular
 * expression. The script is this fixed call: nothing of the user's is run as code.
 */
export function withinTime<T>(milliseconds: number, work: () => T): T | undefined {
  const vm = builtin("node:vm");
  runner ??= { script: new vm.Script("work()"), context: vm.createContext() };
  runner.context.work = work;
  try {
    return runner.script.runInContext(runner.context, { timeout: milliseconds });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return undefined;
  } finally {
    runner.context.work = undefined;
  }
}
