// Who sees what: people see their own, and what was given to a team that they are in now.

import { type RawBuilder, sql } from "kysely";
import type { Database } from "../database";
import { type Caller, notFound } from "../http";

/** A part of the indexes that a caller may read. */
export interface Audience {
  id: number;
  /** A team that the caller has left, of whose commands only the caller's own are still seen. */
  isLeft: boolean;
}

export interface Viewer extends Caller {
  audiences: Audience[];
}

/** For what a caller gives to a team, or to nobody. Another's team is answered like one that does not exist. */
export function audienceFor(caller: Caller, team: string | null): number {
  if (team === null) return -caller.id;
  const found = caller.teams.find(({ name }) => name === team);
  if (found === undefined) throw notFound(`team among yours: ${team}`);
  return found.id;
}

export async function viewerOf(db: Database, caller: Caller): Promise<Viewer> {
  const used = await db.selectFrom("audiences").select("audience").where("owner_id", "=", caller.id).execute();
  const ids = new Set([...caller.teamIds, ...used.map(({ audience }) => audience)]);
  return { ...caller, audiences: Array.from(ids, (id) => ({ id, isLeft: id > 0 && !caller.teamIds.includes(id) })) };
}

/** The condition on a table that has an owner and an audience. */
export function isVisibleTo({ id, teamIds }: Caller, table: "commands" | "origins" | "shares"): RawBuilder<boolean> {
  const [owner, audience] = ["owner_id", "audience"].map((column) => sql.ref(`${table}.${column}`));
  return sql`(${owner} = ${id} or ${audience} in (${sql.join([-id, ...teamIds])}))`;
}
