import { readdirSync } from "node:fs";
import { quoteCommand } from "../../shell-syntax";
import { homeFolder, OutkeepError } from "../../system";
import { redirectionsOf } from "../command-line";
import { isInside, native, realPath, regularFile, statOf } from "../files";
import { Hasher } from "../hash";
import type { Lineage, LineageFile } from "../lineage/graph";
import { explain } from "../lineage/why";
import { noSuchRecord } from "../upkeep";
import { cautionsOn } from "./cautions";
import { findBubblewrap } from "./confine";
import { commonFolder, Move } from "./move";
import { inOrder } from "./order";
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
  const stat = statOf(folder);
  if (stat && !stat.isDirectory()) throw refusal(`${folder} is not a folder`);
  if (stat && readdirSync(native(folder)).length > 0) throw refusal(`${folder} is not empty: name a new folder`);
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

/** A program differs when its file has changed, and also when its name now leads to another file. */
async function changedPrograms(dir: string, { files }: Lineage, tasks: readonly Task[], move: Move): Promise<string[]> {
  const hasher = new Hasher(dir);
  const changed = new Set(files.filter(({ system, status }) => system && status === "changed").map(({ path }) => path));
  for (const { record, programs } of tasks) {
    const recorded = record.files.filter(({ via }) => via === "program");
    const unmatched = new Set(recorded.filter(({ path }) => !programs.includes(path) && !move.holds(path)));
    for (const path of programs.filter((each) => !recorded.some((entry) => entry.path === each))) {
      const stat = unmatched.size > 0 ? regularFile(path) : undefined;
      const sha256 = await (stat && hasher.hash(path, stat))?.catch(() => undefined);
      const twin = recorded.find((entry) => entry.sha256 === sha256);
      if (twin) unmatched.delete(twin);
      else if (stat) changed.add(path);
    }
    for (const { path } of unmatched) if (!regularFile(path)) changed.add(path);
  }
  return [...changed];
}

function lossOf({ path, status, sha256 }: LineageFile): string {
  if (sha256 === null) return `the source ${path} has no recorded checksum, so its version cannot be found`;
  const fate = status === "missing" ? "is gone" : status === "changed" ? "has changed" : "cannot be read";
  return `the source ${path} ${fate}, and there is no backup or other copy of the recorded version`;
}

/** Works out a replay. It runs no step, and writes nothing in the new folder. */
export async function prepareReplay(dir: string, target: string, options: ReplayOptions): Promise<Prepared> {
  if (typeof options?.in !== "string" || options.in === "")
    throw new OutkeepError("BAD_INPUT", "name the folder to rebuild it in");
  const { env = process.env, onProgress, signal } = options;
  const lineage = await explain(dir, target, { onProgress, signal });
  if (lineage.commands.length === 0) throw new OutkeepError("NO_CAPTURE", `no logged command made ${target}`);
  const move = moveOf(lineage, options, env);
  const catalog = catalogFor(dir, lineage);
  const holders = new Map<LineageFile, Holder>();
  const problems: string[] = [];
  for (const file of lineage.files.filter((each) => isSource(each) && !each.system && each.link === undefined)) {
    const holder = await findHolder(catalog, file, move.from);
    if (holder) holders.set(file, holder);
    else problems.push(lossOf(file));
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
  tasks.forEach(({ command, faults, doubts }, index) => {
    const name = stepName(command, index);
    for (const fault of faults) problems.push(`${name} is refused: ${fault}`);
    for (const caution of cautionsOn(command, lineage)) warnings.push(`${name}: ${caution}`);
    for (const doubt of faults.length > 0 ? [] : doubts) {
      if (bubblewrap) warnings.push(`${name}: ${doubt}`);
      else problems.push(`${name} is refused: ${doubt} (with bubblewrap installed, it could run confined)`);
    }
  });
  const plan: ReplayPlan = {
    ...{ from: move.from, to: move.to, confined: bubblewrap !== undefined, steps: tasks.map(stepOf) },
    sources: Array.from(holders, ([{ path }, holder]) => ({ path, ...holder })),
    changedPrograms: await changedPrograms(dir, lineage, tasks, move),
    ...{ warnings, problems },
  };
  return { ...setting, plan, tasks, bubblewrap };
}
