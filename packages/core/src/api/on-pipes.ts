import { resolve } from "node:path";
import type { Duplex } from "node:stream";
import type * as Execa from "execa";
import {
  collect,
  ExitWatch,
  extraStdio,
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
} from "../exec";
import { type ExitStatus, findProgram, ownTurn, sendSignal } from "../system";
import type { Call } from "./call";

interface Started {
  ended: Promise<ExitStatus>;
  /** The gate's socket. */
  socket?: Duplex;
  watch: ExitWatch;
}

function attach({ control }: Call, { child }: ExitWatch, outputs?: readonly number[]): void {
  control.attach({ pid: child?.pid, kill: (signal) => sendSignal(child, signal), outputs });
}

/** Starts the command, or its gate. With no pipes it writes where this process does. */
function start(call: Call, pipes: readonly Pipe[], gate?: Gate): Started {
  const { argv, cwd, options, control, show, live } = call;
  const { input, merge, descriptors = [] } = options;
  const stdout: Output = pipes[0]?.write ?? (show ? 1 : "ignore");
  const stderr: Output = merge ? stdout : (pipes[1]?.write ?? (show ? 2 : "ignore"));
  const stdio = [input === undefined ? "inherit" : "pipe", stdout, stderr];
  stdio.push(...extraStdio(gate ? [...descriptors, gate.fd] : descriptors));
  if (gate) stdio[gate.fd] = "pipe";
  const { file = "", args, env } = gate ?? { file: argv[0], args: argv.slice(1), env: call.env };
  // `cleanup` would install process-wide signal handlers.
  const settings = { cleanup: false, reject: false, buffer: false, extendEnv: false, cwd, env, input, stdio };

  const watch = new ExitWatch();
  let socket: Duplex | undefined;
  const runToEnd = async (): Promise<ExitStatus> => {
    // Not imported, which would load it with the library, or else delay the command's start until after the call.
    const { execa }: typeof Execa = require("execa");
    // execa takes any descriptor, though its types stop at 9.
    const child = execa(file, args, settings as unknown as Execa.Options);
    watch.child = child;
    if (gate && child.pid !== undefined) socket = (child.stdio as unknown as Duplex[])[gate.fd];
    child.once("exit", () => socket?.destroy());
    const stopForwarding = options.forwardSignals ? forwardSignals((signal) => sendSignal(child, signal)) : undefined;
    const result = await child.finally(stopForwarding);
    if (child.pid === undefined) throw result;
    return watch.status(result.exitCode, result.signal);
  };
  const ended = runToEnd().finally(() => {
    live.release();
    return control.finish();
  });
  // A failure to start is reported once there is a recording to hold the message.
  ended.catch(() => {});
  attach(call, watch);
  return { ended, socket, watch };
}

/** A command that is not there gets no gate, so that its failure is put in our words. */
function gateFor({ argv, cwd, env, options }: Call): Gate | undefined {
  const [file = ""] = argv;
  const folders = (env.PATH ?? "/usr/bin:/bin").split(":").map((folder) => resolve(cwd, folder));
  const isThere = findProgram(file.includes("/") ? resolve(cwd, file) : file, folders.join(":")) !== undefined;
  return isThere && findProgram("/bin/sh") ? planGate(argv, env, options.descriptors ?? []) : undefined;
}

/** Starts the command before it returns: on pipes that an earlier one left, or else behind a gate. */
export async function runOnPipes(call: Call): Promise<RunResult> {
  const { argv, options, show, live } = call;
  const count = options.merge ? 1 : 2;
  let pipes = reusePipes(count);
  const gate = pipes ? undefined : gateFor(call);
  let started = gate && start(call, [], gate);
  const turn = pipes ? undefined : ownTurn();
  const made = pipes ? undefined : newPipes(count, call.storeDir).catch((error: unknown) => ({ error }));
  if (turn) await turn;
  const recording = call.record();

  let paths: string[] = [];
  if (pipes === undefined) {
    const outcome = await made;
    if (outcome && "pipes" in outcome) ({ pipes, paths } = outcome);
    else {
      recording.fail(outcome?.error);
      live.end(recording.failure);
      pipes = [];
    }
  }
  const { held, release } = holdPipes(pipes);
  started ??= start(call, pipes);
  attach(call, started.watch, held);
  const opened = openGate(started.socket, paths).then(() => removeFifos(paths));

  const { status, relayed } = await collect(pipes, started.ended, recording, {
    ...{ merge: options.merge, show, label: `outkeep: ${argv[0]}`, onDry: started.watch.look },
    opened: started.socket && opened,
    room: () => live.room(),
  });
  await ownTurn();
  release(!relayed.background);
  return finishRun(recording, status, relayed);
}
