import { setPaused } from "@outkeep/core/always-on";
import { parseOptions, type Subcommand, type Usage, UsageError, warn } from "../program";

function subcommand(name: "pause" | "resume", summary: string, said: string): Subcommand {
  const usage: Usage = {
    name: `outkeep ${name}`,
    summary,
    synopsis: [`outkeep ${name}`],
    options: {},
    notes: "A pause holds for this terminal alone. Explicit catch, grab and t still save.",
    examples: ["outkeep pause; cat secrets.env; outkeep resume"],
  };
  const run = (args: string[]): number => {
    const [extra] = parseOptions(usage, args).operands;
    if (extra !== undefined) throw new UsageError(`it takes no arguments, but ${extra} follows it`);
    setPaused(name === "pause");
    warn(said);
    return 0;
  };
  return { usage, run };
}

export const pause = subcommand(
  "pause",
  "stop always-on recording in this terminal",
  "nothing is recorded until outkeep resume",
);
export const resume = subcommand("resume", "go on recording after a pause", "recording");
