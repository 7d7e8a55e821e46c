// What a script checks of a step's shell line, which finds its programs and its patterns' files anew at each run.
import { basename, resolve } from "node:path";
import { quoteCommand } from "../../shell-syntax";
import { pathFrom, shellLineOf } from "../command-line";
import { isInside } from "../files";
import type { LineageCommand } from "../lineage/graph";
import { commandsIn } from "../names";
import { readLine } from "../replay/words";
import { globPattern } from "../scan/line";

const PLAIN_PATTERN = /^[\w./+,@-]*[*?][\w./+,@*?-]*$/;

/** `installed` are the real paths of the programs that it ran, such as python3.11 for the name python3. */
export function programChecks(command: LineageCommand, installed: readonly string[]): string[] {
  if (shellLineOf(command.argv) === undefined) return [];
  const names = new Set(commandsIn(command).map(([name = ""]) => name));
  return [...names]
    .filter((name) => /^\w[\w.+-]*$/.test(name) && installed.some((path) => basename(path).startsWith(name)))
    .map((name) => `remake_program ${name}`);
}

function matching(pattern: string, names: readonly string[]): string[] {
  const parts = pattern.split("/").map(globPattern);
  return names.filter((name) => {
    const own = name.split("/");
    return own.length === parts.length && own.every((part, at) => parts[at]?.test(part));
  });
}

/** `known` are the files that the step saw, and those that an earlier step makes or removes. */
export function patternChecks(command: LineageCommand, known: readonly string[]): string[] {
  const { argv, cwd, linksUsed = [] } = command;
  const line = shellLineOf(argv);
  // After a cd or through a link, a match has another name than the record has for it.
  if (line === undefined || /\b(cd|pushd)\b/.test(line) || linksUsed.some(({ path }) => isInside(path, cwd))) return [];
  const patterns = readLine(line, {})
    .flatMap((words) => (typeof words === "string" ? [] : words))
    .filter(({ rest, isBody }) => rest !== "" && !isBody)
    .map(({ start, end }) => line.slice(start, end))
    .filter((text) => PLAIN_PATTERN.test(text))
    .map((text) => pathFrom(cwd, resolve(cwd, text)))
    .filter((text) => PLAIN_PATTERN.test(text));
  const names = patterns.length === 0 ? [] : [...new Set(known)].map((path) => pathFrom(cwd, path));
  return [...new Set(patterns)].flatMap((pattern) => {
    const matches = matching(pattern, names);
    // One that matched nothing may be no pattern for files, as in a `case`.
    return matches.length === 0 ? [] : [quoteCommand(["remake_matches_only", cwd, pattern, ...matches])];
  });
}
