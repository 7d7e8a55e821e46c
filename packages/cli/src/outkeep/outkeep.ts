import { READS_NO_CAPTURE, syncWithProxy } from "@outkeep/core/always-on";
import { didYouMean } from "@outkeep/core/system";
import { terminalCommands } from "../always-on";
import { historyCommands } from "../history";
import { mcpCommands } from "../mcp";
import {
  Answer,
  type Exit,
  formatHelp,
  parseOptions,
  type Subcommands,
  setProgramName,
  type Usage,
  UsageError,
} from "../program";
import { provenanceCommands } from "../provenance";
import { remoteCommands } from "../remote";
import { setupCommands } from "../setup";

export const SUBCOMMANDS: Subcommands = {
  ...setupCommands,
  ...terminalCommands,
  ...historyCommands,
  ...provenanceCommands,
  ...remoteCommands,
  ...mcpCommands,
};

export const usage = {
  name: "outkeep",
  summary: "keep what commands print, and use it again without a rerun",
  synopsis: ["outkeep COMMAND [options]", "outkeep COMMAND --help"],
  operands: "command",
  options: {},
  examples: [
    "outkeep setup             # add $grab, $T1 and completion to your shell",
    "find . | catch            # shown as it comes, and saved",
    "res | grep x              # no rerun",
    "outkeep list",
  ],
} as const satisfies Usage;

/** The usage with a line for each subcommand, for which all of them are loaded. */
async function fullUsage(): Promise<Usage> {
  const lines = await Promise.all(
    Object.entries(SUBCOMMANDS).map(async ([name, load]) => `  ${name.padEnd(8)} ${(await load()).usage.summary}`),
  );
  const notes = `Commands:\n${lines.join("\n")}\n\nThe everyday tools are commands of their own: catch, res, grab and t.`;
  return { ...usage, notes };
}

export async function run(args: string[]): Promise<Exit> {
  const [first, second] = args;
  if (!READS_NO_CAPTURE.includes(first ?? "")) syncWithProxy();
  if (first === "help" && second !== undefined) return run([second, "--help"]);
  if (first === undefined || ["help", "--help", "-h"].includes(first)) throw new Answer(formatHelp(await fullUsage()));
  const [name = "", ...rest] = parseOptions(usage, args).operands;
  const load = Object.hasOwn(SUBCOMMANDS, name) ? SUBCOMMANDS[name] : undefined;
  if (load === undefined) {
    const isOwnBin = ["catch", "res", "grab", "t"].includes(name);
    const hint = isOwnBin ? ` (${name} is a command of its own)` : didYouMean(name, Object.keys(SUBCOMMANDS));
    throw new UsageError(`unknown command ${JSON.stringify(name)}${hint || " (see outkeep --help)"}`);
  }
  setProgramName(`outkeep ${name}`);
  return (await load()).run(rest);
}
