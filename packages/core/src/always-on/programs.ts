import { parseLine, programOf, type Stage } from "../shell-syntax";

/** Programs that run the command named among their arguments. */
const RUNS_ANOTHER =
  /^(sudo|doas|env|exec|nice|nohup|time|timeout|xargs|watch|stdbuf|setsid|eval|ssh|su|(ba|z|k|da|a|tc|c|fi)?sh)$/;
const DEEPEST = 4;
const MOST_STAGES = 2000;

/**
 * Every simple command that a line may run, each starting with its program's bare name: in pipelines,
 * substitutions, aliases, and the arguments of sudo, `sh -c` and the like. It errs toward finding too many.
 */
export function commandsIn(line: string, aliases: ReadonlyMap<string, string> = new Map()): Stage[] {
  const found: Stage[] = [];
  const add = (stage: Stage, depth: number, expanded: readonly string[]): void => {
    if (found.length >= MOST_STAGES) return;
    const program = programOf(stage);
    const args = stage.slice(stage.findIndex((word) => word.endsWith(program)) + 1);
    found.push([program, ...args]);
    if (depth === DEEPEST) return;
    const alias = expanded.includes(program) ? undefined : aliases.get(program);
    if (alias !== undefined) read(alias, depth + 1, [...expanded, program], args);
    const runsAnother = RUNS_ANOTHER.test(program);
    for (const [at, word] of args.slice(0, 64).entries()) {
      if (runsAnother && /\s/.test(word)) read(word, depth + 1, expanded);
      else if (runsAnother && !word.startsWith("-")) add(args.slice(at), DEEPEST, expanded);
    }
  };
  const read = (text: string, depth: number, expanded: readonly string[], args: Stage = []): void => {
    const stages = parseLine(text).flat();
    for (const stage of stages) add(stage === stages.at(-1) ? [...stage, ...args] : stage, depth, expanded);
  };
  read(line, 0, []);
  // The parser leaves a substitution inside double quotes as text.
  for (const [, inner = ""] of line.includes('"') ? line.matchAll(/(?:\$\(|`)([^()`]+)/g) : []) read(inner, 1, []);
  return found;
}

/** Whether a command is one of "gpg -d" and the like: the same program, with each further word among its arguments. */
export function matchesCommand(pattern: string, stage: Stage): boolean {
  // Each line is held against some sixty patterns while the prompt waits.
  if (!pattern.includes(stage[0] ?? "")) return false;
  const [program, ...args] = stage;
  const [name = "", ...wanted] = pattern.split(/\s+/);
  const has = (word: string): boolean =>
    args.some(
      (arg) =>
        arg === word ||
        arg.startsWith(`${word}=`) ||
        (/^-\w$/.test(word) && /^-[a-zA-Z]+$/.test(arg) && arg.includes(word.slice(1))),
    );
  return programOf([name]) === program && wanted.every(has);
}

const SHELL = /^(ba|z|k|da|a|tc|c|fi)?sh$/;
const SSH_TAKES_VALUE = /^-\w*[BbcDEeFIiJLlmOopQRSWw]$/;

/** Whether a simple command opens a session of many commands, which must not become one capture. */
export function isSession(stage: Stage): boolean {
  const [program = "", ...args] = stage[0] === "exec" ? stage.slice(1) : stage;
  const name = programOf([program]);
  const operands = args.filter((arg) => !arg.startsWith("-"));
  const asks = args.some((arg) => /^(--help|--version|-V)$/.test(arg));
  if (asks) return false;
  if (SHELL.test(name)) return operands.length === 0;
  if (name === "su") return !args.some((arg) => /^(-\w*c|--command)/.test(arg));
  if (name === "sudo" || name === "doas")
    return operands.length === 0 ? /^-\w*[is]/.test(args.at(-1) ?? "") : isSession(args);
  if (name === "ssh")
    return args.filter((arg, at) => !arg.startsWith("-") && !SSH_TAKES_VALUE.test(args[at - 1] ?? "")).length === 1;
  if (name === "tmux")
    return operands.length === 0 || operands.some((arg) => /^(new(-session)?|a|at|attach(-session)?)$/.test(arg));
  return ["mosh", "telnet", "screen", "script"].includes(name) || (name === "outkeep" && args[0] === "shell");
}
