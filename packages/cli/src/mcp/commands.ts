import type { Subcommands } from "../program";

export const mcpCommands: Subcommands = {
  mcp: () => import("./mcp"),
};
