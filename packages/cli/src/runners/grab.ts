import { copyAndRecord } from "@outkeep/core/exec";
import { Recording } from "@outkeep/core/store";
import { statusOfSignal, writeAll } from "@outkeep/core/system";
import { type Exit, parseOptions, type Usage, UsageError, warn } from "../program";
import { runRes } from "../res";
import type { Job } from "./job";
import { jobOf, RUNNER_OPTIONS } from "./options";
import { mentionSnippet, perform } from "./perform";
import { REUSE_OPTIONS, withReuse } from "./reuse/options";

export const usage = {
  name: "grab",
  summary: "run a command, show and save its output, and put it in $grab",
  synopsis: ["grab [options] [--] cmd [args…]", "cmd | grab [options]", "grab [-v NAME]"],
  operands: "command",
  options: {
    variable: { short: "v", value: "NAME", help: "set $NAME instead of $grab" },
    ...RUNNER_OPTIONS,
    ...REUSE_OPTIONS,
  },
  notes: [
    "With no command, grab reads a pipe that is typed at a prompt. Otherwise, and always in a script, it loads",
    "the newest capture, with no rerun. Only a shell can set its own variables:",
    'without the snippet ("outkeep setup"), grab runs and saves, and bare grab prints the newest capture.',
  ].join("\n"),
  examples: ['grab date; echo "$grab"', 'grab -v py which python3; ls -l "$py"', 'make | catch; grab; echo "$grab"'],
} as const satisfies Usage;

export function grabJob(args: string[]): Job {
  const { values, operands } = parseOptions(usage, args);
  if (!/^[A-Za-z_]\w*$/.test(values.variable ?? "grab")) {
    throw new UsageError(`${JSON.stringify(values.variable)} is not a variable's name: use letters, digits and _`);
  }
  return withReuse(jobOf(values, operands), values);
}

/** Where the snippet reads the variable's value. */
const VALUE_FD = 5;

/** Also gives the snippet every byte, whatever the store keeps. */
class ValueRecording extends Recording {
  override write(...[stream, chunk]: Parameters<Recording["write"]>): void {
    writeAll(VALUE_FD, chunk);
    super.write(stream, chunk);
  }
}

/** `cmd | grab` at a prompt. It ends as `cmd | catch` does. */
function grabStdin({ save, quiet, drain }: Job): Exit {
  const recording = new ValueRecording({ ...save, shellLine: process.env.__OUTKEEP_LINE || undefined, warn });
  const copied = copyAndRecord(0, quiet ? undefined : 1, recording, drain);
  if (copied.error !== undefined) throw copied.error;
  return copied.readerLeft ? statusOfSignal("SIGPIPE") : 0;
}

export async function run(args: string[]): Promise<Exit> {
  const job = grabJob(args);
  if (process.env.__OUTKEEP_PIPED && job.argv.length === 0) return grabStdin(job);
  const status = job.argv.length > 0 ? await perform(job) : await runRes([]);
  mentionSnippet("to set $grab");
  return status;
}
