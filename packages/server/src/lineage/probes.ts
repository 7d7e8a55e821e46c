// Many look-ups in the index of keys, in one query.

import type { Span } from "@outkeep/core/provenance";
import { sql } from "kysely";
import { keyHash, OWNER_AT, type Viewer } from "../commands";
import { type Database, rowsOf } from "../database";

/** The first `limit` commands that have a key, within a span. */
export interface Probe {
  key: string;
  span: Span;
  limit: number;
}

const COLUMNS = { probe: "bigint", hash: "bigint", low: "text", high: "text", owner: "text" } as const;
/** Sorts after every id. */
const END = "~";

/** The probes must agree in their limit and direction. Each is one seek for each audience, however full the table is. */
async function runAlike(db: Database, viewer: Viewer, probes: Probe[], { limit, span }: Probe): Promise<string[][]> {
  const given = probes.flatMap(({ key, span: { after = "", before = END } }, probe) =>
    viewer.audiences.map(({ id, isLeft }) => {
      return { probe, hash: keyHash(id, key), low: after, high: before, owner: isLeft ? viewer.name : null };
    }),
  );
  const { rows } = await sql<{ probe: number; ids: string | null }>`
    select probe, (select string_agg(command_id, ' ') from (
      select command_id from command_keys
      where hash = given.hash and command_id > given.low and command_id < given.high
        and (given.owner is null or substr(command_id, ${sql.lit(OWNER_AT)}) = given.owner)
      order by command_id ${sql.raw(span.oldestFirst ? "asc" : "desc")} limit ${sql.lit(limit)}
    ) as found) as ids from ${rowsOf(db, COLUMNS, given)} as given`.execute(db);
  const found = probes.map((): string[] => []);
  for (const { probe, ids } of rows) if (ids !== null) found[probe]?.push(...ids.split(" "));
  return found.map((ids) => (span.oldestFirst ? ids.sort() : ids.sort().reverse()).slice(0, limit));
}

/** The ids that each probe finds, in its order. */
export async function runProbes<Each extends Probe>(
  db: Database,
  viewer: Viewer,
  probes: readonly Each[],
): Promise<Map<Each, string[]>> {
  const kindOf = ({ limit, span }: Probe): string => `${limit} ${span.oldestFirst}`;
  const results = new Map<Each, string[]>();
  for (const [kind, sample] of new Map(probes.map((probe) => [kindOf(probe), probe]))) {
    const alike = probes.filter((probe) => kindOf(probe) === kind);
    const found = await runAlike(db, viewer, alike, sample);
    for (const [at, probe] of alike.entries()) results.set(probe, found[at] ?? []);
  }
  return results;
}
