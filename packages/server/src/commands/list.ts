// Recent commands. Each filter is a term, and a list is the commands that have all of its terms.

import { sql } from "kysely";
import { type Database, rowsOf } from "../database";
import { badRequest } from "../http";
import { compare, readCursor, writeCursor } from "./cursor";
import { ALL, keyHash, termsOf, wordsOf } from "./keys";
import type { ListQuery, Summary } from "./schemas";
import { summariesOf } from "./summaries";
import { isVisibleTo, type Viewer } from "./visibility";

type Place = [start: number, id: string];

const MOST_WORDS = 32;
const MOST_FACETS = 1000;
/** Terms are counted only this far, to find a rare one. */
const COMMON = 500;
const DAY_MS = 24 * 60 * 60_000;

function timeOf(name: "from" | "to", text: string | undefined): number {
  if (!text) return name === "from" ? -(2 ** 52) : 2 ** 52;
  const isDate = /^\d{4}-\d\d-\d\d$/.test(text);
  const time = isDate || /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : Number.NaN;
  if (Number.isNaN(time))
    throw badRequest(`"${name}" must be a date or a time, such as 2025-01-31 or 2025-01-31T12:00:00Z`);
  return isDate && name === "to" ? time + DAY_MS - 1 : time;
}

async function rarestFirst(db: Database, hashes: number[]): Promise<number[]> {
  if (hashes.length < 2) return hashes;
  const given = rowsOf(
    db,
    { hash: "bigint" },
    hashes.map((hash) => ({ hash })),
  );
  // The order keeps PostgreSQL on the index, where a limit alone would tempt it to scan the table.
  const { rows } = await sql<{ hash: number }>`select hash from ${given} as term order by (select count(*) from
    (select 1 from command_terms where hash = term.hash order by start limit ${sql.lit(COMMON)}) as counted)`.execute(
    db,
  );
  return rows.map(({ hash }) => hash);
}

async function having(db: Database, hashes: number[], from: number, before: Place, limit: number): Promise<Place[]> {
  const [rarest = 0, ...others] = await rarestFirst(db, hashes);
  let query = db
    .selectFrom("command_terms as found")
    .select(["start", "command_id"])
    .where("hash", "=", rarest)
    .where("start", ">=", from)
    .where(sql<boolean>`(start, command_id) < (${sql.join(before)})`);
  for (const hash of others) {
    query = query.where(sql<boolean>`exists (select 1 from command_terms
      where hash = ${hash} and start = found.start and command_id = found.command_id)`);
  }
  const rows = await query.orderBy("start", "desc").orderBy("command_id", "desc").limit(limit).execute();
  return rows.map((row) => [row.start, row.command_id]);
}

export async function listCommands(
  db: Database,
  viewer: Viewer,
  query: ListQuery,
): Promise<{ commands: Summary[]; next: string | null }> {
  const { person, host, status, q = "", limit } = query;
  const words = wordsOf(q);
  if (words.length > MOST_WORDS) throw badRequest(`a search can have at most ${MOST_WORDS} words`);
  const from = timeOf("from", query.from);
  const before = readCursor<Place>(query.cursor, [timeOf("to", query.to) + 1, ""]);
  if (words.length === 0 && q.trim() !== "") return { commands: [], next: null };
  const asked = termsOf({ person, host, status, words });
  const found: Place[] = [];
  for (const { id, isLeft } of viewer.audiences) {
    const terms = isLeft ? [...asked, ...termsOf({ person: viewer.name })] : asked;
    const hashes = (terms.length > 0 ? terms : [ALL]).map((term) => keyHash(id, term));
    found.push(...(await having(db, hashes, from, before, limit + 1)));
  }
  const page = found.sort((one, other) => compare(other, one)).slice(0, limit);
  const summaries = await summariesOf(
    db,
    viewer,
    page.map(([, id]) => id),
  );
  const last = found.length > limit ? page.at(-1) : undefined;
  return { commands: page.flatMap(([, id]) => summaries.get(id) ?? []), next: last ? writeCursor(last) : null };
}

/** The people and hosts by which the caller can filter. Of very many hosts, those with the most commands. */
export async function facetsOf(db: Database, viewer: Viewer): Promise<{ people: string[]; hosts: string[] }> {
  const origins = db
    .selectFrom("origins")
    .where("audience", "in", [-viewer.id, ...viewer.audiences.map(({ id }) => id)])
    .where(isVisibleTo(viewer, "origins"));
  const people = await origins.innerJoin("users", "users.id", "owner_id").select("name").distinct().execute();
  const hosts = await origins
    .select("host")
    .groupBy("host")
    .orderBy(sql`sum(commands)`, "desc")
    .limit(MOST_FACETS)
    .execute();
  return { people: people.map(({ name }) => name).sort(), hosts: hosts.map(({ host }) => host).sort() };
}
