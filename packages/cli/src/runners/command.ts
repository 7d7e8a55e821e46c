import {
  attemptInPlace,
  closingSteps,
  FORWARDED,
  ignoresHangup,
  inheritedDescriptors,
  loadPtyRunner,
  planLaunch,
  type RunResult,
  run,
  type Show,
  type Start,
  userEnvironment,
  watchCaller,
} from "@outkeep/core/exec";
import type { Recording } from "@outkeep/core/store";
import { type ExitStatus, findProgram, openOutlet, raiseSignal, statusOfSignal } from "@outkeep/core/system";
import { exit, programName, warn } from "../program";
import { recordingFor, showFor, withBriefError } from "./brief-recording";
import { type Job, recordingOptionsOf } from "./job";

const STALL_LIMIT_MS = 1000;

/**
 * Returns the function that prints output, and the one to call when the command has ended. After both that and
 * a signal, a reader that takes nothing more no longer holds the runner: the command alone would be gone.
 * `terminate` is called for a kill that reached only the subshell around this runner.
 */
export function signalGuard(terminate: () => void): { show: Show; onEnd: (status: ExitStatus) => void } {
  let received: NodeJS.Signals | undefined;
  let writingSince: number | undefined;
  for (const signal of FORWARDED) {
    process.on(signal, () => {
      if (/INT|QUIT|TERM|HUP/.test(signal) && !(signal === "SIGHUP" && ignoresHangup())) received = signal;
    });
  }
  watchCaller(() => {
    if (received !== undefined) return;
    received = "SIGTERM";
    terminate();
  });
  const outlets = { stdout: openOutlet(1), stderr: openOutlet(2) };
  const show: Show = async (stream, chunk) => {
    writingSince = Date.now();
    await outlets[stream](chunk).finally(() => {
      writingSince = undefined;
    });
  };
  const onEnd = (status: ExitStatus): void => {
    setInterval(() => {
      const isStalled = writingSince !== undefined && Date.now() - writingSince > STALL_LIMIT_MS;
      if (isStalled && received !== undefined) exit(statusOfSignal(status.signal ?? received));
    }, 100).unref();
  };
  return { show, onEnd };
}

/** Runs a job's command as a child. `wrapper` is put before the command, and stays out of the record. */
export async function runJob(job: Job, wrapper: readonly string[] = []): Promise<RunResult> {
  const descriptors = inheritedDescriptors();
  const { show: showOutput, onEnd } = signalGuard(() => raiseSignal("SIGTERM"));
  const { merge, drain, direct, tty } = job;
  const showWatched = job.turn?.watch(showOutput) ?? showOutput;
  let recording: Recording | undefined;
  const show: Show | undefined = job.quiet
    ? undefined
    : (stream, chunk) => showFor(recording, showWatched)(stream, chunk);
  const argv = [...wrapper, ...job.argv];
  const env = userEnvironment();
  // A command that cannot be started is reported by the runner below.
  if (tty && !direct?.includes("stdout") && findProgram(job.argv[0] ?? "", env.PATH) !== undefined) {
    const onTerminal = await loadPtyRunner().runOnPty({
      ...{ argv, env, descriptors, merge: merge || job.brief, drain, show, forwardsSignals: true, warn },
      record: (size) => (recording = recordingFor(job, { ...recordingOptionsOf(job), tty: size })),
      onStart: (_, ended) => ended.then(onEnd),
    });
    if (onTerminal !== undefined) return withBriefError(onTerminal, recording);
  }
  recording = recordingFor(job, recordingOptionsOf(job));
  const startCommand = attemptInPlace(planLaunch(argv, env, closingSteps()), descriptors);
  const start: Start = (stdout, stderr) => {
    const started = startCommand(stdout, stderr);
    started.ended.then(onEnd, () => {});
    return started;
  };
  const label = `${programName()}: ${job.argv[0]}`;
  return withBriefError(await run(start, recording, { merge, drain, direct, show, label }), recording);
}
