import { checkExportFormat, EXPORT_FORMATS, exportCaptures, oldestFirst } from "@outkeep/core/history";
import { decodeBytes } from "@outkeep/core/system";
import { type Exit, isTerminal, parseOptions, print, type Usage, warn } from "../program";
import { captureFor, storeDir } from "../res";
import { counted, escapeInLines } from "./display";
import { FILTER_OPTIONS, filterOf, firstFilter, refuseMixedChoice } from "./filters";

export const usage = {
  name: "outkeep export",
  summary: "write captures as a report, a page, JSON or a script",
  synopsis: ["outkeep export [options] [REF…]", "outkeep export [options] FILTER…"],
  operands: "ref",
  options: {
    format: { value: "FORMAT", choices: EXPORT_FORMATS, help: "text (the default), markdown, html, json or sh" },
    "no-redact": { help: "leave secrets in" },
    all: { help: "every capture" },
    limit: { short: "n", value: "N", help: "only the N newest captures" },
    ...FILTER_OPTIONS,
  },
  notes: "With no REF and no filter, it exports the newest capture. Captures chosen by a filter come oldest first.",
  examples: [
    "outkeep export 2 1 0",
    "outkeep export --terminal --since 1h --format html > session.html",
    "outkeep export --here -n 5 --format sh > steps.sh",
  ],
} as const satisfies Usage;

export function run(args: string[]): Exit {
  const { values, operands } = parseOptions(usage, args);
  refuseMixedChoice(values, operands);
  const format = checkExportFormat(values.format ?? "text");
  const captures =
    values.all || firstFilter(values)
      ? oldestFirst(storeDir(), filterOf(values))
      : (operands.length > 0 ? operands : ["0"]).map((ref) => captureFor(ref));
  let masked = 0;
  const onRedacted = (count: number): void => {
    masked += count;
  };
  // Only a script holds command lines as they were typed.
  const mustEscape = format === "sh" && isTerminal(1);
  for (const chunk of exportCaptures(captures, { format, redact: !values["no-redact"], onRedacted })) {
    print(mustEscape ? escapeInLines(decodeBytes(chunk)) : chunk);
  }
  if (masked > 0) warn(`masked ${counted(masked, "secret")} (--no-redact leaves secrets in)`);
  return 0;
}
