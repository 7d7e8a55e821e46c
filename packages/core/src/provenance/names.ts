// What file names tell about each other. Programs put an index or a result beside its input, under a related name.

import { basename, resolve } from "node:path";
import { parseLine } from "../shell-syntax";
import { shellLineOf } from "./command-line";
import type { ProvenanceRecord } from "./record";

const MOST_PREFIXES = 4;

/** A path without its suffixes, the shortest first: `ref` and `ref.fa` for `ref.fa.fai`. */
export function prefixesOf(path: string): string[] {
  const found: string[] = [];
  let dot = path.indexOf(".", path.lastIndexOf("/") + 2);
  for (; dot > 0 && found.length < MOST_PREFIXES; dot = path.indexOf(".", dot + 1)) found.push(path.slice(0, dot));
  return found;
}

export const stemOf = (path: string): string => prefixesOf(path)[0] ?? path;

/** The simple commands of a record, each as its words. */
export function commandsIn({ argv }: Pick<ProvenanceRecord, "argv">): string[][] {
  const line = shellLineOf(argv);
  return line === undefined ? [argv] : parseLine(line).flat();
}

/** A command's arguments as paths, whether or not there were such files: `idx` may stand for `idx.1` and `idx.2`. */
export function argumentPaths({ argv, cwd, variables = {} }: ProvenanceRecord): string[] {
  const expand = (word: string): string =>
    word.replace(
      /\$\{?(\w+)\}?/g,
      (whole, name: string) => (Object.hasOwn(variables, name) && variables[name]) || whole,
    );
  return commandsIn({ argv })
    .flatMap((words) => words.slice(1))
    .map((word) => expand(word).replace(/^[\w.-]+=/, ""))
    .filter((word) => word !== "" && !word.startsWith("-"))
    .map((word) => resolve(cwd, word));
}

/** How many whole parts two files' names share at their start: 1 for `s1_R1.fq` and `s1.bam`, 0 for `s1` and `s10`. */
export function sharedParts(one: string, other: string): number {
  const [ours = [], theirs = []] = [one, other].map((path) => basename(path).split(/[._-]/).filter(Boolean));
  const first = ours.findIndex((part, at) => part !== theirs[at]);
  return first < 0 ? ours.length : first;
}
