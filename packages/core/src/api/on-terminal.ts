import { resolve } from "node:path";
import { loadPtyRunner, type PtyRunOptions, type RunResult } from "../exec";
import { findProgram } from "../system";
import type { Call } from "./call";

/** Undefined when the command has not run, for want of a terminal or of the program. */
export async function runOnTerminal(call: Call): Promise<RunResult | undefined> {
  const { argv, cwd, env, options, control, live, record, show, warn } = call;
  const { input, merge, descriptors = [], forwardSignals: forwardsSignals } = options;
  const [file = ""] = argv;
  if (findProgram(file.includes("/") ? resolve(cwd, file) : file, env.PATH) === undefined) return undefined;

  let finished: Promise<void> | undefined;
  const onStart: PtyRunOptions["onStart"] = (kill, ended, pid) => {
    control.attach({ pid, kill });
    finished = ended.then(() => {
      live.release();
      return control.finish();
    });
  };
  const settings = { argv, env, cwd, input, merge, descriptors, onStart, forwardsSignals };
  const result = await loadPtyRunner().runOnPty({ ...settings, record, show, warn, room: () => live.room() });
  await finished;
  return result;
}
