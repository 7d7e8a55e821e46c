// The words in which every format describes a lineage's files and commands.
import { quoteWord } from "../shell-syntax";
import { pathFrom } from "./command-line";
import { describeDuration, describeEnd } from "./describe";
import type { Lineage, LineageCommand, LineageFile } from "./lineage/graph";
import type { ProvenanceRecord } from "./record";

/** How a lineage is to be shown. */
export interface View {
  /** Paths inside this folder are relative. */
  cwd: string;
  /** Show installed programs and libraries too. */
  all: boolean;
  /** The files are on other machines, so there is nothing here to compare them with. */
  isRemote?: boolean;
}

export function localTime(iso: string): string {
  const time = new Date(iso);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace("T", " ");
}

/** The stages of a pipeline that failed unnoticed. */
export function failuresOf({ failedStages = [] }: Pick<ProvenanceRecord, "failedStages">): string[] {
  return failedStages.map(({ command, exitCode }) => `stage failed with ${exitCode}: ${command}`);
}

export const READS_UNSEEN = "the files that it read were not seen; outkeep log --trace records them";

/** What else a reader should know of a command, a line for each. */
export function notesOn(command: Omit<LineageCommand, "line" | "inputs" | "outputs" | "appendedTo">): string[] {
  const { variables = {}, withheld = [], jobLogs = [], ranIn, readsUnseen, notes, cwd } = command;
  return [
    ...Object.entries(variables).map(([name, value]) => `with ${name}=${quoteWord(value)}`),
    ...withheld.map((name) => `with ${name}, whose value is withheld as a secret`),
    ...jobLogs.map((path) => `its output went to ${pathFrom(cwd, path)}, the log of a whole job`),
    ...(ranIn === undefined ? [] : [`it ran in ${ranIn}, which has been renamed`]),
    ...(readsUnseen ? [READS_UNSEEN] : []),
    ...notes,
  ];
}

/** Who ran a command, when and where, and whatever was unusual. */
export function factsOf(
  command: Omit<ProvenanceRecord, "files"> & Pick<LineageCommand, "owner">,
  { cwd }: Pick<View, "cwd">,
): string[] {
  const { id, start, user, host, root, durationMs, exitCode, overlaps } = command;
  const others = overlaps.length > 3 ? `${overlaps.length} other commands` : overlaps.join(" and ");
  return [
    id,
    localTime(start),
    ...(command.owner === undefined ? [] : [`by ${command.owner}`]),
    `${user}@${host}${root && user !== "root" ? " as root" : ""}`,
    describeDuration(durationMs),
    ...(exitCode === 0 ? [] : [describeEnd(command)]),
    ...failuresOf(command),
    ...(command.cwd === cwd ? [] : [`in ${pathFrom(cwd, command.cwd)}`]),
    ...(overlaps.length > 0 && !command.traced ? [`overlapping ${others}`] : []),
  ];
}

/** The versions that a command of the lineage itself replaced, with the word for that. They have not gone stale. */
export function supersededIn({ files, commands }: Lineage): Map<LineageFile, string> {
  const found = new Map<LineageFile, string>();
  const at = (places: number[]): LineageFile[] => places.flatMap((place) => files[place] ?? []);
  for (const { inputs, outputs } of commands) {
    const paths = new Set(at(outputs).map((file) => file.madeAs ?? file.path));
    const oldNames = new Set(at(outputs).map((file) => file.renamedFrom));
    for (const input of at(inputs)) {
      if (oldNames.has(input.path)) found.set(input, "old name");
      else if (paths.has(input.path)) found.set(input, "earlier version");
    }
  }
  return found;
}

export function remarksOn(
  file: LineageFile,
  superseded: ReadonlyMap<LineageFile, string>,
  { cwd, isRemote }: View,
): string[] {
  const { status, madeAs, deletedBy, touchedBy, editedAfter, unconfirmed } = file;
  const gone = deletedBy ? `deleted or moved by ${deletedBy}` : "deleted or moved since";
  const states = { same: undefined, changed: "changed since", missing: gone, unknown: "not compared" };
  return [
    superseded.get(file) ?? (isRemote ? undefined : states[status]),
    file.link && `a link to ${file.link}`,
    file.modeOnly ? "its mode was changed" : undefined,
    file.guessedMaker ? "its maker is a guess from its name: other commands ran meanwhile" : undefined,
    file.candidates && `made by one of ${file.candidates.length} commands that ran at once; --trace tells them apart`,
    madeAs && `same content as ${pathFrom(cwd, madeAs)}`,
    unconfirmed ? "changed meanwhile, but not by the traced processes" : undefined,
    touchedBy && `touched by ${touchedBy}, which may have changed it`,
    editedAfter && `edited, unlogged, after ${editedAfter} made it`,
    file.alsoMadeBy && `perhaps a copy of what ${file.alsoMadeBy} made: too short to tell`,
  ].filter((remark) => remark !== undefined);
}

export function isShown(file: LineageFile, { all, isRemote }: View): boolean {
  return all || !file.system || (file.status !== "same" && !isRemote);
}

export function commandsById({ commands }: Lineage): Map<string | null, LineageCommand> {
  return new Map(commands.map((command) => [command.id, command]));
}
