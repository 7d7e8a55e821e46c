import { closeSync, fstatSync, unlinkSync } from "node:fs";
import { finishRun, openReadEnd, PipeReader, type ReadEnd, relay, type Show } from "@outkeep/core/exec";
import {
  attempt,
  type ExitStatus,
  markProcess,
  openOutlet,
  type ProcessMark,
  sendSignal,
  statusOfShell,
  uptimeMs,
} from "@outkeep/core/system";
import { type Exit, setProgramName, UsageError, warn } from "../program";
import { recordingFor, showFor, withBriefError } from "./brief-recording";
import { catchJob } from "./catch";
import { signalGuard } from "./command";
import { exitOf } from "./exit";
import { grabJob } from "./grab";
import { type Job, recordingOptionsOf } from "./job";
import { announcer } from "./long-jobs/notify";
import { takeTicket } from "./reuse/for-shell";
import { tellOfObstacle } from "./reuse/tell";
import { tJob } from "./t";

// The snippets let the shell run the command, so that functions, descriptors and signals are as usual, and start
// this beside it as `recorder.cjs PROGRAM FIFO ARGS…`. The command writes to FIFO.1 and FIFO.2, which the shell
// has opened for us as 3 and 4. Its status arrives on stdin, perhaps after a line "pid N". For grab, a copy of
// its stdout goes to 5.

const JOBS: Readonly<Record<string, (args: string[]) => Job>> = { catch: catchJob, grab: grabJob, t: tJob };
const VALUE_FD = 5;

/** Reopens a FIFO as non-blocking, and removes its name. */
function takeOver(path: string, held: number): ReadEnd {
  const fd = attempt(() => openReadEnd(path));
  attempt(() => unlinkSync(path));
  if (fd !== undefined) closeSync(held);
  return { fd: fd ?? held, mayBlock: fd === undefined };
}

/** Only Linux can open a plain pipe again with other flags. */
function statusPipe(): ReadEnd {
  const fd = process.platform === "linux" ? attempt(() => openReadEnd("/proc/self/fd/0")) : undefined;
  return { fd: fd ?? 0, mayBlock: fd === undefined };
}

/**
 * Lets the listeners of signals that have arrived run. A signal that came after the event loop last polled is seen
 * only at its next poll, and that lies between two turns.
 */
async function pendingSignals(): Promise<void> {
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setImmediate(resolve));
}

async function readStatus(onPid: (pid: number | undefined) => void): Promise<ExitStatus> {
  let sawHangup = false;
  process.on("SIGHUP", () => {
    sawHangup = true;
  });
  const reader = new PipeReader(statusPipe());
  const read = async (): Promise<string> => (await reader.read())?.toString() ?? "";
  const [, pid, rest = ""] = /^(?:pid (\d+)\n)?(.*)$/s.exec(await read()) ?? [];
  if (pid !== undefined) onPid(Number(pid));
  const text = pid !== undefined && rest === "" ? await read() : rest;
  onPid(undefined);
  if (!/^\d+\s*$/.test(text)) return { exitCode: null, signal: null };
  if (Number(text) > 128) await pendingSignals();
  return statusOfShell(Number(text), sawHangup);
}

export async function run([program = "", fifo = "", ...args]: string[]): Promise<Exit> {
  const jobOf = JOBS[program];
  if (jobOf === undefined) throw new UsageError("only the shell snippets start the recorder");
  setProgramName(program);
  let command: ProcessMark | undefined;
  const { show: showOutput, onEnd } = signalGuard(() => sendSignal(command, "SIGTERM"));
  let sawInterrupt = false;
  process.on("SIGINT", () => {
    sawInterrupt = true;
  });
  // Inside $(…) the shell's other children ignore Ctrl-Z, and Node has undone that for us.
  if (program === "grab") process.on("SIGTSTP", () => {});

  // The command started before Node did. Whichever stream it wrote to first is read first.
  const pipes = [["stdout", takeOver(`${fifo}.1`, 3)] as const, ["stderr", takeOver(`${fifo}.2`, 4)] as const].sort(
    ([, a], [, b]) => fstatSync(a.fd).mtimeMs - fstatSync(b.fd).mtimeMs,
  );
  const job = takeTicket(jobOf(args));
  if (job.detach) warn("not detached, since your shell has started the command: write catch --detach");
  const announce = announcer(job);
  const recording = recordingFor(job, { ...recordingOptionsOf(job), startedAt: Math.round(Date.now() - uptimeMs()) });
  const writeValue = openOutlet(VALUE_FD);
  const show: Show = async (stream, chunk) => {
    if (program === "grab" && stream === "stdout") await writeValue(chunk).catch(() => {});
    if (!job.quiet) await showOutput(stream, chunk);
  };
  const ended = readStatus((pid) => {
    command = pid === undefined ? undefined : markProcess(pid);
    if (pid !== undefined) job.turn?.adopt(pid);
  });
  ended.then(onEnd);
  const relayed = await relay(pipes, ended, recording, {
    show: job.quiet && program !== "grab" ? undefined : showFor(recording, job.turn?.watch(show) ?? show),
    drain: job.drain,
  });
  const status = await ended;
  const result = finishRun(recording, status, {
    ...relayed,
    interrupted: relayed.interrupted || status.exitCode === null,
  });
  tellOfObstacle(job, job.turn?.end(result.record));
  await announce(result);
  // The shell has reported any other signal already. Only a death by SIGINT makes it leave a loop.
  const { exitCode, signal } = exitOf(withBriefError(result, recording));
  return { exitCode, signal: sawInterrupt && signal === "SIGINT" ? signal : null };
}
