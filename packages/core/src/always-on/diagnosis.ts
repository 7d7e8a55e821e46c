import { accessSync, constants } from "node:fs";
import { prepareStore } from "../store";
import { reasonOf } from "../system";
import type { Line, LineContext } from "./line";
import { PAUSED } from "./policy";

/**
 * For `outkeep doctor`: why a command typed in this terminal now would not be saved. `line` is the one that runs
 * doctor, and `wasAbandoned` tells that the shell did not report the end of the one before it.
 */
export function diagnose(context: LineContext, line: Line | undefined, wasAbandoned: boolean): string | undefined {
  const { policy, keeper } = context;
  if (line === undefined) return "the shell's hooks did not report this line";
  if (line.isInSession) return "this shell was started inside the recorded one, and has no hooks";
  if (wasAbandoned) return "the shell's prompt hook was replaced";
  const skip = context.isPaused() ? PAUSED : policy.judgeFolder(line.cwd, policy.configAt(line.cwd));
  if (skip !== undefined) return skip.why;
  try {
    prepareStore(keeper.dir);
    accessSync(keeper.dir, constants.W_OK);
    return undefined;
  } catch (error) {
    return `the store cannot be written: ${reasonOf(error)}`;
  }
}
