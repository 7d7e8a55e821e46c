// Scripts run as they were recorded, so what they say cannot follow the move. It can only be read beforehand.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { attempt, decodeBytes } from "../../system";
import { native, regularFile } from "../files";
import { isShell, Relocation, type Surroundings } from "./relocate";

const LARGEST = 1024 * 1024;
const SCRIPT_NAME =
  /\.((ba|z|k)?sh|py|pl|rb|r|jl|lua|[cm]?js|ts|awk|sed|php|tcl|mk|smk|nf|gp)$|^(gnu)?(make|snake)file$/i;
const INTERPRETER = /^((ba|z|k|da|a)?sh|python[\d.]*|perl[\d.]*|ruby[\d.]*|Rscript|julia|node)$/;

/** What an input says about places. `file` holds its content, and `argv` and `cwd` are those of the step. */
export function readInput(
  input: { path: string; file: string; isProgram: boolean },
  { argv, cwd }: { argv: readonly string[]; cwd: string },
  around: Surroundings,
): { faults: string[]; doubts: string[] } {
  const { path, file, isProgram } = input;
  const { move } = around;
  const isSmall = (regularFile(file)?.size ?? Number.POSITIVE_INFINITY) <= LARGEST;
  const bytes = isSmall ? attempt(() => readFileSync(native(file))) : undefined;
  if (bytes === undefined || bytes.includes(0)) return { faults: [], doubts: [] };
  const text = decodeBytes(bytes);
  const words = argv.flatMap((word) => word.split(/[\s;&|()'"]+/)).map((word) => basename(word));
  const runner = words.find((word, at) => INTERPRETER.test(word) && words[at + 1] === basename(path));
  const isScript = isProgram || runner !== undefined || text.startsWith("#!") || SCRIPT_NAME.test(basename(path));
  if (move.isNamedIn(text)) {
    const finding = [`its ${isScript ? "script" : "input"} ${path} names the old folder`];
    return isScript ? { faults: finding, doubts: [] } : { faults: [], doubts: finding };
  }
  const interpreter = runner ?? /^#!\s*(?:\S*\/env\s+)?(\S+)/.exec(text)?.[1] ?? path.replace(/.*\./, "");
  if (!isScript || !isShell(interpreter)) return { faults: [], doubts: [] };
  const relocation = new Relocation(around);
  if (relocation.line(text, cwd) !== text) relocation.doubts.add("it names a path that would not follow the move");
  const within = (findings: Set<string>): string[] => [...findings].map((each) => `in its script ${path}, ${each}`);
  return { faults: within(relocation.faults), doubts: within(relocation.doubts) };
}
