import { type Exit, parseOptions, print, type Usage } from "../program";
import { CHOICE_OPTIONS, choicesOf } from "./choices";
import { planSnippet, snippetFor, warnOfChoices } from "./snippet";
import { shellOf } from "./user-shell";

export const usage = {
  name: "outkeep init",
  summary: "print the snippet for a shell",
  synopsis: ["outkeep init [options] [bash|zsh|fish|tcsh|sh]"],
  options: CHOICE_OPTIONS,
  notes: '"outkeep setup" saves the snippet and loads it from your rc file, so that no Node starts with the shell.',
  examples: [
    'eval "$(outkeep init bash)"',
    'eval "$(outkeep init zsh --wrap make,cargo --rename t=keep)"',
    "outkeep init fish | source",
    "outkeep init tcsh > ~/.outkeep.tcsh   # then: source ~/.outkeep.tcsh",
  ],
} as const satisfies Usage;

export function run(args: string[]): Exit {
  const { values, operands } = parseOptions(usage, args);
  const [shell, choices] = [shellOf(operands).name, choicesOf(values)];
  warnOfChoices(planSnippet(shell, choices), choices);
  print(snippetFor(shell, choices));
  return 0;
}
