import { planLaunch, startInPlace } from "@outkeep/core/exec";
import { Searcher, type SearchHit } from "@outkeep/core/history";
import { quoted, shippedFile } from "@outkeep/core/system";
import type { Exit } from "../program";
import { atMostOne, isTerminal, parseOptions, type Usage, UsageError, type Values, warn } from "../program";
import { captureFor, storeDir } from "../res";
import { outputWidth, painter } from "./display";
import { FILTER_OPTIONS, filterOf, firstFilter, parseCount } from "./filters";
import { asGrepLines, asId, asJson, asSections, type HitFormat } from "./hits";
import { Printer } from "./printer";
import { withTroubleAsTwo } from "./trouble";

export const usage = {
  name: "outkeep search",
  summary: "find text in saved output and command lines",
  synopsis: ["outkeep search [options] [--] PATTERN"],
  operands: "text",
  options: {
    "extended-regexp": { short: "E", help: "read PATTERN as a regular expression" },
    "fixed-strings": { short: "F", help: "read PATTERN as fixed text (the default)" },
    "ignore-case": { short: "i", help: "ignore case" },
    context: { short: "C", value: "N", help: "show N lines on each side of a match" },
    ids: { short: "l", help: "print only the id of each capture that matches" },
    in: { value: "REF", help: "search one capture, with its lines numbered as --brief and res --all --plain do" },
    ...FILTER_OPTIONS,
    json: { help: "print one object a line" },
  },
  notes: "Exit code: 0 found, 1 not found, 2 trouble.",
  examples: [
    "outkeep search 'connection refused'",
    "outkeep search -iE 'error|warning' -C 2 --here",
    "outkeep search --in 0 -C 3 error",
    'res "$(outkeep search -l deployed | head -1)"',
  ],
} as const satisfies Usage;

/** Lets V8 hand a pattern such as (a+)+$ to its linear engine, where it would otherwise never finish. */
const LINEAR_ENGINE = "--enable-experimental-regexp-engine-on-excessive-backtracks";
/** A repeated group, or a second repeat. Without one, backtracking stays cheap. */
const MAY_BACKTRACK = /\)[*+{]|[*+}].*[*+}]/;

/** V8's flags are safe to set only as a process starts, so the search is handed to a new one. */
function searchWithLinearEngine(args: string[]): Promise<Exit> {
  const argv = [process.execPath, LINEAR_ENGINE, shippedFile("outkeep.cjs"), "search", ...args];
  // The proxy has heard of this search already.
  return startInPlace(planLaunch(argv, { ...process.env, __OUTKEEP_PROXY: "" }), [])(1, 2);
}

function formatFor({ json, ids }: Values<typeof usage.options>, hasContext: boolean): HitFormat {
  if (json || ids) return json ? asJson : asId;
  return isTerminal(1) ? asSections(hasContext, painter(), outputWidth()) : asGrepLines(hasContext);
}

export const run = withTroubleAsTwo(async (args) => {
  const { values, operands } = parseOptions(usage, args);
  const [pattern, extra] = operands;
  if (pattern === undefined) throw new UsageError("name the text to find: outkeep search PATTERN");
  if (extra !== undefined)
    throw new UsageError(`one PATTERN at a time; to find ${quoted(operands.join(" "))}, quote it`);
  atMostOne(values, ["extended-regexp", "fixed-strings"]);
  const filter = firstFilter(values);
  if (values.in !== undefined && filter) throw new UsageError(`--in and ${filter} cannot be used together`);
  const regex = values["extended-regexp"];
  if (regex && MAY_BACKTRACK.test(pattern) && !process.execArgv.includes(LINEAR_ENGINE))
    return searchWithLinearEngine(args);
  const context = parseCount("-C", values.context) ?? 0;
  const options = { regex, ignoreCase: values["ignore-case"], context, firstOnly: values.ids, onWarning: warn };
  const searcher = new Searcher(pattern, { ...options, together: values.in !== undefined });
  const only = values.in === undefined ? undefined : captureFor(values.in);
  const format = formatFor(values, context > 0);
  const printer = new Printer();
  let previous: SearchHit | undefined;
  for (const capture of only ? [only] : searcher.captures(storeDir(), filterOf(values))) {
    for (const hit of searcher.hits(capture, () => printer.flush())) {
      printer.write(format(hit, previous));
      previous = hit;
    }
    printer.flush();
  }
  const shortfalls = only?.shortfalls({ output: "all" }) ?? [];
  if (shortfalls.length > 0) warn(`capture ${only?.id} is not whole: ${shortfalls.join("; ")}`);
  return previous ? 0 : 1;
});
