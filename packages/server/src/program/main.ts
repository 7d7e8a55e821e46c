import { didYouMean, quoted, reasonOf } from "@outkeep/core/system";
import { version } from "../../package.json";
import { ACCOUNT_COMMANDS } from "./accounts";
import type { Command } from "./command";
import { COPY_COMMANDS } from "./copies";
import { helpText } from "./help";
import { locationOf } from "./location";
import { parseOptions, UsageError } from "./options";
import { serve } from "./serve";

const COMMANDS: Record<string, Command> = { serve, ...ACCOUNT_COMMANDS, ...COPY_COMMANDS };

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions(args);
  const [name = "serve", ...operands] = positionals;
  if (values.help || name === "help") return console.log(helpText(COMMANDS));
  if (values.version) return console.log(version);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (command === undefined) {
    if (name.includes("://")) throw new UsageError("a URL follows --database or --url");
    throw new UsageError(`unknown command ${quoted(name)}${didYouMean(name, Object.keys(COMMANDS)) || "; see --help"}`);
  }
  const allowed: string[] = ["data", "database", ...(command.options ?? [])];
  const stray = Object.keys(values).find((option) => !allowed.includes(option));
  if (stray !== undefined) throw new UsageError(`${name} does not take --${stray}`);
  if (operands.length !== command.operands.length) {
    throw new UsageError(`usage: outkeep-server ${[name, ...command.operands].join(" ")} [OPTIONS]`);
  }
  await command.run(locationOf(values), operands, values);
}

/** Runs the program, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    await run(args);
    return 0;
  } catch (error) {
    console.error(`outkeep-server: ${reasonOf(error)}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
