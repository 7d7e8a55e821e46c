import { type Filter, parseMoment } from "@outkeep/core/history";
import { currentTerminal } from "@outkeep/core/store";
import { currentFolder, quoted } from "@outkeep/core/system";
import { UsageError, type Values, warn } from "../program";

export const FILTER_OPTIONS = {
  here: { help: "only captures made in this folder" },
  terminal: { help: "only captures of this terminal" },
  failed: { help: "only commands that failed" },
  since: { value: "TIME", help: "only from this time on: 2h, 3d, yesterday, 14:30, 2026-03-01" },
  before: { value: "TIME", help: "only before this time" },
  command: { value: "WORDS", help: "only command lines that hold these whole words" },
} as const;

type FilterValues = Values<typeof FILTER_OPTIONS> & { limit?: string };

export function parseCount(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text.trim())) return Number(text);
  throw new UsageError(`${option} needs a whole number, not ${quoted(text)}`);
}

/** The first filter on the command line, as it is spelled there. */
export function firstFilter(values: FilterValues): string | undefined {
  const name = [...Object.keys(FILTER_OPTIONS), "limit"].find((each) => Object.hasOwn(values, each));
  return name && `--${name}`;
}

export function filterOf({ here, terminal, failed, since, before, command, limit }: FilterValues): Filter {
  return {
    cwd: here && currentFolder(),
    terminal: terminal && currentTerminal(),
    failed,
    since: since === undefined ? since : parseMoment(since),
    before: before === undefined ? before : parseMoment(before),
    command,
    limit: limit === "all" ? Number.POSITIVE_INFINITY : parseCount("-n", limit),
    onDamaged: (id) => warn(`passed over ${id}, whose record is damaged (outkeep rm ${id} removes it)`),
  };
}

export function refuseOperands([first]: readonly string[], hint: string): void {
  if (first !== undefined) throw new UsageError(`unexpected ${quoted(first)} (${hint})`);
}

/** REFs, filters and `--all` are three ways to say which captures are meant. */
export function refuseMixedChoice(values: FilterValues & { all?: true }, refs: readonly string[]): void {
  const ways = [refs.length > 0 && "a REF", firstFilter(values), values.all && "--all"].filter(Boolean);
  if (ways.length > 1) throw new UsageError(`${ways[0]} and ${ways[1]} cannot be used together`);
}
