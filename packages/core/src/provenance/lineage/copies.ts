// Signs that a file is, or is not, a copy of what a command made elsewhere.

import { basename } from "node:path";
import { COARSEST_TICK_MS, isInside, TICK_MS } from "../files";
import { inputsOf, isMade, type ProvenanceRecord } from "../record";
import type { Deed, Version } from "./makers";

/** How far the clocks of two hosts may disagree. */
export const SKEW_MS = 5 * 60_000;

export const TINY = 16;

/** A copy or a move sets the ctime. So a file whose ctime is older than a command is not that command's output. */
export function predates({ ctimeMs }: Version, host: string | undefined, { record, entry }: Deed): boolean {
  if (ctimeMs === undefined) return false;
  const slack = host !== record.host ? SKEW_MS : ctimeMs % 1000 === 0 ? COARSEST_TICK_MS : 0;
  // A file server's clock and the host's must both say so.
  return ctimeMs + slack < Math.min(entry.ctimeMs ?? 0, Date.parse(record.start) - TICK_MS);
}

/** Equal times show the very file, also where it is reached from another host or account. */
export function isVeryFile(one: Version, other: Version): boolean {
  return one.ctimeMs !== undefined && one.ctimeMs === other.ctimeMs && one.mtimeMs === other.mtimeMs;
}

/** Counts, flags and seeds are often equal by chance. Such an input is taken for a copy only with another sign of it. */
export function isChance({ path = "", size, mtimeMs }: Version, { record, entry }: Deed, isNear: boolean): boolean {
  const isRelated =
    mtimeMs === entry.mtimeMs || basename(path) === basename(entry.path) || (isNear && isInside(path, record.cwd));
  return (size ?? 0) < TINY && !isRelated;
}

/** Whether a command used this content, or one that the other made. It may then have come after the other. */
export function follows(record: ProvenanceRecord, other: ProvenanceRecord, sha256: string): boolean {
  const theirs = new Set([
    sha256,
    ...other.files.filter((entry) => isMade(entry) && entry.size).map((entry) => entry.sha256),
  ]);
  return inputsOf(record).some((input) => input.sha256 !== null && theirs.has(input.sha256));
}
