import { forgetCaller } from "@outkeep/core/exec";
import { loadLibrary } from "@outkeep/core/system";
import { type Exit, isTerminal, programName, UsageError, warn } from "../program";
import { exitOf } from "./exit";
import type { Job } from "./job";
import type * as Detach from "./long-jobs/lazy";
import { announcer } from "./long-jobs/notify";
import { tellOfObstacle } from "./reuse/tell";
import { saveStdin } from "./stdin";

/** Undefined when the job is to run here. */
export async function detachIfAsked(job: Job): Promise<Exit | undefined> {
  if (!job.detach) return undefined;
  forgetCaller();
  return loadLibrary<typeof Detach>("long-jobs").detach(job, warn);
}

async function runHere(job: Job): Promise<Exit> {
  const announce = announcer(job);
  const { runJob } = await import("./command");
  const result = await runJob(job);
  tellOfObstacle(job, job.turn?.end(result.record));
  await announce(result);
  return exitOf(result);
}

/** Runs the job's command, or with none saves stdin. */
export async function perform(job: Job): Promise<Exit> {
  if (job.reuse !== undefined) return (await import("./reuse/reuse")).reuseOrRun(job, job.reuse, runHere);
  if (job.argv.length > 0) return (await detachIfAsked(job)) ?? runHere(job);
  const name = programName();
  if (!isTerminal(0)) return saveStdin(job);
  throw new UsageError(`nothing to save: use "cmd | ${name}" or "${name} cmd", then "res" (see ${name} --help)`);
}

/** Tells a person at a terminal what the shell snippet would add. */
export function mentionSnippet(what: string): void {
  const hasSnippet = /^p\d+-/.test(process.env.OUTKEEP_TERMINAL ?? "") || process.env.__OUTKEEP_TICKET;
  if (!hasSnippet && isTerminal(1) && isTerminal(2)) warn(`${what}, your shell needs the snippet: run "outkeep setup"`);
}
