import { closeSync, existsSync, openSync, rmSync } from "node:fs";
import type { Config } from "@outkeep/core/config";
import {
  decide,
  type Hit,
  inspectStdin,
  type Policy,
  planLaunch,
  type RunResult,
  replay,
  type Show,
  type Stdin,
  spoolStdin,
  startRefresh,
  type Turn,
  userEnvironment,
  type Verdict,
  watchCaller,
} from "@outkeep/core/exec";
import { formatAge } from "@outkeep/core/history";
import { Capture, defaultStoreDir } from "@outkeep/core/store";
import {
  attempt,
  currentFolder,
  encodeBytes,
  isBrokenPipe,
  reasonOf,
  statusOfSignal,
  uptimeMs,
  writeAll,
} from "@outkeep/core/system";
import { bytesWarned, exit, isTerminal, print, warn } from "../../program";
import { factsOf, newBrief } from "../../res";
import { type Job, recordingOptionsOf } from "../job";
import { tell, tellOfObstacle } from "./tell";

// The steps of --ttl that are the same whether Node or the shell is going to run the command.

export type ReuseJob = Job & { reuse: Policy; save: { config: Config } };

const TELL_OF_WAIT_MS = 1000;

async function stdinOf({ reuse }: ReuseJob, spool: () => string): Promise<Stdin> {
  // The command would print nothing there, which says nothing of what it prints elsewhere.
  if (/[12]/.test(process.env.__OUTKEEP_CLOSED ?? "")) return { obstacle: "stdout or stderr is closed" };
  if (!reuse.keysStdin) {
    const { obstacle, ...stdin } = await inspectStdin();
    return obstacle ? { obstacle: `${obstacle}; add </dev/null, or --key-file - to make it part of the key` } : stdin;
  }
  if (isTerminal(0)) return { obstacle: "stdin is a terminal, which cannot be part of the key" };
  const path = attempt(spool);
  return (path && (await spoolStdin(path))) || { obstacle: "there is no place for a copy of stdin" };
}

/** `spool` names the file for a stdin that is part of the key. If it is there afterwards, the command must read it. */
export async function consult(job: ReuseJob, spool: () => string, definition?: string): Promise<Verdict> {
  const { argv, merge, tty, quiet, reuse, save } = job;
  // The recording says why.
  if (!save.config.settings.record) return {};
  const env = reuse.keyEnv.length > 0 ? userEnvironment() : {};
  const subject = {
    ...{ argv, merge, definition, cwd: currentFolder(), tty: tty ? { isShown: !quiet } : undefined },
    variables: reuse.keyEnv.map((name) => [name, env[name]] as const),
    stdin: await stdinOf(job, spool),
  };
  let waitingSince: number | undefined;
  let isWaiting = true;
  const verdict = await decide(defaultStoreDir(), subject, reuse, (pid) => {
    if (waitingSince === undefined) watchCaller(() => isWaiting && exit(statusOfSignal("SIGTERM")));
    waitingSince ??= uptimeMs();
    if (uptimeMs() - waitingSince < TELL_OF_WAIT_MS) return true;
    waitingSince = Number.POSITIVE_INFINITY;
    tell(job, `waiting for the same command${pid ? ` in process ${pid}` : ""}; --refresh would not wait`);
    return true;
  });
  isWaiting = false;
  tellOfObstacle(job, verdict.obstacle);
  return verdict;
}

/** Makes the spool this process's stdin, if there is one. Returns whether there was. */
export function readFromSpool(path: string | undefined): boolean {
  if (path === undefined || !existsSync(path)) return false;
  closeSync(0);
  // It gets the lowest free number.
  openSync(path, "r");
  rmSync(path, { force: true });
  return true;
}

/** Starts the refresh of a stale hit, for a command that is a program. */
export async function refreshProgram(job: Job, turn: Turn, hasSpool: boolean): Promise<void> {
  const refresh = { launch: planLaunch(job.argv, userEnvironment()), saving: recordingOptionsOf(job) };
  await startRefresh(turn, refresh, { stdin: hasSpool ? 0 : "ignore" }).catch((error: unknown) =>
    warn(`not refreshed: ${reasonOf(error)}`),
  );
}

/** Prints a hit. No command runs, so the writes may block, and signals keep their default action. */
export async function answer(job: ReuseJob, hit: Hit, copy?: Show): Promise<RunResult> {
  const brief = job.brief ? newBrief(hit.record.tty) : undefined;
  const show: Show = async (stream, chunk) => {
    await copy?.(stream, chunk);
    if (brief) brief.push(chunk);
    else if (!job.quiet) writeAll(stream === "stdout" ? 1 : 2, chunk);
  };
  const saving = { ...recordingOptionsOf(job), dir: defaultStoreDir() };
  const result = await replay(hit, saving, { show: job.quiet && !copy ? undefined : show, drain: job.drain });
  const next = hit.age >= (job.reuse.stale ?? job.reuse.ttl) ? "it is being refreshed" : "--refresh runs it again";
  tell(job, `reused the output of ${formatAge(hit.age)} ago; ${next}`);
  for (const file of job.reuse.keyFiles)
    if (!existsSync(encodeBytes(file))) tell(job, `--key-file ${file} does not exist, and did not then`);
  if (brief === undefined) return result;
  try {
    print(brief.end(factsOf(new Capture(saving.dir, hit.record), "all"), bytesWarned()));
  } catch (error) {
    if (!isBrokenPipe(error)) result.outputError = error;
  }
  return result;
}
