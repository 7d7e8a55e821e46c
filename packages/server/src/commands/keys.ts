// What a command is indexed by. Its rows are found again by working these out from its record, so a change to any
// of them, or to core's keys, needs a migration that builds the indexes again.

import { hash } from "node:crypto";
import {
  commandLineOf,
  keyOf,
  keysOf,
  kinKeysOf,
  type ProvenanceRecord,
  type Query,
  type Side,
} from "@outkeep/core/provenance";
import { storable } from "../http";

/** 52 bits, which a number holds exactly. An index of them stays small, however long a path is. */
export function keyHash(audience: number, text: string): number {
  // UTF-8 would give one form to all the stand-ins for bytes that are not text.
  return Number.parseInt(hash("sha256", JSON.stringify([audience, text])).slice(0, 13), 16);
}

/** A path means one file only to one person on one host. */
export const placeOf = (owner: string, { host }: ProvenanceRecord): string => `${owner}@${host}`;

export const keyText = (side: Side, query: Query, place = ""): string => `${place}\0${keyOf(side, query)}`;

/** A key that has a checksum holds everywhere, and one that is only a path holds in the record's own place. */
export function lineageKeys(owner: string, record: ProvenanceRecord): Set<string> {
  const place = placeOf(owner, record);
  const texts = new Set<string>();
  for (const [side, query] of [...keysOf(record), ...kinKeysOf(record)]) {
    const { path, sha256, md5, kin } = query;
    const isEverywhere = Boolean(sha256 || md5 || kin);
    if (isEverywhere) texts.add(keyText(side, query));
    // The rules prefer a maker of one's own to someone else's that left the same content at the same path.
    if (!isEverywhere || (side === "out" && path && !kin)) texts.add(keyText(side, query, place));
  }
  return texts;
}

/** Text as it is searched. This is done here, since the two databases disagree on case. */
export const folded = (text: string): string => storable(text).normalize("NFC").toLowerCase().replaceAll("ς", "σ");

export const wordsOf = (text: string): string[] => folded(text).match(/[\p{L}\p{N}]+/gu) ?? [];

export interface Facts {
  person?: string;
  host?: string;
  status?: string;
  words?: readonly string[];
}

/** The term that every command has. */
export const ALL = "all";

export function termsOf({ words = [], ...facts }: Facts): string[] {
  const named = Object.entries(facts).flatMap(([name, value]) => (value ? [`${name} ${storable(value)}`] : []));
  return [...new Set([...named, ...words.map((word) => `word ${word}`)])];
}

export function listTerms(owner: string, record: ProvenanceRecord): string[] {
  const status = record.exitCode === 0 ? "ok" : "failed";
  return [ALL, ...termsOf({ person: owner, host: record.host, status, words: wordsOf(commandLineOf(record)) })];
}

const LONGEST_NAME = 200;

/** The last part of a path as it is searched, and cut to fit an entry of PostgreSQL's indexes. */
export const nameOf = (path: string): string =>
  storable(folded(path.slice(path.lastIndexOf("/") + 1)).slice(0, LONGEST_NAME));
