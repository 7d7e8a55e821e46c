// Reads all the texts that steer a step: its recorded inputs, and then the files that those name and no record lists.
import { join } from "node:path";
import { hashNow } from "../hash";
import { commandsIn } from "../names";
import type { ProvenanceRecord } from "../record";
import type { Surroundings } from "./relocate";
import { type Reading, readInput } from "./scripts";
import { voucherFor } from "./unrecorded";

/** A script that names the old folder, with the text that it has while the step runs. */
export interface MovedScript {
  path: string;
  sha256: string | null;
  text: string;
}

/** An input, and the file that holds its content now. */
export interface Input extends Omit<MovedScript, "text"> {
  file: string;
  isProgram: boolean;
}

export interface Texts extends Required<Omit<Reading, "moved">> {
  scripts: MovedScript[];
}

const MOST_FOLLOWED = 200;

/** A build tool reads a file named for it without being told: Makefile for make, Snakefile for snakemake. */
function unnamedRecipes(record: ProvenanceRecord, folders: readonly string[]): string[] {
  const isBuild = commandsIn(record).some((words) => words.some((word) => /(^|\/)(g|snake)?make$/.test(word)));
  const names = isBuild ? ["GNUmakefile", "makefile", "Makefile", "Snakefile"] : [];
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}

/** `named` are the paths in the step's own words. */
export function readTexts(
  record: ProvenanceRecord,
  inputs: readonly Input[],
  named: readonly string[],
  around: Surroundings,
): Texts {
  const texts: Texts = { faults: [], doubts: [], mentioned: [], scripts: [] };
  const mentioned = new Set([...named, ...unnamedRecipes(record, [record.cwd, ...(record.namedFolders ?? [])])]);
  const take = (found: Reading): void => {
    texts.doubts.push(...(found.doubts ?? []));
    for (const path of found.mentioned ?? []) mentioned.add(path);
  };
  for (const input of inputs) {
    const found = readInput(input, record, around);
    take(found);
    texts.faults.push(...(found.faults ?? []));
    if (found.moved !== undefined) texts.scripts.push({ path: input.path, sha256: input.sha256, text: found.moved });
  }
  const isVouchedFor = voucherFor(record);
  let left = MOST_FOLLOWED;
  // The set grows while it is walked, so that a script's own scripts are read too.
  for (const path of mentioned) {
    if (!around.move.holds(path) || !isVouchedFor(path) || left-- <= 0) continue;
    const found = readInput({ path, file: path, isProgram: false }, record, around);
    take(found);
    // Nothing shows that the step really ran it.
    texts.doubts.push(...(found.faults ?? []));
    if (found.moved !== undefined) texts.scripts.push({ path, sha256: hashNow(path), text: found.moved });
  }
  return { ...texts, mentioned: [...mentioned] };
}
