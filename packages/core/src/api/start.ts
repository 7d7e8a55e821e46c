import { resolve } from "node:path";
import type { Options as ExecaOptions } from "execa";
import {
  extraStdio,
  forwardSignals,
  loadPtyRunner,
  type PtyRunOptions,
  type RunResult,
  type Start,
  statusOfExit,
} from "../exec";
import { findProgram } from "../system";
import type { CaptureOptions } from "./capture";

export interface Stopped {
  timedOut: boolean;
  canceled: boolean;
}

/** One call of `capture`. `stopped` is filled in when the caller's limits end the command. */
export interface Call {
  argv: readonly string[];
  cwd: string;
  options: CaptureOptions;
  stopped: Stopped;
}

const KILL_AFTER_MS = 5000;

export async function startWithExeca({ argv, cwd, options, stopped }: Call): Promise<Start> {
  const { execa } = await import("execa");
  const { input, timeout } = options;
  return async (stdout, stderr) => {
    const stdio = [input === undefined ? "inherit" : "pipe", stdout, stderr, ...extraStdio(options.descriptors ?? [])];
    // `cleanup` would install process-wide signal handlers.
    const fixed = { cleanup: false, reject: false, buffer: false, forceKillAfterDelay: KILL_AFTER_MS } as const;
    const settings = { ...fixed, cwd, env: options.env, input, timeout, cancelSignal: options.signal, stdio };
    // execa takes any descriptor, though its types stop at 9.
    const child = execa(argv[0] ?? "", argv.slice(1), settings as unknown as ExecaOptions);
    const stopForwarding = options.forwardSignals ? forwardSignals((signal) => child.kill(signal)) : undefined;
    const result = await child.finally(stopForwarding);
    if (child.pid === undefined) throw result;
    Object.assign(stopped, { timedOut: result.timedOut, canceled: result.isCanceled });
    return statusOfExit(result.exitCode, result.signal);
  };
}

/** Undefined when the command has not run, for want of a terminal or of the program. */
export async function runOnTerminal(
  { argv, cwd, options, stopped }: Call,
  output: Pick<PtyRunOptions, "record" | "show" | "warn">,
): Promise<RunResult | undefined> {
  const { input, merge, timeout, signal, descriptors = [] } = options;
  const env = { ...process.env, ...options.env };
  const [file = ""] = argv;
  if (findProgram(file.includes("/") ? resolve(cwd, file) : file, env.PATH) === undefined) return undefined;

  const onStart: PtyRunOptions["onStart"] = (kill, ended) => {
    const timers: NodeJS.Timeout[] = [];
    const stop = (why: keyof Stopped): void => {
      stopped[why] = true;
      kill("SIGTERM");
      timers.push(setTimeout(kill, KILL_AFTER_MS, "SIGKILL"));
    };
    const cancel = (): void => stop("canceled");
    if (timeout) timers.push(setTimeout(stop, timeout, "timedOut"));
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    ended.then(() => {
      for (const timer of timers) clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    });
  };
  const settings = { argv, env, cwd, input, merge, descriptors, onStart, forwardsSignals: options.forwardSignals };
  return loadPtyRunner().runOnPty({ ...settings, ...output });
}
