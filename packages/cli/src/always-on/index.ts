// outkeep shell, pause and resume.

export { terminalCommands } from "./commands";
