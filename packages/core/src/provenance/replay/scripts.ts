// Reads a step's text inputs beforehand, for the places that they name.
import { readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { attempt, decodeBytes } from "../../system";
import { isVirtual, listEntries, native, realPath, regularFile, TICK_MS } from "../files";
import { isSystemFile } from "../lineage/graph";
import { isShell, PLAIN, Relocation, type Surroundings } from "./relocate";
import { treeOf } from "./unrecorded";

const LARGEST = 1024 * 1024;
const MOST_NAMES = 2000;
const SCRIPT_NAME =
  /\.((ba|z|k)?sh|py|pl|rb|r|jl|lua|[cm]?js|ts|awk|sed|php|tcl|mk|smk|nf|gp|[ch](c|h|pp)?|tex)$|^(gnu)?(make|snake)file$/i;
const INTERPRETER = /^((ba|z|k|da|a)?sh|python[\d.]*|perl[\d.]*|ruby[\d.]*|Rscript|julia|node)$/;

export interface Reading {
  faults?: string[];
  doubts?: string[];
  /** The paths that a script may name. */
  mentioned?: string[];
  /** A script that names the old folder, as it must read in the new one. */
  moved?: string;
}

/** In a language that we do not read, any quoted text or any run of a name's characters may be a path. */
export function pathsIn(text: string, cwd: string): string[] {
  const quoted = Array.from(text.matchAll(/(["'])([^"'\n\0]{1,255})\1/g), ([, , name = ""]) => name);
  const names = new Set([...quoted, ...(text.match(/[\w./+-]{1,255}/g) ?? [])]);
  return [...names].slice(0, MOST_NAMES).map((name) => realPath(name, cwd));
}

/** What a script may include or import from its own folder: `"a.h"`, and a.py or the folder a for `import a`. */
function includedBy(path: string, text: string): string[] {
  const [folder, suffix] = [dirname(path), extname(path)];
  const quoted = Array.from(text.matchAll(/"([\w./+-]{1,255})"/g), ([, name = ""]) => realPath(name, folder));
  const lines = text.match(/^.*\b(?:import|require|use|input|include)\b.*/gm) ?? [];
  const names = new Set(lines.join("\n").match(/[\w-]+/g));
  const { files = [], folders = [] } = attempt(() => listEntries(folder)) ?? {};
  const modules = [
    ...files.filter((name) => names.has(basename(name, suffix))).map((name) => join(folder, name)),
    ...folders.filter((name) => names.has(name)).flatMap((name) => [...treeOf(join(folder, name))]),
  ];
  return [...quoted.slice(0, MOST_NAMES), ...modules.filter((each) => suffix !== "" && extname(each) === suffix)];
}

/** When a file last changed, or the latest of a folder's own files. */
function changedAt(path: string): number {
  const names = path === "/" ? [] : (attempt(() => listEntries(path).files) ?? []);
  const files = [path, ...names.slice(0, MOST_NAMES).map((name) => join(path, name))];
  return Math.max(...files.map((file) => regularFile(file)?.ctimeMs ?? 0));
}

function readShellScript(path: string, text: string, cwd: string, around: Surroundings): Reading {
  const relocation = new Relocation(around);
  const moved = relocation.line(text, cwd);
  const within = (findings: Set<string>): string[] => [...findings].map((each) => `in its script ${path}, ${each}`);
  return {
    faults: within(relocation.faults),
    doubts: within(relocation.doubts),
    mentioned: [...relocation.mentioned],
    moved: moved === text ? undefined : moved,
  };
}

function readOtherScript(path: string, text: string, cwd: string, { move, outside, start }: Surroundings): Reading {
  const mentioned = [...pathsIn(move.renamed(text), cwd), ...includedBy(path, text)];
  const mayBeWritten = (file: string): boolean =>
    !move.holds(file) && !outside.has(file) && !isVirtual(file) && changedAt(file) >= start - TICK_MS;
  const doubts = [...new Set(mentioned)]
    .filter((file) => mayBeWritten(file) && !isSystemFile({ path: `${file}/`, via: "trace" }, { cwd }))
    .map((file) => `its script ${path} names ${file}, which it may have written`);
  if (!move.isNamedIn(text)) return { mentioned, doubts };
  if (move.isNamedFromHome(text)) return { faults: [`its script ${path} names the old folder from the home folder`] };
  if (PLAIN.test(move.to)) return { mentioned, doubts, moved: move.text(text) };
  return { faults: [`its script ${path} names the old folder, and the new one's name would need quoting`] };
}

/** What an input says about places. `file` holds its content, and `argv` and `cwd` are those of the step. */
export function readInput(
  { path, file, isProgram }: { path: string; file: string; isProgram: boolean },
  { argv, cwd }: { argv: readonly string[]; cwd: string },
  around: Surroundings,
): Reading {
  const { move } = around;
  const isSmall = (regularFile(file)?.size ?? Number.POSITIVE_INFINITY) <= LARGEST;
  const bytes = isSmall ? attempt(() => readFileSync(native(file))) : undefined;
  if (bytes === undefined || bytes.includes(0)) return {};
  const text = decodeBytes(bytes);
  const words = argv.flatMap((word) => word.split(/[\s;&|()'"]+/)).map((word) => basename(word));
  const runner = words.find((word, at) => INTERPRETER.test(word) && words[at + 1] === basename(path));
  const isScript = isProgram || runner !== undefined || text.startsWith("#!") || SCRIPT_NAME.test(basename(path));
  if (!isScript)
    return move.isNamedIn(text)
      ? { doubts: [`its input ${path} names the old folder, so it may use files there`] }
      : {};
  const interpreter = runner ?? /^#!\s*(?:\S*\/env\s+)?(\S+)/.exec(text)?.[1] ?? path.replace(/.*\./, "");
  const reading = (isShell(interpreter) ? readShellScript : readOtherScript)(path, text, cwd, around);
  if (reading.moved === undefined || move.holds(path)) return reading;
  // It runs from where it is, and so as it is.
  return move.isNamedIn(text)
    ? { faults: [`its script ${path} names the old folder, and is outside it`] }
    : {
        ...reading,
        moved: undefined,
        doubts: [...(reading.doubts ?? []), `its script ${path} names a path that would not follow the move`],
      };
}
