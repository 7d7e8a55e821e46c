export { parseAddress } from "./address";
export { forgetLogin, saveLogin } from "./login-file";
export { dryPush, earlierTeams, push, pushUnattended } from "./push";
export { fetchCommands } from "./remote-commands";
export { fetchLineage } from "./remote-lineage";
export { connect, isRefusal, Server } from "./server";
export { fetchShare, share } from "./share";
