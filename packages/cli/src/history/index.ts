// outkeep list, search, pick, diff, export, name, rm and gc.

export { historyCommands } from "./commands";
export { escapeInLines } from "./display";
