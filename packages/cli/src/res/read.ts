import type { Capture, ReadOptions } from "@outkeep/core/store";
import { warn } from "../program";

export function readOptionsOf(values: Partial<Record<"all" | "stderr" | "raw" | "plain", true>>): ReadOptions {
  return {
    output: values.all ? "all" : values.stderr ? "stderr" : "stdout",
    form: values.raw ? "raw" : values.plain ? "plain" : undefined,
  };
}

/** Says how the output falls short of what the command printed, and returns the exit code of `res` for that. */
export function warnOfShortfalls(capture: Capture, read: ReadOptions): number {
  const { id, record } = capture;
  if (read.output === "stderr" && (record.merged || record.tty)) warn(`capture ${id} has its stderr inside stdout`);
  else if (read.output === "stderr" && record.argv === undefined)
    warn(`capture ${id} came from a pipe, which has no stderr`);
  if (record.background) warn(`capture ${id} left a process in the background, whose later output is not saved`);
  if (record.resumed)
    warn(`capture ${id} begins at fg; what the job printed until it was stopped is an earlier capture`);
  const shortfalls = capture.shortfalls(read);
  if (shortfalls.length > 0) warn(`capture ${id} is not whole: ${shortfalls.join("; ")}`);
  return shortfalls.length > 0 ? 3 : 0;
}
