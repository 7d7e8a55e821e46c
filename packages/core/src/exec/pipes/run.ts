import { closeSync } from "node:fs";
import type { CaptureRecord, Recording, StreamName } from "../../store";
import { attempt, type ExitStatus, errnoOf, reasonOf } from "../../system";
import { openPipes, type Pipe } from "./pipes";
import { type Relayed, type RelayOptions, relay } from "./relay";
import { type Attempt, startDespiteShortage } from "./shortage";

export type Output = number | "ignore";

/** Starts the command on these descriptors. `look` is for `RelayOptions.onDry`. */
export type Start = (stdout: Output, stderr: Output) => Attempt & { look(): void };

export interface RunOptions extends RelayOptions {
  /** Give the command one pipe for both streams. */
  merge?: boolean;
  /** Streams that the command writes straight to ours, unsaved. */
  direct?: readonly StreamName[];
  /** Starts the message for a command that cannot be started: "catch: make". */
  label: string;
  /** For a command that opens the pipes itself, by name: settles when it has. Until then they must not seem ended. */
  opened?: Promise<void>;
}

export interface RunResult extends ExitStatus, Relayed {
  /** Undefined when the output was not saved. */
  record: CaptureRecord | undefined;
}

/** A shell's words and status for a command that cannot be started. */
async function reportStartFailure(
  error: unknown,
  recording: Recording,
  { label, show, merge }: RunOptions,
): Promise<ExitStatus> {
  const reasons: Record<string, string> = {
    ENOENT: "command not found",
    EACCES: "permission denied",
    EAGAIN: "too many processes",
    EMFILE: "too many open files",
  };
  const message = Buffer.from(`${label}: ${reasons[errnoOf(error) ?? ""] ?? reasonOf(error)}\n`);
  recording.write(merge ? "stdout" : "stderr", message);
  await show?.("stderr", message).catch(() => {});
  return { exitCode: errnoOf(error) === "ENOENT" ? 127 : 126, signal: null };
}

function savedStreams({ merge, direct = [] }: RunOptions): StreamName[] {
  return (merge ? (["stdout"] as const) : (["stdout", "stderr"] as const)).filter((name) => !direct.includes(name));
}

/** Shows and saves what a started command prints, until it has ended. Closes the pipes. */
export async function collect(
  pipes: readonly Pipe[],
  ended: Promise<ExitStatus>,
  recording: Recording,
  options: RunOptions,
): Promise<{ status: ExitStatus; relayed: Relayed }> {
  const closeWriteEnds = (): void => {
    for (const { write } of pipes) attempt(() => closeSync(write));
  };
  if (options.opened) options.opened.then(closeWriteEnds);
  else closeWriteEnds();
  const streams = savedStreams(options);
  const sources = pipes.map(({ read }, index) => [streams[index] ?? "stdout", { fd: read }] as const);
  const relaying = relay(sources, ended, recording, options);
  const status = await ended.catch((error: unknown) => reportStartFailure(error, recording, options));
  return { status, relayed: await relaying };
}

/** A runner's whole job: starts a command on pipes, shows and saves what it prints, and finishes the recording. */
export async function run(start: Start, recording: Recording, options: RunOptions): Promise<RunResult> {
  const { merge, direct = [], show } = options;
  const streams = savedStreams(options);
  let offered: Pipe[] = [];
  try {
    if (streams.length > 0) offered = openPipes(streams.length, recording.dir);
  } catch (error) {
    recording.fail(error);
  }
  const startOn = (pipes: readonly Pipe[]): ReturnType<Start> => {
    const output = (stream: StreamName, own: number): Output =>
      pipes[streams.indexOf(stream)]?.write ?? (show || direct.includes(stream) ? own : "ignore");
    return start(output("stdout", 1), merge ? output("stdout", 1) : output("stderr", 2));
  };
  const { started, pipes } = await startDespiteShortage(startOn, offered, recording);
  const { status, relayed } = await collect(pipes, started.ended, recording, { ...options, onDry: started.look });
  return finishRun(recording, status, relayed);
}

export function finishRun(recording: Recording, status: ExitStatus, relayed: Relayed): RunResult {
  const { interrupted, background, caveat, paged } = relayed;
  const record = recording.finish({ ...status, interrupted, caveat, paged, background: background || undefined });
  return { ...status, ...relayed, record };
}

/** The command's own status, unless its output was lost: then it would have failed too, and not by SIGPIPE. */
export function statusOfRun({ exitCode, signal, outputError }: RunResult): ExitStatus {
  const wouldHaveFailed = outputError !== undefined && (exitCode === 0 || signal === "SIGPIPE");
  return wouldHaveFailed ? { exitCode: 1, signal: null } : { exitCode, signal };
}
