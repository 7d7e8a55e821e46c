import { type Diff, DiffTooLarge, diffCaptures, previousRun } from "@outkeep/core/history";
import { attempt, decodeBytes } from "@outkeep/core/system";
import { atMostOne, isTerminal, parseOptions, print, type Usage, warn } from "../program";
import { captureFor, readOptionsOf, storeDir, warnOfShortfalls } from "../res";
import { escapeInLines, painter, type Tint } from "./display";
import { parseCount, refuseOperands } from "./filters";
import { Printer } from "./printer";
import { withTroubleAsTwo } from "./trouble";

export const usage = {
  name: "outkeep diff",
  summary: "compare two captures",
  synopsis: ["outkeep diff [options] [REF [REF]]"],
  operands: "ref",
  options: {
    unified: { short: "U", value: "N", help: "show N unchanged lines on each side of a change (default: 3)" },
    stderr: { help: "compare stderr instead of stdout" },
    all: { help: "compare both, as they arrived" },
    plain: { help: "compare clean text, also for captures from a pipe" },
  },
  notes: [
    "With no REF, it compares the newest capture with the run before it of the same command in the same folder.",
    "With one REF, it compares that with the newest. Exit code: 0 the same, 1 different, 2 trouble.",
  ].join("\n"),
  examples: ["outkeep diff", "outkeep diff @before", "outkeep diff --all 3 1"],
} as const satisfies Usage;

const TINTS: Record<string, Tint> = { "-": "red", "+": "green", "@": "cyan" };

/** On a terminal, a control in the output is shown, since it may be the very thing that changed. */
function show({ patch }: Diff): void {
  const [paint, printer] = [painter(), new Printer()];
  for (let at = 0, number = 0; at < patch.length; number++) {
    const end = patch.indexOf(0x0a, at);
    const line = escapeInLines(decodeBytes(patch.subarray(at, end)));
    printer.write(`${paint(line, number < 2 ? "bold" : TINTS[line.charAt(0)])}\n`);
    at = end + 1;
  }
  printer.flush();
}

export const run = withTroubleAsTwo((args) => {
  const { values, operands } = parseOptions(usage, args);
  refuseOperands(operands.slice(2), "give at most two REFs");
  atMostOne(values, ["stderr", "all"]);
  const options = { ...readOptionsOf(values), context: parseCount("-U", values.unified) };
  const given = operands[0] === undefined ? undefined : captureFor(operands[0]);
  const to = captureFor(operands[1]);
  const from = given ?? previousRun(storeDir(), to);
  try {
    const diff = diffCaptures(from, to, options);
    if (isTerminal(1)) show(diff);
    else print(diff.patch);
    for (const capture of new Set([from, to])) warnOfShortfalls(capture, options);
    if (from.exitCode !== null && to.exitCode !== null && from.exitCode !== to.exitCode) {
      warn(`the exit status went from ${from.exitCode} to ${to.exitCode}`);
    }
    return diff.same ? 0 : 1;
  } catch (error) {
    if (!(error instanceof DiffTooLarge)) throw error;
    const flags = (["stderr", "all", "plain"] as const).flatMap((flag) => (values[flag] ? [`--${flag}`] : []));
    const res = (ref?: string): string => `<(${["res", ...flags, ...(ref === undefined ? [] : [ref])].join(" ")})`;
    const isBefore = given === undefined && attempt(() => captureFor("1").id) === from.id;
    throw new Error(
      `${error.message}; try: diff ${res(operands[0] ?? (isBefore ? "1" : from.id))} ${res(operands[1])}`,
    );
  }
});
