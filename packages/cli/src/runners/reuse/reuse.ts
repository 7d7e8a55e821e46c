import { loadConfig } from "@outkeep/core/config";
import type { Policy } from "@outkeep/core/exec";
import { runtimeFolder } from "@outkeep/core/system";
import type { Exit } from "../../program";
import { exitOf } from "../exit";
import type { Job } from "../job";
import { answer, consult, readFromSpool, refreshProgram } from "./consult";
import { answerShell } from "./for-shell";

/** Answers a job from an earlier run if it can. Otherwise it calls `run`, and offers that output to later callers. */
export async function reuseOrRun(asked: Job, reuse: Policy, run: (job: Job) => Promise<Exit>): Promise<Exit> {
  const job = { ...asked, reuse, save: { ...asked.save, config: asked.save.config ?? loadConfig() } };
  const ticket = process.env.__OUTKEEP_TICKET;
  if (ticket) return answerShell(job, ticket);
  let spool: string | undefined;
  const { hit, turn } = await consult(job, () => {
    spool = `${runtimeFolder()}/input.${process.pid}.${Math.random().toString(36).slice(2)}`;
    return spool;
  });
  const hasSpool = readFromSpool(spool);
  if (hit === undefined) return run({ ...job, turn: turn?.watchSignals() });
  if (turn !== undefined) await refreshProgram(job, turn, hasSpool);
  return exitOf(await answer(job, hit));
}
