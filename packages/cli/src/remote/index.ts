// outkeep login, logout, push and share.

export { remoteCommands } from "./commands";
