import { readFileSync, rmSync } from "node:fs";
import { REFRESH_TERMINAL, type Show, type Ticket, Turn } from "@outkeep/core/exec";
import { attempt, writeAll, writePrivate } from "@outkeep/core/system";
import { type Exit, programName } from "../../program";
import { exitOf } from "../exit";
import type { Job } from "../job";
import { answer, consult, type ReuseJob, readFromSpool, refreshProgram } from "./consult";

// Our side of hooks/shell/sh/reuse.sh, for a command that the shell is to run. The shell first asks a runner, and
// names a file in __OUTKEEP_TICKET. Through that file the turn passes from the runner to the recorder.

const [NOT_SHOWN, RUN_IT, REFRESH_IT] = [74, 75, 76];
const VALUE_FD = 5;

interface ShellTicket extends Ticket {
  isRefresh: boolean;
}

function leaveTicket(path: string, turn: Turn, isRefresh: boolean): boolean {
  const ticket: ShellTicket = { ...turn.handOver(), isRefresh };
  const isLeft = attempt(() => writePrivate(path, JSON.stringify(ticket)) ?? true) === true;
  if (!isLeft) turn.end();
  return isLeft;
}

const copyValue: Show = async (stream, chunk) => {
  if (stream === "stdout") attempt(() => writeAll(VALUE_FD, chunk));
};

/** Prints a hit, or tells the shell by the exit code what it must do. */
export async function answerShell(job: ReuseJob, path: string): Promise<Exit> {
  // If this process were stopped, the shell would go on without its answer, and never run the command.
  process.on("SIGTSTP", () => {});
  const spool = `${path}.in`;
  for (const file of [path, spool]) rmSync(file, { force: true });
  const definition = process.env.__OUTKEEP_DEFINITION || undefined;
  const { hit, turn } = await consult(job, () => spool, definition);
  if (hit === undefined) {
    if (turn !== undefined) leaveTicket(path, turn, false);
    return RUN_IT;
  }
  if (turn !== undefined && definition === undefined) await refreshProgram(job, turn, readFromSpool(spool));
  const ended = exitOf(await answer(job, hit, programName() === "grab" ? copyValue : undefined));
  if (turn !== undefined && definition !== undefined && leaveTicket(path, turn, true)) return REFRESH_IT;
  rmSync(spool, { force: true });
  return ended.exitCode === 1 ? NOT_SHOWN : ended;
}

/** For the recorder: the job with the turn that was left for it. A refresh is saved, and does nothing else. */
export function takeTicket(job: Job): Job {
  const path = job.reuse && process.env.__OUTKEEP_TICKET;
  if (!path) return job;
  const ticket = attempt((): ShellTicket => JSON.parse(readFileSync(path, "utf8")));
  for (const file of [path, `${path}.in`]) attempt(() => rmSync(file, { force: true }));
  if (ticket === undefined) return job;
  const turn = new Turn(ticket).adopt().watchSignals();
  const { argv, merge, save } = job;
  if (!ticket.isRefresh) return { ...job, turn };
  return { argv, merge, turn, quiet: true, save: { maxSize: save.maxSize, terminal: REFRESH_TERMINAL } };
}
