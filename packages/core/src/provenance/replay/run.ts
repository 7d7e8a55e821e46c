import { closeSync, openSync, readlinkSync, rmSync } from "node:fs";
import { planLaunch, statusOfExit } from "../../exec";
import { attempt, childProcesses, type ExitStatus, OutkeepError, reasonOf } from "../../system";
import { describeEnd } from "../describe";
import { native, regularFile, statOf } from "../files";
import type { LineageFile } from "../lineage/graph";
import { STREAMS } from "../record";
import { confinement, ownFolders } from "./confine";
import { describeDifference } from "./difference";
import { hashFile } from "./digest";
import type { Move } from "./move";
import { checkEmpty, type Prepared, stepName } from "./plan";
import type { Task } from "./task";
import type { ReplayedFile, ReplayOptions, ReplayResult } from "./types";
import { Workplace } from "./workplace";

async function runTask(task: Task, prepared: Prepared, place: Workplace, options: ReplayOptions): Promise<ExitStatus> {
  const { move, bubblewrap } = prepared;
  const { output = "ignore", signal } = options;
  const { cwd, redirects } = task;
  const opened = new Map<string, number>();
  try {
    const stdio = STREAMS.map((name) => {
      const { path, append } = redirects.find(({ stream }) => stream === name) ?? {};
      if (path === undefined) return name === "stdin" ? "ignore" : output;
      // Two streams into one file share a descriptor, as after 2>&1.
      const key = name === "stdin" ? name : path;
      if (!opened.has(key))
        opened.set(key, name === "stdin" ? openSync(native(path), "r") : place.open(path, append ? "a" : "w"));
      return opened.get(key);
    });
    const variables = { ...task.env, ...ownFolders(move, bubblewrap !== undefined), PWD: cwd, OLDPWD: undefined };
    const { file, args, env } = planLaunch(
      [...(bubblewrap ? confinement(bubblewrap, move) : []), ...task.argv],
      variables,
    );
    return await new Promise((resolve, reject) => {
      childProcesses()
        .spawn(file, args, { cwd, env, stdio, signal })
        // After an abort, the step is still to end, and may write until it has.
        .on("error", (error) => error.name === "AbortError" || reject(error))
        .on("exit", (exitCode, ended) => resolve(statusOfExit(exitCode, ended)));
    });
  } finally {
    for (const fd of opened.values()) closeSync(fd);
  }
}

async function compare(file: LineageFile, move: Move, step: string): Promise<ReplayedFile> {
  const original = file.madeAs ?? file.path;
  const found = { path: move.path(original), original, step };
  const { path } = found;
  if (file.link !== undefined) {
    // Its target may rightly have followed the move, and what is read through it is compared in turn.
    return { ...found, outcome: attempt(() => readlinkSync(native(path))) === undefined ? "missing" : "same" };
  }
  if (!regularFile(path)) return { ...found, outcome: "missing" };
  if (file.sha256 === null) return { ...found, outcome: "unknown" };
  if ((await hashFile(path)) === file.sha256) return { ...found, outcome: "same" };
  const difference = file.status === "same" ? describeDifference(file.path, path) : undefined;
  return { ...found, outcome: "differs", difference };
}

/** A status such as grep's 1 was part of making the file. A signal was not. */
function checkStatus(status: ExitStatus, { command }: Task, { plan }: Prepared): void {
  if (status.exitCode === 0 || (status.exitCode === command.exitCode && command.signal === null)) return;
  const limit = plan.confined ? `it could write only in ${plan.to}` : "its home folder was an empty one";
  const unseen = command.traced ? "" : "it may need a file that only outkeep log --trace would have recorded, and ";
  throw new Error(`${describeEnd(status)}, where the record has ${describeEnd(command)} (${unseen}${limit})`);
}

/** Runs the steps, and compares each file as soon as it is made, since a later step may change or remove it. */
export async function runReplay(prepared: Prepared, options: ReplayOptions): Promise<ReplayResult> {
  const { plan, tasks, lineage, move } = prepared;
  if (plan.problems.length > 0) throw new OutkeepError("UNAVAILABLE", `nothing was run: ${plan.problems.join("; ")}`);
  checkEmpty(move.to);
  const place = new Workplace(prepared);
  const files = new Map<LineageFile, ReplayedFile>();
  const divergence = (): number => {
    const first = [...files.values()].find(({ outcome }) => outcome !== "same");
    return plan.steps.findIndex(({ id }) => id === first?.step);
  };
  try {
    for (const folder of Object.values(ownFolders(move, plan.confined))) place.makeFolder(folder);
    for (const [index, task] of tasks.entries()) {
      const { command } = task;
      options.signal?.throwIfAborted();
      const step = plan.steps[index];
      if (step) options.onStep?.(step, index);
      try {
        await place.prepare(task);
        checkStatus(await place.withScripts(task, () => runTask(task, prepared, place, options)), task, prepared);
      } catch (error) {
        options.signal?.throwIfAborted();
        const earlier = divergence() === -1 ? "" : `; step ${divergence() + 1} had already diverged`;
        const message = `${stepName(command, index)} failed: ${reasonOf(error)}${earlier}`;
        throw new OutkeepError("COMMAND_FAILED", message, { cause: error });
      }
      const outputs = command.outputs.flatMap((at) => lineage.files[at] ?? []);
      place.settle(task, outputs);
      for (const file of outputs) {
        // Of several candidates, the one that made it is enough.
        if (files.get(file)?.outcome !== "same") files.set(file, await compare(file, move, command.id));
      }
    }
    // The file that was asked about may be an unlogged copy of what the last step made.
    const [asked] = lineage.files;
    if (asked?.madeAs !== undefined && move.holds(asked.path) && !statOf(move.path(asked.path)))
      await place.place({ file: asked, path: move.path(asked.path) });
  } finally {
    attempt(() => rmSync(native(move.scratch), { recursive: true, force: true }));
  }
  const diverged = plan.steps[divergence()];
  return { plan, files: [...files.values()], same: diverged === undefined, diverged };
}
