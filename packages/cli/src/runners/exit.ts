import { type RunResult, statusOfRun } from "@outkeep/core/exec";
import { type ExitStatus, reasonOf } from "@outkeep/core/system";
import { warn } from "../program";

/** How the runner must end. It says so when the output could not be passed on. */
export function exitOf(result: RunResult): ExitStatus {
  if (result.outputError !== undefined) warn(`write error: ${reasonOf(result.outputError)}`);
  return statusOfRun(result);
}
