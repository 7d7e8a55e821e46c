import type { Database } from "../database";
import { checkName } from "./names";

/** The id of a team, which is made if it is new. */
export async function ensureTeam(db: Database, name: string): Promise<number> {
  checkName("team", name);
  await db
    .insertInto("teams")
    .values({ name, created: Date.now() })
    .onConflict((on) => on.doNothing())
    .execute();
  return (await db.selectFrom("teams").select("id").where("name", "=", name).executeTakeFirstOrThrow()).id;
}

export async function addMember(db: Database, teamId: number, userId: number): Promise<void> {
  await db
    .insertInto("members")
    .values({ team_id: teamId, user_id: userId })
    .onConflict((on) => on.doNothing())
    .execute();
}
