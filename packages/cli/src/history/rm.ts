import { finishedIds, idToRemove, removeCaptures, selectCaptures } from "@outkeep/core/history";
import { hasProvenance } from "@outkeep/core/provenance";
import { allIds, currentTerminal, excerptIds, findExcerpt, tryReadRecord } from "@outkeep/core/store";
import { attempt, readSome, writeAll } from "@outkeep/core/system";
import { type Exit, isTerminal, parseOptions, print, type Usage, UsageError, type Values, warn } from "../program";
import { storeDir } from "../res";
import { describe } from "./describe";
import { counted } from "./display";
import { FILTER_OPTIONS, filterOf, firstFilter, refuseMixedChoice } from "./filters";

export const usage = {
  name: "outkeep rm",
  summary: "remove captures for good",
  synopsis: ["outkeep rm REF…", "outkeep rm FILTER…", "outkeep rm --all"],
  operands: "ref",
  options: {
    ...FILTER_OPTIONS,
    all: { help: "remove every capture, after asking" },
    yes: { short: "y", help: "do not ask" },
    "dry-run": { help: "list what would be removed, and remove nothing" },
  },
  notes: "Named captures are removed too. One that is still running is removed only by its id.",
  examples: ["outkeep rm 0", "outkeep rm --before 7d --dry-run", "outkeep rm --command vault"],
} as const satisfies Usage;

function isConfirmed(question: string): boolean {
  writeAll(2, `${question} [y/N] `);
  const buffer = Buffer.alloc(256);
  const answer = buffer.toString("utf8", 0, attempt(() => readSome(0, buffer)) ?? 0);
  if (!isTerminal(0) || !answer.endsWith("\n")) writeAll(2, "\n");
  return /^\s*y(es)?\s*(\n|$)/i.test(answer);
}

function chosenIds(dir: string, values: Values<typeof usage.options>, refs: readonly string[]): string[] {
  // Every REF is read before any is removed, since removing one renumbers the rest.
  if (refs.length > 0) return [...new Set(refs.map((ref) => idToRemove(dir, currentTerminal(), ref)))];
  if (!values.all && !firstFilter(values)) throw new UsageError("say what to remove: a REF, a filter, or --all");
  const ids = values.all
    ? [...allIds(dir), ...excerptIds(dir)]
    : Array.from(selectCaptures(dir, filterOf(values)), ({ id }) => id);
  const { finished, running } = finishedIds(dir, ids);
  for (const id of running) warn(`${id} is still running, and stays (outkeep rm ${id} removes it)`);
  return finished;
}

/** Such a record holds the command line too, which the user may have wanted gone. */
function warnOfProvenance(dir: string, ids: readonly string[]): void {
  const logged = ids.filter((id) => hasProvenance(dir, id));
  if (logged.length === 0) return;
  const which = `${logged.slice(0, 5).join(", ")}${logged.length > 5 ? ` and ${logged.length - 5} more` : ""}`;
  warn(`the provenance of ${which} stays, with its command line (outkeep why --forget ID removes it)`);
}

export function run(args: string[]): Exit {
  const { values, operands } = parseOptions(usage, args);
  refuseMixedChoice(values, operands);
  const dir = storeDir();
  const ids = chosenIds(dir, values, operands);
  const what = counted(ids.length, "capture");
  const lineOf = (id: string): string => {
    const record = tryReadRecord(dir, id) ?? findExcerpt(dir, id)?.record;
    return `${id}  ${record ? describe(record).command.text : "(damaged)"}`;
  };
  if (values["dry-run"]) {
    for (const id of ids) print(`${lineOf(id)}\n`);
    print(`would remove ${what}\n`);
    return 0;
  }
  if (values.all && ids.length > 0 && !values.yes && !isConfirmed(`Remove all ${what} in ${dir}, for good?`)) {
    warn("nothing was removed (--yes skips the question)");
    return 1;
  }
  removeCaptures(dir, ids);
  print(`removed ${ids.length === 1 ? ids[0] : what}\n`);
  warnOfProvenance(dir, ids);
  return 0;
}
