import type { Values } from "../program";
import type { Job } from "./job";

/** The options of every runner. */
export const RUNNER_OPTIONS = {
  name: { value: "NAME", help: "reach it later as @NAME, from any terminal; never pruned" },
  quiet: { short: "q", help: "save, and print nothing" },
  merge: { help: "save stderr inside stdout, in their exact order" },
  tty: { help: "run the command on a terminal, so that colours and prompts stay" },
  drain: { help: "read to the end even if the reader of the output leaves" },
  "max-size": { value: "SIZE", help: "save at most this much, such as 10M; the output still passes whole" },
  log: { value: "FILE", help: 'also append "$ command" and the output to FILE' },
} as const;

export function jobOf(values: Values<typeof RUNNER_OPTIONS>, argv: string[]): Job {
  const { name, quiet, merge, tty, drain, log } = values;
  return { argv, quiet, merge, tty, drain, save: { name, log, maxSize: values["max-size"] } };
}
