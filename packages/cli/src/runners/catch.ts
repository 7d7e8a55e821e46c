import { atMostOne, type Exit, parseOptions, type Usage } from "../program";
import type { Job } from "./job";
import { JOB_OPTIONS, longJobOf } from "./long-jobs/options";
import { perform } from "./perform";
import { REUSE_OPTIONS, withReuse } from "./reuse/options";

export const usage = {
  name: "catch",
  summary: "show a command's output as it comes, and save it for res",
  synopsis: ["cmd | catch [options]", "catch [options] [--] cmd [args…]", "catch [options] -c 'shell line'"],
  operands: "command",
  options: {
    ...JOB_OPTIONS,
    brief: { help: "save it all, and print at most 8,000 bytes: the start, the errors and the end" },
    ...REUSE_OPTIONS,
  },
  notes: "Everything after the command's name belongs to the command. catch ends with the command's status.",
  examples: [
    "find . | catch                 # then: res | grep x",
    "catch make test; echo $?       # make's own status",
    "catch --name build -q make     # then, in any terminal: res @build",
    "catch --brief npm test         # a short view, and the command that reads more",
    "catch --ttl 10m kubectl get ns # runs it at most every ten minutes",
    "catch --detach --notify desktop ./train.sh",
    "catch -c 'du -s * | sort -n'",
  ],
} as const satisfies Usage;

export function catchJob(args: string[]): Job {
  const { values, operands } = parseOptions(usage, args);
  for (const other of ["quiet", "detach"]) atMostOne(values, ["brief", other]);
  const job = withReuse(longJobOf(values, operands), values);
  // A brief is asked for now, whatever the config's quiet and detach say.
  return values.brief ? { ...job, brief: true, quiet: false, detach: false } : job;
}

export function run(args: string[]): Promise<Exit> {
  return perform(catchJob(args));
}
