import { dirname } from "node:path";
import { realPath, statOf } from "@outkeep/core/provenance";
import { parseLine, programOf, type Stage } from "@outkeep/core/shell-syntax";
import { homeFolder } from "@outkeep/core/system";
import { isFolder } from "./listings";

/** What a command line tells about the names in its output. */
export interface Origin {
  /** Where its last command ran, after any `cd` or `-C`. */
  folder: string;
  /** What the names are relative to, the likeliest first. */
  bases: string[];
  /** It only lists folders. */
  isListing: boolean;
}

const LISTERS = /^(g?ls|l[la]?|lsa|v?dir|e[xz]a|lsd)$/;
/** These run the command that follows them. */
const WRAPPERS = /^(sudo|doas|env|nice|timeout|command|builtin|catch|grab|t)$/;
/** git's commands that name files from the top of the work tree. */
const FROM_TOP = /^(diff|diff-\w+|log|show|stash|commit|merge|pull|--porcelain(=v?1)?|--full-name)$/;

export function withHome(path: string): string {
  return path.replace(/^(~|\$HOME)(?=\/|$)/, () => homeFolder());
}

/** The top of the git work tree that holds a folder, or else the folder. */
export function workTreeOf(folder: string): string {
  for (let top = folder; top !== "/"; top = dirname(top)) if (statOf(`${top}/.git`)) return top;
  return folder;
}

/** The first stage of each pipeline, which is the one that prints names. Those of `sh -c LINE` count too. */
function producers(line: string): Stage[] {
  return parseLine(line).flatMap(([stage = []]) => {
    const isKnown = (word: string): boolean => LISTERS.test(word) || /^(git|make|(ba|z|da)?sh)$/.test(word);
    const words = stage.slice(WRAPPERS.test(stage[0] ?? "") ? Math.max(stage.findIndex(isKnown), 0) : 0);
    return /sh$/.test(programOf(words)) && words[1] === "-c" ? producers(words[2] ?? "") : [words];
  });
}

/** `ls DIR` prints names without their folder. With more operands, a header line names each folder. */
function listedFolder(folder: string, args: readonly string[]): string {
  if (args.some((word) => /^-[^-]*d|^--directory$/.test(word))) return folder;
  const [only, other] = args
    .filter((word) => !word.startsWith("-"))
    .map((word) => realPath(withHome(word), folder))
    .filter((path) => /[*?[]/.test(path) || statOf(path));
  return only !== undefined && other === undefined && isFolder(only) ? only : folder;
}

export function originOf(command: string | null, cwd: string): Origin {
  let current = realPath(cwd);
  const origin: Origin = { folder: current, bases: [], isListing: command !== null };
  for (const stage of producers(command ?? "")) {
    const [program, args] = [programOf(stage), stage.slice(1)];
    const enter = (path = "~"): string => [realPath(withHome(path), current)].find(isFolder) ?? current;
    if (program === "cd" || program === "pushd") {
      current = enter(args.find((word) => !word.startsWith("-")));
      continue;
    }
    const movesFirst = program === "git" ? args[0] === "-C" : /^(g?make|ninja)$/.test(program) && args.includes("-C");
    const folder = movesFirst ? enter(args[args.indexOf("-C") + 1]) : current;
    const isFromTop = program === "git" && args.some((word) => FROM_TOP.test(word)) && !args.includes("--relative");
    origin.folder = folder;
    origin.isListing &&= LISTERS.test(program);
    origin.bases.unshift(LISTERS.test(program) ? listedFolder(folder, args) : isFromTop ? workTreeOf(folder) : folder);
  }
  return origin.bases.length > 0 ? origin : { folder: current, bases: [current], isListing: false };
}
