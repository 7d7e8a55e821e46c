// What a script checks before its first step. The functions that it calls are in hooks' remake.sh.
import { quoteCommand, quoteWord } from "../../shell-syntax";
import { escapeControls } from "../../text";
import type { Lineage, LineageCommand, LineageFile } from "../lineage/graph";
import type { RecordSource } from "../lineage/source";
import type { FileEntry } from "../record";
import { cautionsOn, unrecordedVariables } from "../replay/cautions";
import { missingInput } from "../scan/redirects";
import { backupPath } from "../stored/backups";
import { patternChecks, programChecks } from "./line-checks";

/** A command, with the files that it replaces or removes: also those that the lineage does not need. */
export interface Step {
  command: LineageCommand;
  changes: FileEntry[];
  /** The paths of the files that it started from. */
  used: ReadonlySet<string>;
}

export const filesAt = ({ files }: Lineage, places: readonly number[]): LineageFile[] =>
  places.flatMap((place) => files[place] ?? []);

const say = (call: string, message: string): string => `${call} ${quoteWord(escapeControls(message))}`;

export function stepOf(command: LineageCommand, lineage: Lineage, catalog: RecordSource): Step {
  const entries = catalog.get(command.id)?.files ?? [];
  const needed = new Set(filesAt(lineage, command.outputs).map(({ path, madeAs }) => madeAs ?? path));
  // A log that is only added to loses nothing.
  const logs = new Set(entries.flatMap(({ path, appended }) => (appended && !needed.has(path) ? [path] : [])));
  // In `for …; do …; done > log`, the first command seems to make the log. To empty it would lose the others' lines.
  const isContinued = (path: string): boolean => {
    const [next] = catalog.records("out", { path }, { after: command.id, oldestFirst: true });
    return next?.redirects.some((each) => each.path === path && each.append) === true;
  };
  const redirects = command.redirects.map((each) => {
    if (each.stream === "stdin" || needed.has(each.path) || !isContinued(each.path)) return each;
    logs.add(each.path);
    return { ...each, append: true };
  });
  const changes = entries.filter(({ path, change }) => change !== "used" && change !== "touched" && !logs.has(path));
  const used = new Set(entries.flatMap(({ path, change }) => (change === "used" ? [path] : [])));
  return { command: { ...command, redirects }, changes, used };
}

/** Each source that this step edits or removes, with the arguments that tell how to get it back. */
export function consumedSources({ command, changes }: Step, lineage: Lineage, dir?: string): Map<LineageFile, string> {
  const changed = new Set(changes.flatMap(({ path, from }) => [path, from]));
  const consumed = filesAt(lineage, command.inputs).filter(
    ({ path, madeBy, candidates }) => madeBy === null && candidates === undefined && changed.has(path),
  );
  return new Map(
    consumed.map((file) => {
      const { path, sha256, size } = file;
      return [
        file,
        quoteCommand([path, sha256 ?? "unknown", String(size ?? 0), dir && sha256 ? backupPath(dir, sha256) : ""]),
      ];
    }),
  );
}

/** A step that lacks its input would replace a good file with an empty one, so the script stops before any step. */
function guardsOf(command: LineageCommand, lineage: Lineage): string[] {
  const { id, ranIn, reached, argv, variables = {} } = command;
  const isStale = ranIn !== undefined && [...argv, ...Object.values(variables)].some((word) => word.includes(ranIn));
  const renamed = isStale ? ranIn : reached;
  const lack = renamed ? `it names ${renamed}, which has been renamed` : missingInput(command);
  return [
    ...(lack
      ? [say("remake_stop", `step ${id} cannot be repeated, since ${lack}. Mend it, and delete this line.`)]
      : []),
    ...unrecordedVariables(command).map(
      (name) =>
        `[ -n "\${${name}+set}" ] || ${say("remake_stop", `step ${id} needs the variable ${name}, whose value was not recorded: export it.`)}`,
    ),
    // Only a person is told: the comments above each step have the same words.
    ...cautionsOn(command, lineage).map((caution) => `[ ! -t 2 ] || ${say("remake_say", `Step ${id}: ${caution}`)}`),
  ];
}

/** For each path that the script writes, the contents that may be lost. */
function replaceable(
  steps: readonly Step[],
  copies: readonly LineageFile[],
  catalog: RecordSource,
): Map<string, Set<string>> {
  const known = new Map<string, Set<string>>();
  const allow = (path: string, ...sums: (string | null | undefined)[]): void => {
    known.set(path, new Set([...(known.get(path) ?? []), ...sums.filter((sum) => typeof sum === "string")]));
  };
  for (const { path, from, change, sha256, before } of steps.flatMap(({ changes }) => changes)) {
    // What a later step found there is an edit by hand, unless an earlier step made it.
    if (!known.has(path)) allow(path, before?.sha256, change === "deleted" ? sha256 : undefined);
    if (change !== "deleted") allow(path, sha256);
    if (from !== undefined) allow(from, sha256);
  }
  for (const { path, sha256 } of copies) allow(path, sha256);
  const writers = new Map(steps.flatMap(({ command, changes }) => changes.map(({ path }) => [path, command.id])));
  for (const path of known.keys()) {
    const writer = writers.get(path);
    const [latest] = catalog.records("out", { path, near: writer === undefined ? undefined : catalog.get(writer) });
    const entries = latest?.files.filter((entry) => entry.path === path) ?? [];
    // A later command may have used the same name. One that edited the file may have kept someone's work in it.
    const isEdit = entries.some(({ change, via }) => change === "used" || (change === "modified" && via === "scan"));
    if (!isEdit) allow(path, entries.find(({ change }) => /^(created|modified|rewritten)$/.test(change))?.sha256);
  }
  return known;
}

function lineChecks(steps: readonly Step[], lineage: Lineage): string[] {
  const changed: string[] = [];
  const checks = steps.flatMap(({ command, changes, used }) => {
    for (const { path, from } of changes) changed.push(path, ...(from === undefined ? [] : [from]));
    const installed = filesAt(lineage, command.inputs).flatMap(({ path, system }) => (system ? [path] : []));
    const seen = filesAt(lineage, [...command.inputs, ...command.outputs]).map(({ path }) => path);
    return [...programChecks(command, installed), ...patternChecks(command, [...changed, ...used, ...seen])];
  });
  return [...new Set(checks)];
}

/** `copies` are the unlogged copies that the script repeats, and `sources` the files that it needs and does not make. */
export function checksOf(
  steps: readonly Step[],
  { sources, copies }: { sources: readonly LineageFile[]; copies: readonly LineageFile[] },
  lineage: Lineage,
  catalog: RecordSource,
  dir?: string,
): string[] {
  const consumed = new Map(steps.flatMap((step) => [...consumedSources(step, lineage, dir)]));
  const links = steps.flatMap(({ command }) => command.linksMade ?? []);
  return [
    ...steps.flatMap(({ command }) => guardsOf(command, lineage)),
    ...Array.from(replaceable(steps, copies, catalog), ([path, sums]) =>
      quoteCommand(["remake_may_replace", path, ...sums]),
    ),
    ...Array.from(new Map(links.map(({ path, target }) => [path, target])), (link) =>
      quoteCommand(["remake_may_relink", ...link]),
    ),
    ...sources.map((file) =>
      consumed.has(file)
        ? `remake_can_put_back ${consumed.get(file)}`
        : quoteCommand(["remake_source", file.path, ...(file.sha256 ? [file.sha256] : [])]),
    ),
    ...lineChecks(steps, lineage),
  ];
}
