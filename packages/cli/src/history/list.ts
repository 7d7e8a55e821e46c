import { RefIndex, selectCaptures } from "@outkeep/core/history";
import { type Capture, currentTerminal } from "@outkeep/core/store";
import { escapeControls, toSafeJson } from "@outkeep/core/text";
import { type Exit, parseOptions, type Usage, warn } from "../program";
import { storeDir } from "../res";
import { describe } from "./describe";
import { outputWidth, painter } from "./display";
import { FILTER_OPTIONS, filterOf, firstFilter, refuseOperands } from "./filters";
import { Printer } from "./printer";
import { type Cell, type Column, formatTable } from "./table";

export const usage = {
  name: "outkeep list",
  summary: "list the newest captures",
  synopsis: ["outkeep list [options]"],
  options: {
    limit: { short: "n", value: "N", help: "show this many, or all (default: 20)" },
    ...FILTER_OPTIONS,
    json: { help: "print one record a line" },
  },
  notes: "Anything in the REF or ID column can be given to res. A status of ? is not known.",
  examples: ["outkeep list --here --failed", "outkeep list --since 2h --command ssh", "outkeep list -n all --json"],
} as const satisfies Usage;

const COLUMNS: readonly Column[] = [
  { title: "REF", shrink: { to: 8, keep: "start" } },
  { title: "ID" },
  { title: "AGE", align: "right", drop: 4 },
  { title: "STATUS", shrink: { to: 7, keep: "start" }, drop: 5 },
  { title: "TIME", align: "right", drop: 2 },
  { title: "SIZE", align: "right", drop: 3 },
  { title: "FOLDER", shrink: { to: 8, keep: "end" }, drop: 1 },
  { title: "COMMAND", shrink: { to: 18, keep: "start" } },
];

function rowOf({ record }: Capture, index: RefIndex): Cell[] {
  const { id, age, status, duration, size, folder, command } = describe(record);
  const refs: Cell = { text: escapeControls(index.refsOf(record).join(",")) || "-", tint: "bold" };
  return [refs, id, age, status, duration, size, folder, command];
}

export function run(args: string[]): Exit {
  const { values, operands } = parseOptions(usage, args);
  refuseOperands(operands, "to filter, use --command or outkeep search");
  const dir = storeDir();
  const captures = selectCaptures(dir, filterOf({ limit: "20", ...values }));
  const index = new RefIndex(dir, currentTerminal());
  const printer = new Printer();
  if (values.json) {
    for (const { record } of captures) printer.write(`${toSafeJson({ ...record, refs: index.refsOf(record) })}\n`);
  } else {
    const rows = Array.from(captures, (capture) => rowOf(capture, index));
    if (index.gap !== undefined) warn(`REF 0 is missing: the last output ${index.gap}`);
    if (rows.length === 0) warn(firstFilter(values) ? "no capture fits" : "no captures yet (try: date | catch)");
    else for (const line of formatTable(COLUMNS, rows, outputWidth(), painter())) printer.write(line);
  }
  printer.flush();
  return 0;
}
