// A word such as `$f.out` has no value before its line runs. It is harmless if it can only be put together from the
// line's other words, since each of those is checked.
import type { Command, Variables, Word } from "./words";

const TAKES_TEXT = /^(read|readarray|mapfile|eval|source|xargs)$/;
const SUBSTITUTION = /(?:\$\((?!\()|`)\s*([^)`]*)/g;
/** Their output is a bare name, or a place that follows the move. */
const STAYS_INSIDE = /^((basename|date|seq)\b|(pwd|mktemp(\s+-d)?)\s*$|dirname\s+"?\$\{?(0|BASH_SOURCE)\b)/;
const EDITS_PATH = /\$\{\w+[^}]*[~/]/;

/** Whether a line can come by a path that none of its words spells out. */
export function learnsPaths(line: string, commands: readonly Command[]): boolean {
  const takesText = (words: Command): boolean =>
    typeof words !== "string" && (words[0]?.known === "." || words.some(({ known }) => TAKES_TEXT.test(known)));
  const substituted = Array.from(line.matchAll(SUBSTITUTION), ([, command = ""]) => command);
  return commands.some(takesText) || EDITS_PATH.test(line) || substituted.some((each) => !STAYS_INSIDE.test(each));
}

/** Whether the unknown part of a word climbs up, or takes a path from the environment. */
export function leadsElsewhere({ rest }: Word, variables: Variables): boolean {
  const names = Array.from(rest.matchAll(/\$\{?(\w+)/g), ([, name = ""]) => name);
  const isPath = (name: string): boolean => name !== "PWD" && /^[~/]|\.\./.test(variables[name] ?? "");
  // `$PWD.bak` is beside the folder.
  return /^~|\.\.|PWD\}?"?[^\w}/"]/.test(rest) || names.some(isPath);
}
