// outkeep log, why and restore.

export { provenanceCommands } from "./commands";
