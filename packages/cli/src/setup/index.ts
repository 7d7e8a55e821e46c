// outkeep setup, init, doctor and config.

export { setupCommands } from "./commands";
export { snippetFor } from "./snippet";
export { findUserShell, shellNameOf } from "./user-shell";
