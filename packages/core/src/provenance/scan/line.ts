import { parseLine } from "../../shell-syntax";
import { attempt, homeFolder } from "../../system";
import { listEntries, realPath } from "../files";

/** One simple command, as far as it can be known without running a shell. */
export interface Step {
  cwd: string;
  argv: string[];
  /** Its redirections. */
  targets: { operator: string; word: string }[];
}

// parseLine drops redirections, so each operator becomes a word of its own: its place in this list between NULs,
// which no argument can hold.
const OPERATORS = [">>", ">|", ">", "<"];
const OPERATOR = /(?<![<>])(>>|>\||>|<)(?![<>&(])/g;
const MARK = /^\0(\d)\0$/;
// It drops brackets too, so each is followed by one of these as a command.
const [ENTER, LEAVE] = ["\0enter", "\0leave"];
const BRACKET = /(?<!\\)[()]/g;
const MARK_IN_QUOTES = / \0(\d)\0 |\0(?:enter|leave);/g;
const BRACES = /(?<!\$)\{(?:([^{},\s]*,[^{}\s]*)|(\d+)\.\.(\d+))\}/;
const MOST_WORDS = 1000;
const LONGEST_BRACED = 1024;

const unmarked = (word: string): string =>
  word.replace(MARK_IN_QUOTES, (_, place?: string) => OPERATORS[Number(place)] ?? "");

/** For one name of a path. Undefined for a pattern that is not followed. */
export function globPattern(part: string): RegExp | undefined {
  // Each star could try every place in a name.
  if (part.split(/\*+/).length > 4) return undefined;
  const source = part
    .replace(/[.+^${}()|\\]/g, "\\$&")
    .replace(/\[(!|\\\^)/g, "[^")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  return attempt(() => new RegExp(`^${part.startsWith(".") ? "" : "(?!\\.)"}${source}$`, "s"));
}

function expandGlob(word: string, cwd: string): string[] {
  let paths = [word.startsWith("/") ? "" : cwd];
  for (const part of word.split("/").filter(Boolean)) {
    const pattern = /[*?[]/.test(part) ? globPattern(part) : undefined;
    paths = paths.flatMap((folder) => {
      if (pattern === undefined) return [`${folder}/${part}`];
      const names: string[] = Object.values(attempt(() => listEntries(folder || "/")) ?? {}).flat();
      return names.filter((name) => pattern.test(name)).map((name) => `${folder}/${name}`);
    });
  }
  return paths.sort();
}

/** `a.{x,y}` and `s{1..3}`, up to a limit. */
function expandBraces(word: string): string[] {
  const words = [word];
  const done: string[] = [];
  for (const each of words) {
    const found = words.length > MOST_WORDS ? null : BRACES.exec(each);
    if (found === null) done.push(each);
    else {
      const { 0: whole, 1: list, 2: from = "", 3: to, index } = found;
      const width = from.startsWith("0") ? from.length : 0;
      const length = Math.min(Number(to) - Number(from) + 1, MOST_WORDS);
      const parts =
        list?.split(",") ?? Array.from({ length }, (_, at) => String(Number(from) + at).padStart(width, "0"));
      for (const part of parts.slice(0, MOST_WORDS))
        words.push(each.slice(0, index) + part + each.slice(index + whole.length));
    }
  }
  return done;
}

/** Expands `~`, exported variables, and unquoted braces and globs. Nothing is run. */
function expand(word: string, line: string, cwd: string, env: NodeJS.ProcessEnv): string[] {
  if (line.includes(`'${word}'`)) return [word];
  const text = word
    .replace(/^~(?=\/|$)/, () => homeFolder(env))
    .replace(/\$(?:(\w+)|\{(\w+)\})/g, (whole, bare?: string, braced?: string) => {
      const name = bare ?? braced ?? "";
      return (Object.hasOwn(env, name) ? env[name] : undefined) ?? whole;
    });
  const isGlob = /[*?[]/.test(word) && !line.includes(`"${word}"`) && !/\\[*?[]/.test(line);
  const texts = line.includes(`"${word}"`) || word.length > LONGEST_BRACED ? [text] : expandBraces(text);
  return isGlob ? texts.flatMap((each) => expandGlob(each, cwd)) : texts;
}

function stepOf(words: readonly string[], cwd: string, expandWord: (word: string) => string[]): Step {
  const step: Step = { cwd, argv: [], targets: [] };
  let operator: string | undefined;
  for (const word of words) {
    const next = OPERATORS[Number(MARK.exec(word)?.[1])];
    // The 2 of `2> file`.
    if (next !== undefined && /^\d$/.test(step.argv.at(-1) ?? "")) step.argv.pop();
    for (const each of next === undefined ? expandWord(word) : []) {
      if (operator === undefined) step.argv.push(each);
      else step.targets.push({ operator, word: each });
    }
    operator = next;
  }
  return step;
}

/** The simple commands of a shell line. It follows `cd`, as far as the end of a subshell. */
export function stepsOfLine(line: string, start: string, env: NodeJS.ProcessEnv): Step[] {
  const marked = line
    .replace(OPERATOR, (operator) => ` \0${OPERATORS.indexOf(operator)}\0 `)
    .replace(BRACKET, (bracket) => `${bracket}${bracket === "(" ? ENTER : LEAVE};`);
  const steps: Step[] = [];
  const outer: string[] = [];
  let cwd = start;
  for (const words of parseLine(marked).flat()) {
    if (words[0] === ENTER) outer.push(cwd);
    else if (words[0] === LEAVE) cwd = outer.pop() ?? cwd;
    else {
      const step = stepOf(words, cwd, (word) => expand(unmarked(word), line, cwd, env));
      if (step.argv[0] === "cd") cwd = realPath(step.argv[1] ?? homeFolder(env), cwd);
      steps.push(step.argv[0] === "cd" ? { ...step, argv: [] } : step);
    }
  }
  return steps;
}
