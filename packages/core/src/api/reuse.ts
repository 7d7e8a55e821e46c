import { closeSync, openSync, rmSync } from "node:fs";
import { loadConfig } from "../config";
import {
  decide,
  digestOf,
  type Hit,
  inspectStdin,
  isWhole,
  type Policy,
  planLaunch,
  type RunResult,
  replay,
  type Stdin,
  startRefresh,
  type Turn,
} from "../exec";
import { Capture, type RecordingOptions, scratchPath } from "../store";
import { builtin, type Kinds, OutkeepError, reasonOf, statusOfSignal, writePrivate } from "../system";
import type { Call } from "./call";

/** The options with which `capture` may answer from an earlier run. The others need `ttl`. */
export interface ReuseOptions {
  /** Reuse the output of a successful run that is younger than this: milliseconds, or a duration such as "10m". */
  ttl?: number | string;
  /** Past this age the output is still reused, and the command is run in the background. */
  stale?: number | string;
  /** Run it now, whatever was saved. */
  refresh?: boolean;
  /** Inherited variables that must be the same. Those in `env` always count, as does an `input` that is no stream. */
  keyEnv?: readonly string[];
  /** Files and folders, from `cwd`, whose content must be the same. */
  keyFiles?: readonly string[];
}

export const REUSE_KINDS: Kinds<ReuseOptions> = {
  ...{ ttl: "number|string", stale: "number|string", refresh: "boolean", keyEnv: "object", keyFiles: "object" },
};

/** How a call ended. `reused` is there when no command ran. */
export type Ended = RunResult & { reused?: { capture: Capture; ageMs: number } };

type Saving = RecordingOptions & { dir: string };

async function stdinOf({ options: { input } }: Call, { keysStdin }: Policy): Promise<Stdin> {
  if (isWhole(input)) return input.length === 0 ? {} : { digest: digestOf(input) };
  if (keysStdin) throw new OutkeepError("BAD_INPUT", "keyFiles names stdin: give it as `input`, a string or bytes");
  if (input !== undefined) return { obstacle: "input is a stream" };
  const { obstacle, ...stdin } = await inspectStdin();
  return obstacle ? { obstacle: `this process's ${obstacle}; pass input: "" if the command needs none` } : stdin;
}

/** Nothing is lost but time, so a program's stderr gets this only where a person reads it. */
function tell({ options, warn }: Call, obstacle: string | undefined): void {
  if (obstacle && (options.onWarning || builtin("node:tty").isatty(2))) warn(`ttl has no effect: ${obstacle}`);
}

/** A descriptor from which a refresh reads `input`. */
function openCopy(dir: string, input: string | Uint8Array): number {
  const path = scratchPath(dir);
  try {
    writePrivate(path, input);
    return openSync(path, "r");
  } finally {
    rmSync(path, { force: true });
  }
}

async function refresh({ argv, cwd, env, options: { input }, warn }: Call, saving: Saving, turn: Turn): Promise<void> {
  let stdin: number | undefined;
  try {
    stdin = isWhole(input) ? openCopy(saving.dir, input) : undefined;
    await startRefresh(turn, { launch: planLaunch(argv, env), saving }, { cwd, stdin });
  } catch (error) {
    turn.end();
    warn(`not refreshed: ${reasonOf(error)}`);
  } finally {
    if (stdin !== undefined) closeSync(stdin);
  }
}

async function answer({ live, show, control }: Call, saving: Saving, hit: Hit): Promise<Ended> {
  const capture = new Capture(saving.dir, hit.record);
  await control.finish();
  live.takeFrom(capture);
  // No command is there to be told that the reader has left.
  const result = await replay(hit, saving, { show, drain: true });
  return { ...result, reused: { capture, ageMs: hit.age } };
}

/** Answers a call from an earlier run if it can. Otherwise it calls `run`, and offers that output to later callers. */
export async function reuseOrRun(
  call: Call,
  policy: Policy,
  saving: Saving,
  run: (call: Call) => Promise<RunResult>,
): Promise<Ended> {
  const { argv, cwd, env, options, control, show } = call;
  const stdin = await stdinOf(call, policy);
  // The recording says why.
  if (!loadConfig({ cwd }).settings.record) return run(call);
  const names = [...new Set([...policy.keyEnv, ...Object.keys(options.env ?? {})])].sort();
  const subject = {
    ...{ argv, cwd, stdin, merge: options.merge, tty: options.tty ? { isShown: show !== undefined } : undefined },
    variables: names.map((name) => [name, env[name]] as const),
  };
  const { hit, turn, obstacle } = await decide(saving.dir, subject, policy, () => control.signalled === undefined);
  if (control.signalled !== undefined) {
    hit?.reader.close();
    turn?.end();
    return { ...statusOfSignal(control.signalled), interrupted: true, background: false, record: undefined };
  }
  if (hit !== undefined) {
    if (turn !== undefined) await refresh(call, saving, turn);
    return answer(call, saving, hit);
  }
  tell(call, obstacle);
  if (options.forwardSignals) turn?.watchSignals();
  let result: RunResult | undefined;
  try {
    result = await run({ ...call, show: show && (turn?.watch(show) ?? show) });
    return result;
  } finally {
    tell(call, turn?.end(control.signalled === undefined ? result?.record : undefined));
  }
}
