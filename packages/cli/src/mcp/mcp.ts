import { loadLibrary, quoted } from "@outkeep/core/system";
import { type Exit, isTerminal, parseOptions, type Usage, UsageError, VERSION, warn } from "../program";
import type * as Server from "./lazy";

export const usage = {
  name: "outkeep mcp",
  summary: "let an assistant read saved output, as a read-only MCP server on stdio",
  synopsis: ["outkeep mcp [--all]"],
  options: {
    all: { help: "show every capture, and not only those made in or below this folder" },
  },
  notes: [
    "Its tools are list, read, search, diff and why. It runs nothing, changes nothing, and masks secrets.",
    'An MCP client starts it, from an entry such as { "command": "outkeep", "args": ["mcp"] }.',
  ].join("\n"),
  examples: ["outkeep mcp", "outkeep mcp --all"],
} as const satisfies Usage;

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  if (operands.length > 0) throw new UsageError(`unexpected ${quoted(operands[0])} (start it in the project's folder)`);
  if (isTerminal(0)) warn("waiting for an MCP client on stdin; Ctrl-D ends it (see outkeep mcp --help)");
  await loadLibrary<typeof Server>("mcp").serve({ all: values.all === true, version: VERSION, warn });
  return 0;
}
