import { parseLine, programOf, type Stage, type Statement, splitStatements } from "../shell-syntax";
import { commandsIn, isSession, matchesCommand } from "./programs";
import { HAS_OWN_OUTPUT, READS_NO_CAPTURE } from "./subcommands";

/**
 * What a statement means for `res`. Only a command or a runner (catch, t, grab, outkeep log) makes a newer capture.
 * A reader shows saved output, a viewer is an editor or the like, and a status is an `echo $?`.
 */
export type Role = "command" | "runner" | "reader" | "viewer" | "status" | "housekeeping";

export interface Step extends Statement {
  role: Role;
  /** How many of our programs in it will tell the proxy that they read the store. */
  reads: number;
  /** Another program prints what it reads on the terminal, where that cannot be told from a command's output. */
  isRelayed: boolean;
  /** Housekeeping that is a command after all if it prints: `out=$(make)` with errors, or fish's `set -x`. */
  mayPrint: boolean;
}

export interface Vocabulary {
  aliases: ReadonlyMap<string, string>;
  /** The name under which `res` is typed. */
  res: string;
  /** The setting of that name. */
  viewers: readonly string[];
}

const ALWAYS_HOUSEKEEPING = /^(cd|pushd|popd|clear|exit|logout|unset|unsetenv|unalias|for)$/;
/** With no arguments, or with these, they print a list. */
const SETS = /^(export|set|setenv|declare|typeset)$/;
const LISTS = /^(-p|-[fF]|-S|--show|--names|[-+]o)$/;
/** zsh and fish take a folder's name for `cd`. */
const FOLDER = /^\.\.$|\/$/;
const ASKS_FOR_TEXT = /^(--help|--version|-V|-h|--apropos|--whatis|--where|--list-\S+|--?batch|--headless|-[eE]s)$/;
/** After `res |` these run commands, whose output is new. */
const RUNS_COMMANDS = /^(xargs|parallel|sudo|doas|env|ssh|source|\.|(ba|z|k|da|a|tc|c|fi)?sh)$/;
const SAVED_VARIABLE = /\$\{?(CMDOUTPUT|grab)(?![\w+-]|:[-+])/;
const STATUS_VARIABLE = /\$\{?(\?(?![A-Za-z_])|status\b|pipestatus\b|PIPESTATUS\b)/;
const REDIRECTS_STDOUT = /(?:^|[^\d&>]|\b1|&)>(?!&2|\()[^|]*$/;
/** With these alone, bash's `declare` and fish's `set` list variables. After `set -v`, bash prints its hooks. */
const LISTING_FLAG = /^-[^v]+$/;
const NAMES_RUNNER = /\b(catch|t|grab|log)\b/;
const DEEPEST = 4;

export const isWork = ({ role }: Step): boolean => role === "command" || role === "runner";

const isRunner = ([program, first]: Stage): boolean =>
  program === "catch" ||
  program === "t" ||
  (program === "grab" && first !== undefined) ||
  (program === "outkeep" && first === "log");

const isSubcommand = ([program, first = ""]: Stage, names: readonly string[]): boolean =>
  program === "outkeep" && names.includes(first);

/** The words of a stage, with the program's bare name first. */
function named(stage: Stage): Stage {
  const program = programOf(stage);
  return stage.length === 0 ? stage : [program, ...stage.slice(stage.findIndex((word) => word.endsWith(program)) + 1)];
}

function isHousekeeping(typed: Stage): boolean {
  const [program = "", ...args] = named(typed);
  if (program === "exec") return isSession(typed);
  if (program === "alias") return args.length > 1 || args.some((arg) => arg.includes("="));
  if (SETS.test(program))
    return args.length > 0 && !(LISTS.test(args[0] ?? "") && !/^set [-+]o ./.test(typed.join(" ")));
  return ALWAYS_HOUSEKEEPING.test(program) || (typed.length === 1 && FOLDER.test(typed[0] ?? ""));
}

function isViewer(stage: Stage, viewers: readonly string[]): boolean {
  const command = /^(sudo|doas)$/.test(stage[0] ?? "") ? named(stage.slice(1)) : stage;
  const asks = command.some((arg) => ASKS_FOR_TEXT.test(arg) || (command[0] === "man" && /^-[kKfw]$/.test(arg)));
  if (asks) return false;
  return (
    /^\$\{?(EDITOR|VISUAL|PAGER)\}?$/.test(command[0] ?? "") || viewers.some((each) => matchesCommand(each, command))
  );
}

function stepOf(statement: Statement, words: Vocabulary, depth: number, isLast: boolean): Step {
  const { text, substitutions } = statement;
  const typed = parseLine(text)[0] ?? [];
  const stages = typed.map(named);
  const [first = [], ...later] = stages;
  // After a pipe, bare grab saves its input.
  const isOurs = (stage: Stage): boolean =>
    (stage[0] === words.res || /^(res|outkeep)$/.test(stage[0] ?? "") || (stage[0] === "grab" && stage === first)) &&
    !isRunner(stage) &&
    !isSubcommand(stage, HAS_OWN_OUTPUT);
  const inner = substitutions.map(({ kind, text: source }) => {
    const steps = depth === DEEPEST ? [] : stepsOf(source, words, depth + 1);
    const reads = countReads(steps);
    const isFile = reads > 0 && (kind === "file" || /\s--path\b|\|\s*psub\b/.test(source));
    return { reads, isFile, hasWork: reads === 0 || steps.some(isWork) };
  });
  const substitutesWork = inner.some(({ hasWork }) => hasWork);
  const reads =
    stages.filter((stage) => isOurs(stage) && !isSubcommand(stage, READS_NO_CAPTURE)).length + countReads(inner);
  const isEcho = /^(echo|printf|print)$/.test(first[0] ?? "");
  const isRedirected = REDIRECTS_STDOUT.test(text.replace(/'[^']*'|"[^"]*"/g, "_"));

  const roleOf = (): Role => {
    if (later.some(([program]) => program === "grab") || (NAMES_RUNNER.test(text) && commandsIn(text).some(isRunner)))
      return "runner";
    if (stages.some((stage) => RUNS_COMMANDS.test(stage[0] ?? "") && !isViewer(stage, words.viewers))) return "command";
    if (isOurs(first) || inner.some(({ isFile }) => isFile)) return "reader";
    if (isEcho && substitutesWork) return "command";
    if (isEcho && (reads > 0 || SAVED_VARIABLE.test(text))) return "reader";
    if (isEcho && STATUS_VARIABLE.test(text)) return "status";
    // What is left of `done | sort` or `} > file` adds nothing to the statements before it. zsh shows `< file`.
    if (first.length === 0) return /^\s*</.test(text) && statement.start === 0 ? "command" : "housekeeping";
    // tcsh reports a loop before its body has been typed.
    if (first[0] === "foreach") return isLast ? "command" : "housekeeping";
    if (later.length > 0) return "command";
    if (isHousekeeping(typed[0] ?? [])) return "housekeeping";
    return !isRedirected && isViewer(first, words.viewers) ? "viewer" : "command";
  };
  const role = roleOf();
  const last = stages.at(-1) ?? [];
  const isMute = isRedirected || last[0] === "read" || matchesCommand("grep -q", last);
  const isSet = SETS.test(first[0] ?? "");
  const runsProgram = (isSet || first.length === 0 || first[0] === "cd") && substitutesWork;
  const mayList = isSet && first.slice(1).every((arg) => LISTING_FLAG.test(arg));
  return {
    ...{ ...statement, role, reads },
    isRelayed: role === "reader" && !isOurs(last) && !isMute,
    mayPrint: role === "housekeeping" && (runsProgram || mayList),
  };
}

function countReads(steps: readonly { reads: number }[]): number {
  return steps.reduce((sum, { reads }) => sum + reads, 0);
}

/** The statements of a line, each with its role. Those that an alias stands for all have the alias's place. */
export function stepsOf(line: string, words: Vocabulary, depth = 0): Step[] {
  return splitStatements(line).flatMap((statement, index, all) => {
    const { start, end, condition, isBackground } = statement;
    const [, lead = "", name = "", rest = ""] =
      /^(\s*(?:(?:do|then|else|and|or|not|\{)\s+)?)([^\s;&|<>]+)(.*)$/s.exec(line.slice(start, end)) ?? [];
    const alias = depth === DEEPEST ? undefined : words.aliases.get(name);
    // Our own aliases, for tcsh's `res` and for wrapped commands, stand for what their names say.
    if (alias === undefined || alias.includes("__outkeep_"))
      return stepOf(statement, words, depth, index === all.length - 1);
    const aliases = new Map([...words.aliases].filter(([each]) => each !== name));
    return stepsOf(lead + alias + rest, { ...words, aliases }, depth + 1).map((step, at) => ({
      ...step,
      ...{ start, end, condition: at === 0 ? condition : step.condition },
      isBackground: isBackground || step.isBackground,
    }));
  });
}
