import { basename, resolve } from "node:path";
import { findProgram } from "../../system";
import { shellLineOf } from "../command-line";
import { isVirtual, realPath, regularFile } from "../files";
import type { FileSource, Link, Redirect } from "../record";
import { type Step, stepsOfLine } from "./line";
import { linksOnTheWay } from "./links";

/** What a command does with the content that it finds at a path. */
export type Use = "read" | "append" | "none";

/** A path that a command names. It need not exist. */
export interface Named {
  via: FileSource;
  /** "read", unless the command line shows otherwise. */
  use: Use;
}

const OUTPUT_OPTION = /^(-o|-O|of|--?out(put)?(-?(file|path|document))?|--dest(ination)?)$/;
const LONGEST_PATH = 4096;

/** The use of each argument, from what well-known programs and options do. */
function usesOf([program = "", ...args]: readonly string[]): Use[] {
  const name = basename(program);
  const has = (option: RegExp): boolean => args.some((arg) => option.test(arg));
  if (name === "tee") return args.map(has(/^(-[a-z]*a|--append$)/) ? () => "append" : () => "none");
  if (name === "rm" || name === "unlink") return args.map(() => "none");
  if (!["cp", "mv", "install", "ln"].includes(name)) {
    return args.map((_, index) => (OUTPUT_OPTION.test(args[index - 1] ?? "") ? "none" : "read"));
  }
  const target = has(/^(-[A-Za-z]*t|--target)/) ? -1 : args.findLastIndex((arg) => !arg.startsWith("-"));
  return args.map((_, index) => (index === target ? "none" : "read"));
}

/** The paths that an argument may stand for: itself, the value of `--out=x` or `of=x`, and that of `-ox` or `@x`. */
function* readings(word: string): Generator<{ text: string; option?: string }> {
  yield { text: word };
  const pair = /^([\w.-]+)=(.+)$/s.exec(word) ?? /^(-[A-Za-z]|@)(.+)$/s.exec(word);
  if (pair?.[2]) yield { text: pair[2], option: pair[1] };
}

function stepsOf(argv: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Step[] {
  const line = shellLineOf(argv);
  if (line === undefined) return [{ cwd, argv: [...argv], targets: [] }];
  const shell: Step = { cwd, argv: argv.filter((_, index) => index !== 2), targets: [] };
  return [shell, ...stepsOfLine(line, cwd, env)];
}

/** Every path that a command line may name, by its real path. `onLink` gets the symbolic links on the way to them. */
export function namedPaths(
  argv: readonly string[],
  redirects: readonly Redirect[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  onLink?: (link: Link, via: FileSource) => void,
): Map<string, Named> {
  const named = new Map<string, Named>();
  const add = (word: string, folder: string, via: FileSource, use: Use): void => {
    if (word === "" || word.length > LONGEST_PATH || word.includes("\0") || isVirtual(word)) return;
    const path = realPath(word, folder);
    if (onLink && path !== resolve(folder, word)) for (const link of linksOnTheWay(word, folder)) onLink(link, via);
    const known = named.get(path);
    // The first mention decides: what a line has overwritten, it cannot read as it was.
    if (known === undefined && !isVirtual(path)) named.set(path, { via, use });
    else if (known?.use === "append" && use === "read") known.use = use;
  };
  for (const { path, stream, append } of redirects) {
    add(path, cwd, stream, stream === "stdin" ? "read" : append ? "append" : "none");
  }
  for (const step of stepsOf(argv, cwd, env)) {
    const [program = "", ...args] = step.argv;
    const file = program.includes("/") ? program : findProgram(program, env.PATH);
    if (file !== undefined && regularFile(realPath(file, step.cwd))) add(file, step.cwd, "program", "read");
    for (const { word, operator } of step.targets) {
      add(word, step.cwd, "argument", operator === "<" ? "read" : operator === ">>" ? "append" : "none");
    }
    const uses = usesOf(step.argv);
    const mentions = args.flatMap((word, index) =>
      Array.from(readings(word), ({ text, option }): [string, Use] => {
        if (option === undefined) return [text, uses[index] ?? "read"];
        return [text, OUTPUT_OPTION.test(option) ? "none" : "read"];
      }),
    );
    // Inputs first, since `sort -o f f` reads f.
    for (const [text, use] of mentions) if (use === "read") add(text, step.cwd, "argument", use);
    for (const [text, use] of mentions) if (use !== "read") add(text, step.cwd, "argument", use);
  }
  return named;
}
