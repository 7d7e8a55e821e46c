// What a record can be found by. The store's index and the server's both hold these keys.

import { prefixesOf, stemOf } from "../names";
import { inputsOf, isMade, type ProvenanceRecord } from "../record";

/** "in" is what a command started from, and "out" is every path that it changed. */
export type Side = "in" | "out";

/** A path, a content, or that content at that path. */
export interface Query {
  path?: string;
  sha256?: string | null;
  /** In place of those: a path to which a made file's own adds suffixes. */
  prefix?: string;
  /** In place of those: a content's MD5. */
  md5?: string;
  /** Beside a path and a content: the records that hold that version, and made another file with its stem. */
  kin?: boolean;
  /** Only the records to which a path means the same file as to this one. Within one store, that is all. */
  near?: ProvenanceRecord;
}

export type Key = [side: Side, query: Query];

export function keyOf(side: Side, { path, sha256, prefix, md5, kin }: Query): string {
  return prefix === undefined ? `${kin ? "kin" : side} ${md5 ?? sha256 ?? ""} ${path ?? ""}` : `prefix ${prefix}`;
}

export function prefixKeysOf({ files }: ProvenanceRecord): Key[] {
  return files.filter(isMade).flatMap(({ path }) => prefixesOf(path).map((prefix): Key => ["out", { prefix }]));
}

/** A key may come more than once. */
export function keysOf(record: ProvenanceRecord): Key[] {
  const keys = prefixKeysOf(record);
  const add = (side: Side, { path, sha256 }: Query): void => {
    keys.push([side, { path }]);
    if (sha256) keys.push([side, { sha256 }], [side, { path, sha256 }]);
  };
  for (const entry of inputsOf(record)) add("in", entry);
  for (const entry of record.files) {
    if (entry.change !== "used") add("out", entry);
    if (entry.from !== undefined) add("out", { path: entry.from });
    if (entry.before?.sha256) keys.push(["out", { sha256: entry.before.sha256 }]);
    if (entry.md5) keys.push(["out", { md5: entry.md5 }]);
  }
  for (const { path } of record.linksMade ?? []) add("out", { path });
  return keys;
}

/** A store works these out from its other keys. A server keeps them, since those can each have a million records. */
export function kinKeysOf({ files }: ProvenanceRecord): Key[] {
  const made = new Map<string, Set<string>>();
  for (const { path } of files.filter(isMade)) {
    const stem = stemOf(path);
    if (stem !== path) made.set(stem, (made.get(stem) ?? new Set<string>()).add(path));
  }
  return files.flatMap(({ path, sha256 }): Key[] => {
    const kin = made.get(stemOf(path));
    return kin && kin.size > Number(kin.has(path)) ? [["out", { path, sha256, kin: true }]] : [];
  });
}
