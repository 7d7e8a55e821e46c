// Reads commands by their ids. Whatever an index gave, only what the caller may see gets past here.

import { commandLineOf, type ProvenanceRecord } from "@outkeep/core/provenance";
import { type Database, textsOf } from "../database";
import type { Caller } from "../http";
import { ownerOf, serverId } from "./ids";
import type { Output, Summary } from "./schemas";
import { isVisibleTo } from "./visibility";

/** A glob can make a line of megabytes, and a list shows many lines. */
const LONGEST_TEXT = 2000;

const cut = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

/** The part of a summary that never changes. */
export function summaryOf(record: ProvenanceRecord): Omit<Summary, "id" | "owner" | "team"> {
  const { host, cwd, start, durationMs, exitCode, signal } = record;
  return {
    line: cut(commandLineOf(record)),
    host,
    cwd: cut(cwd),
    start,
    durationMs,
    exitCode,
    signal: signal && cut(signal),
  };
}

/** Those of the ids that the caller sees, each with its team's name. */
export function visibleCommands(db: Database, caller: Caller, ids: Iterable<string>) {
  return db
    .selectFrom("commands")
    .leftJoin("teams", "teams.id", "commands.audience")
    .select(["commands.id", "teams.name as team"])
    .where("commands.id", "in", textsOf(db, ids))
    .where(isVisibleTo(caller, "commands"));
}

export async function visibleIds(db: Database, caller: Caller, ids: readonly string[]): Promise<Set<string>> {
  const rows = ids.length === 0 ? [] : await visibleCommands(db, caller, ids).execute();
  return new Set(rows.map(({ id }) => id));
}

function asSummary({ id, team, summary }: { id: string; team: string | null; summary: string }): Summary {
  return { ...(JSON.parse(summary) as Summary), id, owner: ownerOf(id), team };
}

export async function summariesOf(db: Database, caller: Caller, ids: readonly string[]): Promise<Map<string, Summary>> {
  const rows = await visibleCommands(db, caller, ids).select("summary").execute();
  return new Map(rows.map((row) => [row.id, asSummary(row)]));
}

export async function readCommand(db: Database, caller: Caller, id: string) {
  const row = await visibleCommands(db, caller, [id]).select(["summary", "record", "output"]).executeTakeFirst();
  if (row === undefined) return undefined;
  const record = JSON.parse(row.record) as ProvenanceRecord;
  const onServer = (other: string): string => serverId(other, ownerOf(id));
  const seen = await visibleIds(db, caller, record.overlaps.map(onServer));
  return {
    ...asSummary(row),
    line: commandLineOf(record),
    record: { ...record, overlaps: record.overlaps.filter((other) => seen.has(onServer(other))) },
    output: row.output === null ? null : (JSON.parse(row.output) as Output),
  };
}
