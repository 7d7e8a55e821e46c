// The command line of outkeep-server.

export { main } from "./main";
