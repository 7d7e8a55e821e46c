import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Readable } from "node:stream";
import { checkPolicy, type Policy, type RunResult, type Show, type Size, shellCommand, statusOfRun } from "../exec";
import { quoteCommand } from "../shell-syntax";
import { Capture, defaultStoreDir, newId, Recording, type RecordingOptions } from "../store";
import { attempt, checkKinds, currentFolder, type Kinds, OutkeepError, reasonOf } from "../system";
import type { Call } from "./call";
import { Control } from "./control";
import { type CaptureHandle, handleOf, type Progress } from "./handle";
import { watchInput } from "./input";
import { LiveOutput } from "./live-output";
import { runOnPipes } from "./on-pipes";
import { runOnTerminal } from "./on-terminal";
import { recordingOptions, SAVE_KINDS, type SaveOptions } from "./options";
import { CommandError, Run } from "./result";
import { type Ended, REUSE_KINDS, type ReuseOptions, reuseOrRun } from "./reuse";

/** What `capture` and `logCommand` share. */
export interface RunOptions extends SaveOptions {
  cwd?: string;
  /** Added to this process's environment. An undefined value removes a variable. */
  env?: NodeJS.ProcessEnv;
  /** The command's stdin. Default: that of this process. */
  input?: string | Uint8Array | Readable;
  /** Milliseconds until SIGTERM. SIGKILL follows 5 seconds later. */
  timeout?: number;
  /** Ends the command as `timeout` does. */
  signal?: AbortSignal;
  /** `timeout`, `signal` and the handle's `kill` reach the command's descendants too. */
  killTree?: boolean;
  /** Save, and show nothing. */
  quiet?: boolean;
  /** Save stderr inside stdout, in their exact order. */
  merge?: boolean;
  /** Run the command on a terminal, so that colours and prompts stay. `input` is then typed into it. */
  tty?: boolean;
  /** Run `command` as a shell line. It takes no `args` then. */
  shell?: boolean;
  /** Throw a CommandError unless the command succeeds. */
  reject?: boolean;
  /** Descriptors above 2 that the command gets under the same numbers. */
  descriptors?: readonly number[];
  /** While the command runs, pass this process's INT, TERM, HUP and the like on to it, and survive them. */
  forwardSignals?: boolean;
}

export interface CaptureOptions extends RunOptions, ReuseOptions {}

export const RUN_KINDS: Kinds<RunOptions> = {
  ...SAVE_KINDS,
  ...{ cwd: "string", env: "object", input: "string|object", timeout: "number", signal: "object" },
  ...{ quiet: "boolean", merge: "boolean", tty: "boolean", shell: "boolean", reject: "boolean" },
  ...{ descriptors: "object", forwardSignals: "boolean", killTree: "boolean" },
};

const ignore = (): void => {};

/** Goes through the process's own streams, which keeps the order with `console.log`. */
const showInProcess: Show = (name, chunk) =>
  new Promise((done, fail) => {
    const stream = process[name];
    stream.write(Buffer.from(chunk), (error) => {
      // The stream reports the failure as an event too, which would end a program that has no listener.
      if (error && !stream.listeners("error").includes(ignore)) stream.once("error", ignore);
      return error ? fail(error) : done();
    });
  });

function checkOptions(argv: readonly unknown[], cwd: string, { timeout = 0, shell, signal }: CaptureOptions): void {
  const refuse = (message: string): never => {
    throw new OutkeepError("BAD_INPUT", message);
  };
  for (const word of argv) {
    if (typeof word !== "string" || word.includes("\0")) refuse(`${JSON.stringify(word)} cannot be an argument`);
  }
  if (argv[0] === "") refuse("the command is empty");
  if (shell && argv.length > 1) refuse("with `shell`, put the arguments in the line");
  if (!attempt(() => statSync(cwd).isDirectory())) refuse(`cwd ${cwd} is not a folder`);
  if (!(timeout >= 0 && timeout < 2 ** 31)) refuse(`timeout ${timeout} is not a number of milliseconds, up to 24 days`);
  signal?.throwIfAborted();
}

/** A call whose arguments have been checked. `line` is the command as the record gives it. */
export interface Request<Options extends CaptureOptions = CaptureOptions> {
  argv: string[];
  line: string;
  cwd: string;
  options: Options;
  saving: RecordingOptions;
  inputFailure: AbortSignal;
  reuse?: Policy;
}

export function requestOf<Options extends CaptureOptions>(
  command: string,
  argsOrOptions: readonly string[] | Options,
  lastOptions: Options,
  kinds: Kinds<Options>,
): Request<Options> {
  const args: readonly string[] = Array.isArray(argsOrOptions) ? argsOrOptions : [];
  const options = Array.isArray(argsOrOptions) ? lastOptions : (argsOrOptions as Options);
  checkKinds(options, kinds);
  const cwd = resolve(currentFolder(), options.cwd ?? ".");
  checkOptions([command, ...args], cwd, options);
  const argv = options.shell ? shellCommand(command) : [command, ...args];
  const line = options.shell ? command : quoteCommand(argv);
  return { argv, line, cwd, options, saving: recordingOptions(options), inputFailure: watchInput(options.input) };
}

/** `wrapper` is put before the command, and stays out of the record. */
export async function runRequest(
  request: Request,
  wrapper: readonly string[] = [],
  progress: Progress = { live: new LiveOutput() },
): Promise<Run> {
  const { argv, line, cwd, options, saving, inputFailure, reuse } = request;
  inputFailure.throwIfAborted();
  const { live } = progress;
  const command = { argv, command: line, cwd, merged: options.merge || undefined };
  let begun: { id: string; startedAt: number } | undefined;
  const record = (tty?: Size): Recording => {
    const described = { ...command, ...begun, tty };
    live.terminal = tty;
    live.recording = new Recording({ ...saving, ...described, onWrite: (...written) => live.add(...written) });
    return live.recording;
  };
  const control = new Control(options);
  inputFailure.addEventListener("abort", () => control.kill("SIGTERM"));
  progress.control = control;
  const call: Call = {
    ...{ argv: [...wrapper, ...argv], cwd, env: { ...process.env, ...options.env }, options, control, live, record },
    show: options.quiet ? undefined : showInProcess,
    warn: saving.warn,
    storeDir: () => saving.dir ?? defaultStoreDir(),
  };
  const run = (call: Call): Promise<RunResult> => {
    const startedAt = Date.now();
    begun = { startedAt, id: saving.id ?? newId(startedAt) };
    progress.id = begun.id;
    return options.tty ? runOnTerminal(call).then((ended) => ended ?? runOnPipes(call)) : runOnPipes(call);
  };
  const running = reuse ? reuseOrRun(call, reuse, { ...saving, ...command, dir: call.storeDir() }, run) : run(call);
  const ended: Ended = await running.finally(() => control.finish());
  inputFailure.throwIfAborted();
  const { outputError } = ended;
  if (outputError !== undefined) saving.warn(`write error: ${reasonOf(outputError)}`);
  const { exitCode, signal } = statusOfRun(ended);
  const outcome = { exitCode, signal, ...control.stopped };
  if (ended.reused) return new Run(outcome, ended.reused.capture, ended.reused.ageMs);
  const { recording } = live;
  const saved = recording && ended.record ? new Capture(recording.dir, ended.record) : recording?.failure;
  return new Run(outcome, saved ?? new OutkeepError("NOT_SAVED", "output not saved"));
}

export function rejectIfAsked({ line, options }: Request, result: Run): Run {
  if (options.reject && result.failed) throw new CommandError(line, result);
  return result;
}

/** Runs a command, shows its output as it comes, and saves it. A non-zero exit resolves, unless `reject` is set. */
export function capture(command: string, options?: CaptureOptions): CaptureHandle;
export function capture(command: string, args?: readonly string[], options?: CaptureOptions): CaptureHandle;
export function capture(
  command: string,
  argsOrOptions: readonly string[] | CaptureOptions = [],
  lastOptions: CaptureOptions = {},
): CaptureHandle {
  return handleOf(async (progress) => {
    const request = requestOf(command, argsOrOptions, lastOptions, { ...RUN_KINDS, ...REUSE_KINDS });
    const reuse = checkPolicy(request.options, String);
    return rejectIfAsked(request, await runRequest({ ...request, reuse }, [], progress));
  });
}
