// Adds commands to the tables that find them, and takes them out again.

import { isMade, isSystemFile, type ProvenanceRecord } from "@outkeep/core/provenance";
import { sql } from "kysely";
import { type Database, deletionOf, insertRows, rowsOf, type Tables, textsOf } from "../database";
import { type Caller, storable } from "../http";
import { keyHash, lineageKeys, listTerms, nameOf } from "./keys";

/** One of an owner's commands, as far as the indexes care. */
export interface Indexed {
  id: string;
  audience: number;
  record: ProvenanceRecord;
}

const KEYS = { hash: "bigint", command_id: "text" } as const;
const TERMS = { hash: "bigint", start: "bigint", command_id: "text" } as const;
const FILES = {
  ...({ command_id: "text", place: "bigint", audience: "bigint", rank: "bigint", name: "text" } as const),
  ...({ sha256: "text", md5: "text", size: "bigint", change: "text", path: "text" } as const),
};

/** More than any time, so that a file's makers come before its users. Among each, the latest is first. */
const USED_RANK = 2 ** 50;

const hashesOf = (audience: number, texts: Iterable<string>): number[] => [
  ...new Set(Array.from(texts, (text) => keyHash(audience, text))),
];

function keyRows(owner: Caller, commands: readonly Indexed[]): Tables["command_keys"][] {
  return commands.flatMap(({ id, audience, record }) =>
    hashesOf(audience, lineageKeys(owner.name, record)).map((hash) => ({ hash, command_id: id })),
  );
}

function termRows(owner: Caller, commands: readonly Indexed[]): Tables["command_terms"][] {
  return commands.flatMap(({ id, audience, record }) => {
    const start = Date.parse(record.start);
    return hashesOf(audience, listTerms(owner.name, record)).map((hash) => ({ hash, start, command_id: id }));
  });
}

function fileRows({ id, audience, record }: Indexed): Tables["files"][] {
  const start = Date.parse(record.start);
  return record.files.map((entry, place) => ({
    command_id: id,
    place,
    audience,
    rank: (isMade(entry) ? 0 : USED_RANK) - start,
    // Every use of /usr/bin/sort would come before sorted.txt.
    name: entry.change === "used" && isSystemFile(entry, record) ? null : nameOf(entry.path),
    sha256: entry.sha256,
    md5: entry.md5 ?? null,
    size: entry.size,
    change: entry.change,
    path: storable(entry.path),
  }));
}

async function countOrigins(db: Database, owner: Caller, commands: readonly Indexed[], step: 1 | -1): Promise<void> {
  const rows = commands.map(({ audience, record }) => ({ audience, host: storable(record.host) }));
  await sql`insert into origins (audience, owner_id, host, commands)
    select audience, ${sql.lit(owner.id)}, host, ${sql.lit(step)} * count(*)
    from ${rowsOf(db, { audience: "bigint", host: "text" }, rows)} as counted where true group by audience, host
    on conflict (audience, owner_id, host) do update set commands = origins.commands + excluded.commands`.execute(db);
}

export async function index(db: Database, owner: Caller, commands: readonly Indexed[]): Promise<void> {
  if (commands.length === 0) return;
  await insertRows(db, "command_keys", KEYS, keyRows(owner, commands));
  await insertRows(db, "command_terms", TERMS, termRows(owner, commands));
  await insertRows(db, "files", FILES, commands.flatMap(fileRows));
  await countOrigins(db, owner, commands, 1);
  const audiences = [...new Set(commands.map(({ audience }) => audience))];
  await db
    .insertInto("audiences")
    .values(audiences.map((audience) => ({ owner_id: owner.id, audience })))
    .onConflict((on) => on.doNothing())
    .execute();
}

export async function unindex(db: Database, owner: Caller, commands: readonly Indexed[]): Promise<void> {
  if (commands.length === 0) return;
  await deletionOf(db, "command_keys", KEYS, keyRows(owner, commands)).execute(db);
  await deletionOf(db, "command_terms", TERMS, termRows(owner, commands)).execute(db);
  const ids = commands.map(({ id }) => id);
  await db.deleteFrom("files").where("command_id", "in", textsOf(db, ids)).execute();
  await countOrigins(db, owner, commands, -1);
  const audiences = [...new Set(commands.map(({ audience }) => audience))];
  await db
    .deleteFrom("origins")
    .where("audience", "in", audiences)
    .where("owner_id", "=", owner.id)
    .where("commands", "=", 0)
    .execute();
}
