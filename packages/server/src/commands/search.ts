// Finds files by the start of a name or a checksum, which is a range of an index in both databases.

import { sql } from "kysely";
import type { Database } from "../database";
import { storable } from "../http";
import { compare, readCursor, writeCursor } from "./cursor";
import { OWNER_AT } from "./ids";
import { nameOf } from "./keys";
import type { FileQuery, FoundFile } from "./schemas";
import { summariesOf } from "./summaries";
import type { Audience, Viewer } from "./visibility";

/** In the order of their results. A word such as 20250131 may be any of them. */
const COLUMNS = ["md5", "sha256", "name"] as const;
type Column = (typeof COLUMNS)[number];

type Place = [column: number, value: string, rank: number, id: string, place: number];

const LAST_CHARACTER = "\u{10ffff}";

function filesOf(db: Database, viewer: Viewer, { id, isLeft }: Audience) {
  return db
    .selectFrom("files")
    .where("audience", "=", id)
    .$if(isLeft, (query) => query.where(sql`substr(command_id, ${sql.lit(OWNER_AT)})`, "=", viewer.name));
}

/** What each column must start with. */
function startsOf(q: string): Partial<Record<Column, string>> {
  const hex = /^(?:sha256:|md5:)?([0-9a-f]{6,64})$/.exec(q.toLowerCase())?.[1];
  return { md5: hex?.length === 32 ? hex : undefined, sha256: hex, name: nameOf(q) || undefined };
}

export async function searchFiles(
  db: Database,
  viewer: Viewer,
  query: FileQuery,
): Promise<{ files: FoundFile[]; next: string | null }> {
  const { limit } = query;
  const q = query.q.trim();
  const starts = startsOf(q);
  const folder = storable(q.slice(0, q.lastIndexOf("/") + 1).replace(/^\.\//, ""));
  const cursor = readCursor<Place>(query.cursor, [-1, "", 0, "", 0]);
  const found = [];
  for (const [at, column] of COLUMNS.entries()) {
    const start = starts[column];
    if (start === undefined || at < cursor[0] || found.length > limit) continue;
    const first: Place = [at, start, -(2 ** 52), "", 0];
    const [, value, rank, id, place] = compare(cursor, first) > 0 ? cursor : first;
    const order = sql`${sql.ref(column)}, rank, command_id, place`;
    for (const audience of viewer.audiences) {
      const rows = await filesOf(db, viewer, audience)
        .selectAll()
        .where(sql<boolean>`(${order}) > (${value}, ${rank}, ${id}, cast(${place} as bigint))`)
        .where(column, "<", start + LAST_CHARACTER)
        .$if(folder !== "", (files) => files.where(sql<boolean>`replace(path, ${folder}, '') <> path`))
        .orderBy(order)
        .limit(limit + 1)
        .execute();
      for (const row of rows) found.push({ row, place: [at, row[column] ?? "", row.rank, row.command_id, row.place] });
    }
  }
  const page = found.sort((one, other) => compare(one.place, other.place)).slice(0, limit);
  const summaries = await summariesOf(
    db,
    viewer,
    page.map(({ row }) => row.command_id),
  );
  const files = page.flatMap(({ row: { path, sha256, size, change, command_id } }) => {
    const command = summaries.get(command_id);
    return command ? [{ path, sha256, size, change, command }] : [];
  });
  const last = found.length > limit ? page.at(-1) : undefined;
  return { files, next: last ? writeCursor(last.place) : null };
}

/** Enough of the whole checksums with this start to tell none, one and several apart. */
export async function checksumsStartingWith(db: Database, viewer: Viewer, start: string): Promise<string[]> {
  const found = new Set<string>();
  for (const audience of viewer.audiences) {
    const range = filesOf(db, viewer, audience)
      .select("sha256")
      .where("sha256", ">=", start)
      .where("sha256", "<", `${start}g`);
    for (const direction of ["asc", "desc"] as const) {
      const row = await range.orderBy("sha256", direction).limit(1).executeTakeFirst();
      if (row?.sha256) found.add(row.sha256);
    }
  }
  return [...found];
}
