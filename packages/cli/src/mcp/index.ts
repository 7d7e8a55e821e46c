// outkeep mcp: a read-only server for assistants. All but the command itself is in the lazily loaded bundle.

export { mcpCommands } from "./commands";
