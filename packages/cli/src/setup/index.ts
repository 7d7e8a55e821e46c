// outkeep setup, init, doctor and config.

export { setupCommands } from "./commands";
export { confirm } from "./confirm";
export { snippetFor } from "./snippet";
export { findUserShell, shellNameOf } from "./user-shell";
