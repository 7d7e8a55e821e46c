// The outkeep command, which hands over to its subcommands.

export { run as runOutkeep, SUBCOMMANDS } from "./outkeep";
