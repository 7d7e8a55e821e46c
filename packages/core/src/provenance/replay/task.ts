// One step of a replay, worked out in full before any step runs.
import { dirname, join, relative } from "node:path";
import { quoteWord } from "../../shell-syntax";
import { findProgram, homeFolder } from "../../system";
import { isInside, realPath } from "../files";
import type { Lineage, LineageCommand, LineageFile } from "../lineage/graph";
import { inputsOf, type ProvenanceRecord, type Redirect } from "../record";
import { missingInput, PIPED_STDIN } from "../scan/redirects";
import { cautionsOn, unrecordedVariables } from "./cautions";
import { movedEnvironment } from "./confine";
import { commonFolder, type Move } from "./move";
import { Relocation } from "./relocate";
import { pathsIn } from "./scripts";
import type { Holder } from "./sources";
import { type Input, type MovedScript, readTexts } from "./texts";
import { unrecordedNeeds } from "./unrecorded";

/** An input, and the place in the new folder where the step expects it. */
export interface Placement {
  file: LineageFile;
  path: string;
  /** As the step found them. Some tools, such as gzip, write the time into their output. */
  mode?: number;
  mtimeMs?: number;
}

/** Its paths are in the new folder, but for those of `command` and `record`. */
export interface Task {
  command: LineageCommand;
  record: ProvenanceRecord;
  cwd: string;
  argv: string[];
  env: NodeJS.ProcessEnv;
  redirects: Redirect[];
  /** Those that it found, and needs. These paths are in the old folder, as are the next. */
  folders: string[];
  /** Files that it may have read unseen, and that have not changed since. */
  unrecorded: string[];
  scripts: MovedScript[];
  placements: Placement[];
  /** Links that it found, and that no step makes. Each target is relative. */
  links: { path: string; target: string }[];
  /** The real paths of the programs that it names. */
  programs: string[];
  faults: string[];
  doubts: string[];
  cautions: string[];
}

export interface Setting {
  lineage: Lineage;
  move: Move;
  env: NodeJS.ProcessEnv;
  holders: ReadonlyMap<LineageFile, Holder>;
}

const MOST_NAMED = 3;

export const isSource = ({ madeBy, candidates }: LineageFile): boolean => madeBy === null && candidates === undefined;

/** Records of the first release have only a note of a new link. */
function isMadeLink(path: string, { commands }: Lineage): boolean {
  return commands.some(
    ({ linksMade, notes }) =>
      linksMade?.some((link) => link.path === path) ||
      notes.some((note) => /^new links/.test(note) && note.includes(path)),
  );
}

function writtenOutside({ files, linksMade = [] }: ProvenanceRecord, move: Move): string[] {
  const changed = files.flatMap(({ path, from, change }) => (change === "used" ? [] : [path, from ?? path]));
  const paths = [...new Set([...changed, ...linksMade.map(({ path }) => path)])].filter((path) => !move.holds(path));
  const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : "";
  const wider = commonFolder([move.from, ...paths]);
  const remedy = wider === "/" ? "" : ` (--from ${quoteWord(wider)} takes that in)`;
  const fault = `it wrote ${paths.slice(0, MOST_NAMED).join(", ")}${more}, outside ${move.from}${remedy}`;
  return paths.length === 0 ? [] : [fault];
}

export function taskOf(command: LineageCommand, record: ProvenanceRecord, setting: Setting): Task {
  const { lineage, move, holders } = setting;
  const inputs = command.inputs.flatMap((place) => lineage.files[place] ?? []);
  const entries = new Map(inputsOf(record).map((entry) => [entry.path, entry]));
  const isProgram = ({ path }: LineageFile): boolean => entries.get(path)?.via === "program";
  const data = inputs.filter((file) => !file.system && file.link === undefined);
  const outside = new Map(
    data.flatMap((file): [string, string][] => {
      const isInPlace = file.status === "same" && isSource(file);
      return move.holds(file.path) ? [] : [[file.path, isInPlace ? file.path : move.spare(file.path)]];
    }),
  );
  const env = { ...setting.env, ...command.variables };
  const around = { move, outside, start: Date.parse(record.start), variables: { ...env, HOME: homeFolder(env) } };
  const relocation = new Relocation(around);
  const argv = relocation.argv(command.argv, command.cwd);
  const redirects = command.redirects.map((each) => ({
    ...each,
    path: outside.get(each.path) ?? move.path(each.path),
  }));

  const placementOf = (file: LineageFile, path: string): Placement => {
    const { mode = file.mode, mtimeMs } = entries.get(file.path) ?? {};
    return { file, path, mode, mtimeMs };
  };
  const placements = data.flatMap((file) => {
    const path = outside.get(file.path) ?? move.path(file.path);
    return path === file.path && !move.holds(path) ? [] : [placementOf(file, path)];
  });
  const reached = new Set([...relocation.named, ...command.redirects.map(({ path }) => path)]);
  const links: Task["links"] = [];
  const linked: string[] = [];
  const recorded = (command.linksUsed ?? []).map(
    ({ path, target }) => [path, realPath(target, dirname(path))] as const,
  );
  for (const [link, real] of new Map([...relocation.links, ...recorded])) {
    if (!move.holds(link) || !record.files.some(({ path }) => isInside(path, real))) continue;
    const behind = data.filter(({ path }) => isInside(path, real) && outside.has(path));
    if (isMadeLink(link, lineage)) continue;
    if (move.holds(real)) links.push({ path: move.path(link), target: relative(dirname(link), real) || "." });
    // A link that led out would let a step write out, so what was read through it is copied to its place.
    for (const file of behind) {
      const path = join(link, relative(real, file.path));
      placements.push(placementOf(file, move.path(path)));
      linked.push(path);
      reached.add(file.path);
    }
  }

  const written = writtenOutside(record, move);
  const faults = written.length > 0 ? written : [...relocation.faults];
  const readable: Input[] = [];
  // Code can also be an argument, as after `python3 -c`.
  const named = [
    ...relocation.mentioned,
    ...command.argv.flatMap((word) => pathsIn(/["']/.test(word) ? word : "", command.cwd)),
  ];
  for (const file of data) {
    const isBeside = [...reached].some((path) => dirname(path) === dirname(file.path) && outside.get(path) !== path);
    if (outside.has(file.path) && file.status !== "same" && holders.has(file) && !reached.has(file.path) && !isBeside)
      faults.push(`it reads ${file.path} without naming it, and the recorded version is no longer there`);
    const held = holders.get(file)?.file ?? (file.status === "same" ? file.path : undefined);
    if (held) readable.push({ path: file.path, sha256: file.sha256, file: held, isProgram: isProgram(file) });
  }
  const { scripts, mentioned, ...found } = readTexts(record, readable, named, around);
  faults.push(...found.faults);
  const doubts = [...relocation.doubts, ...found.doubts];
  const cautions = [
    ...cautionsOn(command, lineage),
    ...scripts.map(({ path }) => `while it runs, the paths in the copy of its script ${path} follow the move`),
  ];
  const lack = missingInput(command);
  // Each command of `ls | while read f; do …; done` has the loop's pipe, which one that names its input does not read.
  const isNamed = [...entries.values()].some(({ via }) => via === "argument");
  if (lack === PIPED_STDIN && isNamed) cautions.push(`${lack}, so it now gets an empty one`);
  else if (lack !== undefined) faults.push(lack);
  for (const name of unrecordedVariables(command))
    if (env[name] === undefined) faults.push(`it needs $${name}, whose value was not recorded: export it`);
  const [program = ""] = command.argv;
  if (!program.includes("/") && !findProgram(program, env.PATH)) faults.push(`${program} is not on PATH`);

  const needs = unrecordedNeeds(record, { mentioned, linked }, move);
  const entered = [...relocation.entered].filter(() => !/\bmkdir\b/.test(command.line));
  const folders = [...record.folders, ...entered, ...needs.folders].filter((path) => move.holds(path));
  const known = new Set(data.map(({ path }) => path));
  return {
    ...{ command, record, argv, redirects, cwd: move.path(command.cwd), env: movedEnvironment(env, move) },
    ...{ folders, placements, links, scripts, unrecorded: needs.files.filter((path) => !known.has(realPath(path))) },
    ...{ programs: [...relocation.programs], faults, doubts, cautions },
  };
}
