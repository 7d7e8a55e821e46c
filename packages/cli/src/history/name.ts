import { checkName, currentTerminal, findRunning, nameCapture } from "@outkeep/core/store";
import { type Exit, parseOptions, print, type Usage, UsageError, warn } from "../program";
import { captureFor, storeDir } from "../res";

export const usage = {
  name: "outkeep name",
  summary: "name a capture afterwards, which also keeps it from pruning",
  synopsis: ["outkeep name REF NAME"],
  operands: "ref",
  options: {},
  notes: [
    "NAME has letters, digits and _ . : + -, as for catch --name. A capture that had the name loses it.",
    "Exit code: 0 named, 1 no such capture, 2 bad usage.",
  ].join("\n"),
  examples: ["outkeep name 0 before", "outkeep name @build last-good"],
} as const satisfies Usage;

export function run(args: string[]): Exit {
  const [ref, text, extra] = parseOptions(usage, args).operands;
  if (text === undefined || extra !== undefined) {
    throw new UsageError("give one REF and one NAME, as in: outkeep name 0 build");
  }
  const name = checkName(text);
  const { id } = captureFor(ref);
  const holder = nameCapture(storeDir(), id, name);
  print(`${id} is @${name}\n`);
  if (holder !== undefined) warn(`${holder} is no longer @${name}`);
  const rival = findRunning(storeDir(), currentTerminal(), { kind: "name", name });
  if (rival && rival.id !== id) warn(`${rival.id} is still running with that name, and takes it over when it ends`);
  return 0;
}
