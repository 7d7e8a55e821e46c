import { checkFormat, clearSlots, currentTerminal, defaultStoreDir } from "@outkeep/core/store";
import { type Exit, parseOptions, type Usage } from "../program";
import type { Job } from "./job";
import { jobOf, RUNNER_OPTIONS } from "./options";
import { mentionSnippet, perform } from "./perform";
import { REUSE_OPTIONS, withReuse } from "./reuse/options";

export const usage = {
  name: "t",
  summary: "run a command, and save its output to a numbered slot",
  synopsis: ["t [N] [options] [--] cmd [args…]", "cmd | t [N]", "t x"],
  operands: "command",
  options: { ...RUNNER_OPTIONS, ...REUSE_OPTIONS },
  notes: [
    'Slots are 1 to 9, per terminal; with no N, t takes the one after the last. "res @N" prints a slot.',
    'With the snippet ("outkeep setup"), $T1 to $T9 are their files, and $TN is the one saved last.',
    '"t x" clears the slots, and "t -- x" runs a command named x.',
  ].join("\n"),
  examples: ["t 1 make; less $T1", "t 1 find . | t 2 grep src; wc -l $T1 $T2", "t df -h; cat $TN"],
} as const satisfies Usage;

export function tJob(args: string[]): Job {
  const hasSlot = /^\d+$/.test(args[0] ?? "");
  const { values, operands } = parseOptions(usage, args.slice(hasSlot ? 1 : 0));
  const job = withReuse(jobOf(values, operands), values);
  return { ...job, save: { ...job.save, slot: hasSlot ? args[0] : "next" } };
}

export async function run(args: string[]): Promise<Exit> {
  if (args.length === 1 && args[0] === "x") {
    if (checkFormat(defaultStoreDir())) clearSlots(defaultStoreDir(), currentTerminal());
    return 0;
  }
  const status = await perform(tJob(args));
  mentionSnippet("res prints this output; for $T1 to $T9");
  return status;
}
