// outkeep log, why and restore.

export { provenanceCommands } from "./commands";
export { formatSummary } from "./summary";
export { formatTree } from "./tree";
