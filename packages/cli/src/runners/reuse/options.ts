import { checkPolicy } from "@outkeep/core/exec";
import { UsageError, type Values } from "../../program";
import type { Job } from "../job";

/** The options with which catch, grab and t may answer from an earlier run. */
export const REUSE_OPTIONS = {
  ttl: { value: "DURATION", help: "reuse the output of a successful run younger than this, such as 10m" },
  "key-env": { value: "NAME", multiple: true, help: "with --ttl: reuse only while this variable is the same" },
  "key-file": { value: "PATH", multiple: true, help: "with --ttl: the same for a file or folder; - is stdin" },
  stale: { value: "DURATION", help: "with --ttl: past this age, answer at once and run it in the background" },
  refresh: { help: "with --ttl: run it now, whatever was saved" },
} as const;

const FLAGS: Readonly<Record<string, string>> = { keyEnv: "key-env", keyFiles: "key-file" };

export function withReuse(job: Job, values: Values<typeof REUSE_OPTIONS> & { detach?: true }): Job {
  const { ttl, stale, refresh, "key-env": keyEnv, "key-file": keyFiles } = values;
  const asked = { ttl, stale, refresh, keyEnv, keyFiles, tty: job.tty };
  const reuse = checkPolicy(asked, (option) => `--${FLAGS[option] ?? option}`);
  if (reuse === undefined) return job;
  if (job.argv.length === 0) throw new UsageError("--ttl needs the command itself: in a pipe it has run already");
  if (values.detach) throw new UsageError("--ttl and --detach cannot be used together");
  return { ...job, reuse, detach: false };
}
