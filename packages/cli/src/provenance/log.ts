import { loadConfig } from "@outkeep/core/config";
import { userEnvironment } from "@outkeep/core/exec";
import { checkWatched, isInside, ownRedirects, type Redirect, realPath, straceFor } from "@outkeep/core/provenance";
import { quoteCommand } from "@outkeep/core/shell-syntax";
import { defaultStoreDir, newId } from "@outkeep/core/store";
import { type Exit, ExitError, parseOptions, type Usage, UsageError, warn } from "../program";
import { detachIfAsked, JOB_OPTIONS, type Job, longJobOf, switchOf } from "../runners";
import { runLogged } from "./logged-run";
import { hashingProgress } from "./progress";

export const usage = {
  name: "outkeep log",
  summary: "run a command, and record the files it used and made",
  synopsis: ["outkeep log [options] [--] cmd [args…]", "outkeep log [options] -c 'shell line'"],
  operands: "command",
  options: {
    watch: { value: "DIR", multiple: true, help: "look for changes in this tree too" },
    trace: { help: "record the files really opened, anywhere; needs strace" },
    manifest: { help: "keep cmdlog_history.log beside the files made" },
    backup: { help: "keep each version of the small files named and made, for outkeep restore" },
    "no-trace": { help: "do not trace, although the config sets trace" },
    "no-manifest": { help: "write no manifest, although the config sets manifest" },
    "no-backup": { help: "keep no copies, although the config sets backup" },
    ...JOB_OPTIONS,
  },
  notes:
    "It shows and saves the output as catch does, and ends with the command's status. Output that goes to a file is not saved twice.",
  examples: [
    "outkeep log sort -u raw.txt > clean.txt",
    "outkeep log -c 'python3 plot.py clean.txt > plot.svg'   # then: outkeep why plot.svg",
    "outkeep log --backup sed -i s/colour/color/ notes.txt",
    "outkeep log --trace --detach --notify desktop make",
  ],
} as const satisfies Usage;

/** --trace where it cannot work is bad usage. */
function checkedStrace(isAskedFor: boolean, env: NodeJS.ProcessEnv): string | undefined {
  try {
    return straceFor(isAskedFor, env, warn);
  } catch (error) {
    throw new ExitError(2, error);
  }
}

/** Lets the command write straight to the files that the shell opened for it. */
function withRedirects(job: Job, redirects: readonly Redirect[]): Job {
  const outputs = redirects.flatMap(({ stream, path }) => (stream === "stdin" ? [] : [[stream, path] as const]));
  if (outputs.length === 0) return job;
  return {
    ...job,
    direct: outputs.map(([stream]) => stream),
    save: { ...job.save, redirected: Object.fromEntries(outputs) },
  };
}

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  const config = loadConfig();
  const { settings } = config;
  const asked = longJobOf(values, operands, config);
  if (asked.argv.length === 0) throw new UsageError("name a command: outkeep log cmd, or outkeep log -c 'a | b'");
  const [dir, cwd, env] = [defaultStoreDir(), realPath("."), userEnvironment()];
  const watch = checkWatched(values.watch ?? [], cwd);
  const [isTraced, manifest, backup] = (["trace", "manifest", "backup"] as const).map((name) =>
    switchOf(values, name, settings[name]),
  );
  const notes: string[] = [];
  const jobLogs: string[] = [];
  const redirects = ownRedirects(
    cwd,
    (note) => notes.push(note),
    (path) => jobLogs.push(path),
  ).filter(
    // A detached job's own warnings go to a file in the store.
    ({ stream, path }) =>
      stream === "stdin" || !(isInside(path, realPath(dir)) || (stream === "stderr" && asked.merge)),
  );
  const job = withRedirects(asked, redirects);
  const detached = await detachIfAsked(job);
  if (detached !== undefined) return detached;

  const { argv, line, save } = job;
  const strace = isTraced ? checkedStrace(values.trace === true, env) : undefined;
  const id = save.id ?? newId();
  const merged = redirects.flatMap((each): Redirect[] =>
    job.merge && each.stream === "stdout" ? [each, { ...each, stream: "stderr" }] : [each],
  );
  const options = {
    ...{ dir, id, argv, cwd, env, settings, watch, redirects: merged, notes, strace, manifest, backup, warn },
    command: line ?? quoteCommand(argv),
    jobLogs,
    own: save.log === undefined ? [] : [save.log],
    onProgress: hashingProgress(),
  };
  return runLogged({ ...job, save: { ...save, id } }, settings.record ? options : undefined);
}
