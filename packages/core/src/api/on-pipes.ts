import { resolve } from "node:path";
import type { Duplex } from "node:stream";
import type * as Execa from "execa";
import {
  collect,
  ExitWatch,
  extraStdio,
  type Fifos,
  finishRun,
  forwardSignals,
  type Gate,
  holdPipes,
  newPipes,
  type Output,
  openGate,
  type Pipe,
  planGate,
  type RunResult,
  removeFifos,
  reusePipes,
  startDespiteShortage,
} from "../exec";
import type { Recording } from "../store";
import { type ExitStatus, findProgram, ownTurn, sendSignal } from "../system";
import type { Call } from "./call";
import { callExeca } from "./guarded-execa";
import { checkInput, feed, writerOf } from "./input";

interface Started {
  pid: number | undefined;
  ended: Promise<ExitStatus>;
  /** The gate's socket. */
  socket?: Duplex;
  watch: ExitWatch;
}

function attach({ control }: Call, { child }: ExitWatch, outputs?: readonly number[]): void {
  control.attach({ pid: child?.pid, kill: (signal) => sendSignal(child, signal), outputs });
}

/**
 * Starts the command, or its gate. The pipe for `input` follows those for output. With no pipes, the command writes
 * where this process does.
 */
function start(call: Call, pipes: readonly Pipe[], gate?: Gate): Started {
  const { argv, cwd, options, show } = call;
  const { input, merge, descriptors = [] } = options;
  const stdout: Output = pipes[0]?.write ?? (show ? 1 : "ignore");
  const stderr: Output = merge ? stdout : (pipes[1]?.write ?? (show ? 2 : "ignore"));
  const stdio = [input === undefined ? "inherit" : (pipes.at(-1)?.read ?? "pipe"), stdout, stderr];
  stdio.push(...extraStdio(gate ? [...descriptors, gate.fd] : descriptors));
  if (gate) stdio[gate.fd] = "pipe";
  const { file = "", args, env } = gate ?? { file: argv[0], args: argv.slice(1), env: call.env };
  // `cleanup` would install process-wide signal handlers.
  const settings = { cleanup: false, reject: false, buffer: false, extendEnv: false, cwd, env, stdio };

  const watch = new ExitWatch();
  let socket: Duplex | undefined;
  const runToEnd = async (): Promise<ExitStatus> => {
    // execa takes any descriptor, though its types stop at 9.
    const called = callExeca(file, args, settings as unknown as Execa.Options);
    if ("refusal" in called) throw await called.refusal;
    const { child } = called;
    watch.child = child;
    if (gate && child.pid !== undefined) socket = (child.stdio as unknown as Duplex[])[gate.fd];
    child.once("exit", () => socket?.destroy());
    const stopForwarding =
      options.forwardSignals && child.pid !== undefined
        ? forwardSignals((signal) => sendSignal(child, signal))
        : undefined;
    const result = await child.finally(stopForwarding);
    if (child.pid === undefined) throw result;
    return watch.status(result.exitCode, result.signal);
  };
  const ended = runToEnd();
  // A failure to start is reported once there is a recording to hold the message.
  ended.catch(() => {});
  const pid = watch.child?.pid;
  if (pid !== undefined) attach(call, watch);
  return { pid, ended, socket, watch };
}

/** A command that is not there gets no gate, so that its failure is put in our words. */
function gateFor({ argv, cwd, env, options }: Call): Gate | undefined {
  const [file = ""] = argv;
  const folders = (env.PATH ?? "/usr/bin:/bin").split(":").map((folder) => resolve(cwd, folder));
  const isThere = findProgram(file.includes("/") ? resolve(cwd, file) : file, folders.join(":")) !== undefined;
  return isThere && findProgram("/bin/sh") ? planGate(argv, env, options.descriptors ?? []) : undefined;
}

/** New pipes. When there are none to be had, nothing can be saved. */
async function pipesOrNone(made: Promise<Fifos>, recording: Recording): Promise<Fifos> {
  return made.catch((error: unknown) => {
    recording.fail(error);
    return { pipes: [], paths: [] };
  });
}

/** Starts the command before it returns: on pipes that an earlier one left, or else behind a gate. */
export async function runOnPipes(call: Call): Promise<RunResult> {
  const { argv, options, control, show, live } = call;
  const count = options.merge ? 1 : 2;
  const { input } = options;
  checkInput(input);
  const reused = input === undefined ? reusePipes(count) : undefined;
  const gate = reused ? undefined : gateFor(call);
  const gated = gate && start(call, [], gate);
  const made = reused ? undefined : newPipes(input === undefined ? count : count + 1, call.storeDir);
  made?.catch(() => {});
  const turn = made && ownTurn();
  if (turn) await turn;
  const recording = call.record();
  const { pipes: offered, paths } = made ? await pipesOrNone(made, recording) : { pipes: reused ?? [], paths: [] };

  // Where the gate could not be started, the command itself may yet be.
  const { started, pipes: given } =
    gated?.pid === undefined
      ? await startDespiteShortage((each) => start(call, each), offered, recording)
      : { started: gated, pipes: offered };
  const [pipes, inputPipe] = [given.slice(0, count), given[count]];
  if (pipes.length === 0) live.end(recording.failure);
  const { held, release } = holdPipes(pipes);
  attach(call, started.watch, held);
  const opened = openGate(started.socket, paths.slice(0, count), paths[count]).then(() => removeFifos(paths));
  if (input !== undefined) {
    void opened.then(() => {
      const stdin = inputPipe ? writerOf(inputPipe, started.ended) : started.watch.child?.stdin;
      if (stdin) feed(input, stdin, started.ended);
    });
  }
  const ended = started.ended.finally(() => {
    live.release();
    return control.finish();
  });
  const { status, relayed } = await collect(pipes, ended, recording, {
    ...{ merge: options.merge, show, label: `outkeep: ${argv[0]}`, onDry: started.watch.look },
    opened: started.socket && opened,
    room: () => live.room(),
  });
  await ownTurn();
  release(!relayed.background);
  return finishRun(recording, status, relayed);
}
