// Always-on mode: the proxy, what it makes of a command line, and how the bins talk to it.

export { askProxy, proxyFolder, sayThroughProxy, setPaused, syncWithProxy } from "./client";
export { loadProxy } from "./load";
export { commandsIn, matchesCommand } from "./programs";
export { READS_NO_CAPTURE } from "./subcommands";
