import { shellLineOf } from "../command-line";
import { describeEnd } from "../describe";
import type { Lineage, LineageCommand } from "../lineage/graph";

const SET_BY_SHELLS =
  /^(_|BASH\w*|ZSH\w*|(OLD)?PWD|S?RANDOM|SECONDS|LINENO|E?UID|PPID|HOSTNAME|OSTYPE|IFS|REPLY|OPT(ARG|IND)|SHLVL|PIPESTATUS|EPOCH\w+)$/;

/** The variables that a line needs and its record lacks: secret ones, and all in a record of the first release. */
export function unrecordedVariables({ argv, variables = {}, withheld = [] }: LineageCommand): string[] {
  const line = shellLineOf(argv) ?? "";
  const expanded = line.replace(/\\.|'[^']*'|("(?:[^"\\]|\\.)*")/gs, (_, double = "") => double.replace(/\\./gs, ""));
  const named = Array.from(expanded.matchAll(/\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/g), ([, a, b]) => a ?? b ?? "");
  // A name that also stands without its dollar sign is taken to be set by the line, as by `for` or `read`.
  const isOwn = (name: string): boolean =>
    SET_BY_SHELLS.test(name) ||
    /\bsource\b|(^|[;&\s])\.\s/.test(line) ||
    new RegExp(`(?<![\\w\${./])${name}[\\s=;]`).test(line);
  return [...new Set([...withheld, ...named.filter((name) => !Object.hasOwn(variables, name) && !isOwn(name))])];
}

/** Why a repeat of a logged command may not give what the user hopes for. */
export function cautionsOn(command: LineageCommand, { files }: Lineage): string[] {
  const { exitCode, failedStages = [], readsUnseen, outputs } = command;
  const made = outputs.flatMap((place) => files[place] ?? []);
  return [
    ...(exitCode === 0 ? [] : [`it had failed when it was logged (${describeEnd(command)})`]),
    ...failedStages.map((stage) => `a stage had failed when it was logged (exit ${stage.exitCode}): ${stage.command}`),
    ...(readsUnseen ? ["its reads were not seen, so it may need files that are not listed (log it with --trace)"] : []),
    ...made.flatMap(({ path, candidates, guessedMaker }) => {
      if (candidates) return [`it is one of ${candidates.length} commands that may have made ${path}, and all are run`];
      return guessedMaker ? [`that it made ${path} is a guess from the name`] : [];
    }),
  ];
}
