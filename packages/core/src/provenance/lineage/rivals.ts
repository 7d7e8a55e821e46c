import { dirname } from "node:path";
import { argumentPaths, sharedParts } from "../names";
import type { ProvenanceRecord } from "../record";
import type { Deed } from "./makers";

/** How closely a file's name follows any that a command names. Between equal names, the one in its own folder wins. */
function likeness(record: ProvenanceRecord, path: string): number {
  const named = record.files.filter(({ via }) => via !== "scan" && via !== "program").map((entry) => entry.path);
  return [...named, ...argumentPaths(record)].reduce((most, each) => {
    const parts = sharedParts(path, each);
    return Math.max(most, parts > 0 && dirname(each) === dirname(path) ? parts + 0.5 : parts);
  }, 0);
}

/**
 * Picks the maker among commands that ran at once and all saw a file appear. One that named it, or whose trace shows
 * it, is sure. A traced one that did not write it is out. Of the rest, the name may point to one.
 */
export function chooseMaker(seen: Deed, others: readonly Deed[]): Deed {
  const all = [seen, ...others];
  const sure = all.find(({ entry }) => entry.via !== "scan");
  const open = all.filter(({ record }) => !record.traced);
  if (sure || open.length < 2) return sure ?? open[0] ?? seen;
  const scores = open.map(({ record }) => likeness(record, seen.entry.path));
  const best = Math.max(...scores);
  const [first = seen, ...tied] = open.filter((_, at) => scores[at] === best);
  return tied.length === 0 ? { ...first, guessed: true } : { ...first, rivals: open };
}
