import { quoteWord } from "../../shell-syntax";
import { findProgram, RAW_BYTE, systemProgram } from "../../system";
import { ignoredSignals, lowerFileLimit } from "./inherited";

export interface Launch {
  file: string;
  args: string[];
  env: NodeJS.ProcessEnv;
}

/** Variables that /bin/sh may set, change or drop on its way. */
const TOUCHED_BY_SH = "_ IFS LINENO OLDPWD OPTIND PPID PS1 PS2 PS4 PWD SHLVL".split(" ");
const UPSETS_SH = /^(BASHOPTS|SHELLOPTS)$/;

const isRaw = (text: string): boolean => RAW_BYTE.test(text);

/**
 * How to start a command so that it gets what Node cannot pass on: bytes that are not UTF-8, ignored signals
 * and the original limit on open files. When any is needed, /bin/sh sets it up and replaces itself.
 * `prelude` holds more such shell commands.
 */
export function planLaunch(argv: readonly string[], given: NodeJS.ProcessEnv, prelude: readonly string[] = []): Launch {
  const [file = "", ...args] = argv;
  const program = findProgram(file, given.PATH ?? "/usr/bin:/bin");
  // Started directly, it fails with an error that the runner can put in its own words.
  if (program === undefined && prelude.length === 0 && !RAW_BYTE.test(file + given.PATH))
    return { file, args, env: given };
  // Shells put the path of the program that they start in `_`.
  const env = program !== undefined && given._ === process.argv[1] ? { ...given, _: program } : given;
  const limit = lowerFileLimit();
  const traps = ignoredSignals().map((name) => `trap '' ${name}`);
  const steps = [...prelude, ...traps, ...(limit ? [`ulimit -Sn ${limit}`] : [])];
  const needsShell = steps.length > 0 || [...argv, ...Object.values(env)].some((text) => isRaw(text ?? ""));
  return needsShell ? throughShell(argv, env, steps) : { file, args, env };
}

/** /bin/sh runs `steps`, and replaces itself with the command, which gets exactly this environment. */
export function throughShell(argv: readonly string[], env: NodeJS.ProcessEnv, steps: readonly string[]): Launch {
  const [file = ""] = argv;
  const entries = Object.entries(env).filter((entry): entry is [string, string] => entry[1] !== undefined);
  // Only these go through env(1): its arguments show in ps, and the rest may hold secrets.
  const isFragile = ([name, value]: [string, string]): boolean =>
    TOUCHED_BY_SH.includes(name) || UPSETS_SH.test(name) || !/^[A-Za-z_]\w*$/.test(name) || isRaw(value);
  const unset = TOUCHED_BY_SH.filter((name) => env[name] === undefined).flatMap((name) => ["-u", name]);
  const reset = [systemProgram("env"), ...unset, "--", ...entries.filter(isFragile).map((entry) => entry.join("="))];
  // env(1) would take such a program for an assignment.
  const words = file.includes("=") ? argv : [...reset, ...argv];
  const line = words.some(isRaw)
    ? words.map((word, at) => (isRaw(word) ? quoteWord(word) : `"\${${at + 1}}"`))
    : ['"$@"'];
  return {
    file: "/bin/sh",
    args: ["-c", [...steps, `exec ${line.join(" ")}`].join("\n"), "sh", ...words],
    env: Object.fromEntries(entries.filter((entry) => !isFragile(entry))),
  };
}

/** The argv that runs a line: in the user's shell when that speaks POSIX, else in /bin/sh. */
export function shellCommand(line: string, env: NodeJS.ProcessEnv = process.env): string[] {
  return [/\/(ba|z|k|da|a)?sh$/.test(env.SHELL ?? "") ? (env.SHELL ?? "") : "/bin/sh", "-c", line];
}
