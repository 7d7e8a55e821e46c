import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { quoteCommand } from "../../shell-syntax";
import { homeFolder, OutkeepError } from "../../system";
import { redirectionsOf } from "../command-line";
import { isInside, native, realPath, statOf } from "../files";
import type { Lineage, LineageFile } from "../lineage/graph";
import { explain, explainWith } from "../lineage/why";
import type { Catalog } from "../stored/catalog";
import { noSuchRecord } from "../upkeep";
import { findBubblewrap } from "./confine";
import { withoutGuessesAt } from "./guesses";
import { commonFolder, Move } from "./move";
import { inOrder } from "./order";
import { changedPrograms } from "./programs";
import { catalogFor, renamesIn } from "./renames";
import { findHolder, type Holder } from "./sources";
import { isSource, type Setting, type Task, taskOf } from "./task";
import type { ReplayOptions, ReplayPlan, ReplayStep } from "./types";

/** A plan, with all that it takes to carry it out. */
export interface Prepared extends Setting {
  plan: ReplayPlan;
  tasks: Task[];
  bubblewrap: string | undefined;
}

const refusal = (message: string): OutkeepError => new OutkeepError("UNAVAILABLE", message);

export function stepName({ id, line }: Pick<ReplayStep, "id" | "line">, index: number): string {
  return `step ${index + 1} (${id}: ${line})`;
}

/** What is there already could be overwritten, be taken for a result, or be a link that leads out. */
export function checkEmpty(folder: string): void {
  let nearest = folder;
  while (!statOf(nearest)) nearest = dirname(nearest);
  if (!statOf(nearest)?.isDirectory()) throw refusal(`${nearest} is not a folder`);
  if (nearest === folder && readdirSync(native(folder)).length > 0)
    throw refusal(`${folder} is not empty: name a new folder`);
}

function moveOf(lineage: Lineage, options: ReplayOptions, env: NodeJS.ProcessEnv): Move {
  const { commands } = lineage;
  const folders = [...new Set(commands.map(({ cwd }) => cwd))];
  const from = options.from === undefined ? commonFolder(folders) : realPath(options.from);
  const stray = commands.find(({ cwd }) => !isInside(cwd, from));
  if (stray) throw refusal(`${stray.id} (${stray.line}) ran in ${stray.cwd}, which is outside ${from}`);
  if (from === "/") throw refusal(`the steps ran in ${folders.join(" and ")}, so there is no one folder to move but /`);
  const to = realPath(options.in);
  checkEmpty(to);
  return new Move(from, to, realPath(homeFolder(env)), renamesIn(lineage));
}

function stepOf({ command, argv, cwd, redirects }: Task): ReplayStep {
  const isLine = command.argv[1] === "-c" && command.argv[2] === command.command;
  const redirections = redirectionsOf({ cwd, redirects });
  const line = isLine ? (redirections ? `(${argv[2]})` : argv[2]) : quoteCommand(argv);
  return { id: command.id, line: line + redirections, cwd };
}

/** The unrecorded files that no earlier step has, or makes. */
function unrecordedSources(tasks: readonly Task[]): ReplayPlan["sources"] {
  const there = new Set<string>();
  return tasks.flatMap(({ unrecorded, record }) => {
    const brought = unrecorded.filter((path) => !there.has(path));
    for (const path of [...brought, ...record.files.map((entry) => entry.path)]) there.add(path);
    return brought.map((path) => ({ path, file: path, kind: "unrecorded" as const }));
  });
}

function lossOf({ path, status, sha256 }: LineageFile): string {
  if (sha256 === null) return `the source ${path} has no recorded checksum, so its version cannot be found`;
  const fate = status === "missing" ? "is gone" : status === "changed" ? "has changed" : "cannot be read";
  return `the source ${path} ${fate}, and there is no backup or other copy of the recorded version`;
}

/** `stuck` has the ids of the steps that are refused, and the sources that are lost. */
async function draft(
  lineage: Lineage,
  catalog: Catalog,
  options: ReplayOptions,
): Promise<{ prepared: Prepared; stuck: Set<string | LineageFile> }> {
  const { env = process.env } = options;
  const move = moveOf(lineage, options, env);
  const holders = new Map<LineageFile, Holder>();
  const problems: string[] = [];
  const stuck = new Set<string | LineageFile>();
  const used = new Set(lineage.commands.flatMap(({ inputs }) => inputs));
  for (const [place, file] of lineage.files.entries()) {
    if (!used.has(place) || !isSource(file) || file.system || file.link !== undefined) continue;
    const holder = await findHolder(catalog, file, move.from);
    if (holder) holders.set(file, holder);
    else problems.push(lossOf(file));
    if (!holder) stuck.add(file);
  }
  const setting = { lineage, move, env, holders };
  const tasks = inOrder(lineage).map((command) => {
    const record = catalog.get(command.id);
    if (record === undefined) throw noSuchRecord(command.id);
    return taskOf(command, record, setting);
  });
  const bubblewrap = findBubblewrap(env);
  const warnings = [...lineage.problems];
  const [asked] = lineage.files;
  if (asked?.status === "changed") warnings.push(`${asked.path} has changed since: this rebuilds the recorded version`);
  tasks.forEach(({ command, faults, doubts, cautions }, index) => {
    const name = stepName(command, index);
    const unconfined = bubblewrap
      ? []
      : doubts.map((each) => `${each} (with bubblewrap installed, it could run confined)`);
    const reasons = faults.length > 0 ? faults : unconfined;
    for (const reason of reasons) problems.push(`${name} is refused: ${reason}`);
    for (const caution of [...cautions, ...(reasons.length > 0 ? [] : doubts)]) warnings.push(`${name}: ${caution}`);
    if (reasons.length > 0) stuck.add(command.id);
  });
  const plan: ReplayPlan = {
    ...{ from: move.from, to: move.to, confined: bubblewrap !== undefined, steps: tasks.map(stepOf) },
    sources: [...Array.from(holders, ([{ path }, holder]) => ({ path, ...holder })), ...unrecordedSources(tasks)],
    changedPrograms: await changedPrograms(catalog.dir, lineage, tasks, move),
    ...{ warnings, problems },
  };
  return { prepared: { ...setting, plan, tasks, bubblewrap }, stuck };
}

/** Works out a replay. It runs no step, and writes nothing in the new folder. */
export async function prepareReplay(dir: string, target: string, options: ReplayOptions): Promise<Prepared> {
  if (typeof options?.in !== "string" || options.in === "")
    throw new OutkeepError("BAD_INPUT", "name the folder to rebuild it in");
  const { onProgress, signal } = options;
  const seen = await explain(dir, target, { onProgress, signal });
  const catalog = catalogFor(dir, seen);
  // A step that reached into a renamed folder still has the old name in its words, so its files are put there.
  const needsOldNames = seen.commands.some(({ reached }) => reached !== undefined);
  const lineage = needsOldNames ? await explainWith(catalog, target, { onProgress, signal }, false) : seen;
  if (lineage.commands.length === 0) throw new OutkeepError("NO_CAPTURE", `no logged command made ${target}`);
  const whole = await draft(lineage, catalog, options);
  // A guess is no reason to refuse.
  const lean = whole.stuck.size > 0 ? withoutGuessesAt(lineage, whole.stuck) : undefined;
  if (lean === undefined) return whole.prepared;
  const { prepared } = await draft(lean, catalog, options);
  for (const problem of whole.prepared.plan.problems)
    prepared.plan.warnings.push(`a probable input is not rebuilt, since ${problem.replace(/^step \d+ /, "its step ")}`);
  return prepared;
}
