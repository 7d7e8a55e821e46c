import type { Duplex } from "node:stream";
import { isatty } from "node:tty";
import type { Recording } from "../../store";
import { type ExitStatus, errnoOf, isBrokenPipe, OutkeepError, reasonOf } from "../../system";
import type { Input } from "../input";
import { FORWARDED, forwardSignals } from "../pipes/forward";
import { handOver, type Relayed, type RelayOptions, type Show } from "../pipes/relay";
import { finishRun, type RunResult } from "../pipes/run";
import { loadPty, type PtyAddon } from "./addon";
import { planAsJob, planOnPty } from "./attach";
import { feed } from "./feed";
import { Job } from "./job";
import { Keyboard } from "./keyboard";
import { openInheritedMaster, openMaster } from "./master";
import { Pty, type Size } from "./pty";
import { noTerminal, spawnForPty } from "./spawn";
import { stty, sttySync } from "./stty";
import { Transcript } from "./transcript";
import { UserTerminal, visibleSize } from "./user-terminal";

export interface PtyRunOptions extends RelayOptions {
  argv: readonly string[];
  env: NodeJS.ProcessEnv;
  descriptors: readonly number[];
  /** Typed into the terminal, with no echo, and followed by an end of file. */
  input?: Input;
  forwardsSignals?: boolean;
  warn(message: string): void;
  /** Stderr goes to the terminal even when only ours is redirected. */
  merge?: boolean;
  cwd?: string;
  /** Makes the recording, once the terminal is there. */
  record(size: Size): Recording;
  /**
   * Gets the function that signals the command, its end, and its pid. With a keyboard or `input` the command leads a
   * process group, and `kill` signals all of that.
   */
  onStart?(kill: (signal: NodeJS.Signals) => void, ended: Promise<ExitStatus>, pid: number): void;
}

const USUAL_SIZE: Size = { columns: 80, rows: 24 };

function forwardAll(kill: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of FORWARDED) process.on(signal, kill);
  return () => {
    for (const signal of FORWARDED) process.off(signal, kill);
  };
}

/**
 * Opens the terminal for a launch that is waiting for one. On a fault the launch ends before the command runs.
 * It blocks, and later children inherit the master, so it is for processes of our own.
 */
export function attachPty(
  addon: PtyAddon,
  control: Duplex,
  size: Size,
  settings: readonly string[],
  prepare?: (path: string) => void,
): Pty {
  let pty: Pty | undefined;
  try {
    pty = new Pty(addon, openInheritedMaster(addon, size));
    pty.resize(size);
    sttySync(pty.path, ...settings);
    prepare?.(pty.path);
    control.write(`${pty.path}\n`);
    return pty;
  } catch (cause) {
    pty?.close();
    control.end();
    throw noTerminal(cause);
  }
}

/** Saves and shows the terminal's output until the command has ended and it is empty. */
async function relayPty(
  pty: Pty,
  command: { ended: Promise<unknown>; kill(signal: NodeJS.Signals): void },
  transcript: Transcript,
  { show, drain, room }: RelayOptions,
): Promise<Relayed> {
  const result: Relayed = { interrupted: false, background: false };
  let target = show;
  const pass = (bytes: Buffer): Promise<void> | undefined =>
    target?.("stdout", bytes).catch((error: unknown) => {
      target = undefined;
      if (!isBrokenPipe(error)) result.outputError = error;
      if (drain) return;
      // The command gets what a pipe would have given it.
      result.interrupted = true;
      command.kill("SIGPIPE");
      setTimeout(() => pty.close(), 100).unref();
    });
  pty.pump((chunk) => {
    const shown = pass(transcript.push(chunk));
    const hasRoom = room?.();
    return shown && hasRoom ? Promise.all([shown, hasRoom]) : (shown ?? hasRoom);
  });
  await command.ended;
  result.background = await pty.drain();
  if (result.background) handOver(pty.master, target ? 1 : "ignore");
  const { rest, interrupted, ...ending } = transcript.end();
  if (rest.length > 0) await pass(rest);
  return { ...result, ...ending, interrupted: result.interrupted || interrupted };
}

/**
 * Runs a command on a new terminal. With a person's keyboard or `input` to pass on, that is its controlling
 * terminal. Otherwise only its output goes there, and its stdin, /dev/tty and process group stay ours.
 */
async function runOrThrow(options: PtyRunOptions): Promise<RunResult> {
  const { argv, env, descriptors, input, cwd, merge = false } = options;
  const addon = loadPty();
  const cleanups: (() => unknown)[] = [];
  let hasStarted = false;
  try {
    const user = options.show && input === undefined ? await UserTerminal.borrow() : undefined;
    cleanups.push(() => user?.restore().then(() => (hasStarted ? user.giveUp() : user.close())));
    const isSession = user !== undefined || input !== undefined;
    const stdin = input !== undefined || (isSession && isatty(0));
    const placement = { stdin, stderr: merge || !(options.show && isatty(1)) || isatty(2), descriptors };
    // Only a person pages.
    const transcript = new Transcript(user !== undefined, env);
    cleanups.push(() => transcript.close());
    const launch = (isSession ? planAsJob : planOnPty)(argv, transcript.env, placement);
    const started = spawnForPty(launch, { isSession, descriptors, cwd });
    // A launch that is never told its terminal ends before the command runs.
    cleanups.push(() => hasStarted || started.control.destroy());
    const job = isSession ? new Job(started.control) : undefined;

    const size = visibleSize() ?? USUAL_SIZE;
    const pty = new Pty(addon, await openMaster(addon, size));
    cleanups.push(() => pty.close());
    // Without a keyboard the output is not for a raw terminal, so its line ends stay as the command wrote them.
    await Promise.all([stty(pty.path, ...(user ? [user.settings] : ["-echo", "-onlcr"])), pty.resizeInTurn(size)]);
    transcript.linkTerminal(pty.path);
    const keyboard = user && job && new Keyboard(user, pty, job, transcript);
    const kill = (signal: NodeJS.Signals): void => (job ?? started).kill(signal);
    if (options.forwardsSignals) cleanups.push(job ? forwardAll(kill) : forwardSignals(kill));
    await keyboard?.prepare();
    started.control.write(`${pty.path}\n`);
    const pid = job ? await job.started : started.pid;
    if (pid === undefined) throw new Error("/bin/sh could not start a job");
    hasStarted = true;

    const ended = started.ended.then((status) => job?.statusFrom(status) ?? status);
    const recording = options.record(size);
    transcript.recording = recording;
    options.onStart?.(kill, ended, pid);
    keyboard?.lend(pid);
    if (input !== undefined) feed(pty, input).catch(() => {});
    const keysKept = ended.then(() => keyboard?.takeBack() ?? true);
    const show: Show | undefined = options.show && keyboard ? keyboard.showing(options.show) : options.show;
    const relayed = await relayPty(pty, { ended: keysKept, kill }, transcript, { ...options, show });
    await user?.restore();
    if (!(await keysKept)) options.warn("the keys that you typed ahead could not be handed back, and were dropped");
    return finishRun(recording, await ended, relayed);
  } catch (error) {
    throw hasStarted || error instanceof OutkeepError ? error : noTerminal(error);
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup();
  }
}

/** When there is no terminal to be had, it warns and returns undefined, and the command has not run. */
export async function runOnPty(options: PtyRunOptions): Promise<RunResult | undefined> {
  try {
    return await runOrThrow(options);
  } catch (error) {
    if (errnoOf(error) !== "UNAVAILABLE") throw error;
    options.warn(`${reasonOf(error)}; running without a terminal`);
    return undefined;
  }
}
