import { openProvenance } from "@outkeep/core/api";
import { userEnvironment } from "@outkeep/core/exec";
import {
  pathFrom,
  prepareReplay,
  type ReplayOptions,
  type ReplayPlan,
  type ReplayResult,
  runReplay,
  stepName,
} from "@outkeep/core/provenance";
import { escapeControls } from "@outkeep/core/text";
import { type Exit, ExitError, parseOptions, print, type Usage, UsageError, type Values, warn } from "../program";
import { confirm } from "../setup";
import { hashingProgress } from "./progress";

export const usage = {
  name: "outkeep replay",
  summary: "rebuild a file in another folder, and see whether it comes out the same",
  synopsis: ["outkeep replay FILE|CHECKSUM --in DIR [options]"],
  operands: "file",
  options: {
    in: { value: "DIR", help: "the folder to rebuild it in, which must be new or empty" },
    from: { value: "DIR", help: "the old folder that it stands for; by default the one that the steps ran in" },
    yes: { short: "y", help: "run without asking" },
    "dry-run": { help: "show the plan, and run nothing" },
  },
  notes: [
    "It copies the recorded version of each source there, and runs the logged commands. A step that would write elsewhere is refused.",
    "Exit code: 0 every file is the same, 1 some differ, 2 it could not run.",
  ].join("\n"),
  examples: [
    "outkeep replay calls.vcf.gz --in ../again",
    "outkeep replay plot.svg --in /tmp/check --dry-run   # is all still there that it needs?",
  ],
} as const satisfies Usage;

const MOST_LISTED = 20;

const printLines = (lines: readonly string[]): void => print(lines.map((line) => `${escapeControls(line)}\n`).join(""));
const section = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [`${title}:`, ...lines.map((line) => `  ${line}`)];

function showPlan({ from, to, confined, sources, steps, changedPrograms, warnings }: ReplayPlan): void {
  const unrecorded = sources.filter(({ kind }) => kind === "unrecorded").map(({ path }) => pathFrom(from, path));
  if (unrecorded.length > MOST_LISTED) unrecorded.push(`and ${unrecorded.splice(MOST_LISTED).length} more`);
  const sourceLines = sources.flatMap(({ path, file, kind }) => {
    if (kind === "unrecorded") return [];
    const origins = { place: "", empty: "", backup: "its backup", moved: pathFrom(from, file), start: "its start" };
    return pathFrom(from, path) + (origins[kind] && `  (from ${origins[kind]})`);
  });
  const stepLines = steps.map(
    ({ line, cwd }, index) => `${index + 1}. ${line}${cwd === to ? "" : `  [in ${pathFrom(to, cwd)}]`}`,
  );
  printLines([
    `Replay of ${from} in ${to}`,
    ...section("Sources", sourceLines),
    ...section("In no record, but perhaps read, and unchanged since", unrecorded),
    ...section("Steps", stepLines),
    ...section("Programs that have changed since", changedPrograms),
    ...section("Warnings", warnings),
    confined
      ? "The steps can write only in the new folder."
      : "Without bubblewrap the steps are not confined: only their records and their text were checked for writes elsewhere.",
  ]);
}

function showResult({ plan, files, diverged }: ReplayResult): void {
  const words = { same: "same   ", differs: "DIFFERS", missing: "MISSING", unknown: "UNKNOWN" };
  const versions = new Map<string, number>();
  for (const { path } of files) versions.set(path, (versions.get(path) ?? 0) + 1);
  const rows = files.map(({ path, outcome, difference, step }) => {
    const after = versions.get(path) !== 1 && `after step ${plan.steps.findIndex(({ id }) => id === step) + 1}`;
    const detail = [after, outcome === "unknown" ? "no checksum was recorded" : difference].filter(Boolean).join("; ");
    return `${words[outcome]}  ${pathFrom(plan.to, path)}${detail ? `  (${detail})` : ""}`;
  });
  const same = files.filter(({ outcome }) => outcome === "same").length;
  const first = diverged && ` The first to diverge was ${stepName(diverged, plan.steps.indexOf(diverged))}.`;
  printLines([...rows, `${same} of ${files.length} files came out the same.${first ?? ""}`]);
}

/** A signal ends the step and clears the temporary files away, before it ends this process. */
async function carryOut(prepared: Parameters<typeof runReplay>[0], options: ReplayOptions): Promise<Exit> {
  const { steps, to } = prepared.plan;
  const stop = new AbortController();
  let ended: NodeJS.Signals | undefined;
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => {
      ended = signal;
      stop.abort();
    });
  }
  try {
    const onStep: ReplayOptions["onStep"] = ({ line }, at) => printLines([`[${at + 1}/${steps.length}] ${line}`]);
    const result = await runReplay(prepared, { ...options, output: 2, signal: stop.signal, onStep });
    showResult(result);
    return result.same ? 0 : 1;
  } catch (error) {
    if (ended === undefined) throw error;
    warn(`it was stopped, and what it had made is left in ${to}`);
    return { exitCode: null, signal: ended };
  }
}

async function replay(file: string, folder: string, values: Values<typeof usage.options>): Promise<Exit> {
  const { dir } = await openProvenance();
  const options: ReplayOptions = {
    in: folder,
    from: values.from,
    env: userEnvironment(),
    onProgress: hashingProgress(),
  };
  const prepared = await prepareReplay(dir, file, options);
  const { plan } = prepared;
  showPlan(plan);
  for (const problem of plan.problems) warn(problem);
  if (plan.problems.length > 0) throw new Error("nothing was run");
  if (values["dry-run"]) return 0;
  if (!values.yes && !confirm("Run these steps?")) throw new Error("nothing was run (--yes runs it without asking)");
  return carryOut(prepared, options);
}

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  const [file, extra] = operands;
  if (!file) throw new UsageError("name the file: outkeep replay FILE --in DIR");
  if (extra !== undefined) throw new UsageError(`one file at a time, but ${extra} follows ${file} (see --in)`);
  if (!values.in) throw new UsageError("name a new folder to rebuild it in: --in DIR");
  if (values.from === "") throw new UsageError("--from needs a folder");
  // 1 means that files differ, so no failure may end with it.
  return replay(file, values.in, values).catch((error: unknown) => {
    throw new ExitError(2, error);
  });
}
