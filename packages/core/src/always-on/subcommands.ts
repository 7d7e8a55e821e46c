// What outkeep's own subcommands mean for `res`. Those that are not listed read saved output.

/** They print something new, as any program does. */
export const HAS_OWN_OUTPUT = "setup init doctor config why replay restore login logout push".split(" ");

/** They do not tell the proxy that they read the store. It expects to hear from every other, however early that fails. */
export const READS_NO_CAPTURE = [...HAS_OWN_OUTPUT, "log", "mcp", "shell", "pause", "resume"];
