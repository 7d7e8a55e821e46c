// outkeep list, search, pick, diff, export, rm and gc.

export { historyCommands } from "./commands";
