import type { Database } from "../database";
import { notFound } from "../http";
import { checkName, idOf, nameTaken } from "./names";

async function insertTeam(db: Database, name: string): Promise<number | undefined> {
  checkName("team", name);
  const insert = db.insertInto("teams").values({ name, created: Date.now() });
  return (
    await insert
      .onConflict((on) => on.doNothing())
      .returning("id")
      .executeTakeFirst()
  )?.id;
}

export async function addTeam(db: Database, name: string): Promise<void> {
  if ((await insertTeam(db, name)) === undefined) throw nameTaken("team", name);
}

/** The id of a team, which is made if it is new. */
export const ensureTeam = async (db: Database, name: string) => (await insertTeam(db, name)) ?? idOf(db, "team", name);

/** What was sent to the team stays, private to each owner. */
export async function removeTeam(db: Database, name: string): Promise<void> {
  await db
    .deleteFrom("teams")
    .where("id", "=", await idOf(db, "team", name))
    .execute();
}

export async function insertMember(db: Database, teamId: number, userId: number): Promise<void> {
  await db
    .insertInto("members")
    .values({ team_id: teamId, user_id: userId })
    .onConflict((on) => on.doNothing())
    .execute();
}

export async function addMember(db: Database, team: string, user: string): Promise<void> {
  await insertMember(db, await idOf(db, "team", team), await idOf(db, "user", user));
}

export async function removeMember(db: Database, team: string, user: string): Promise<void> {
  const [teamId, userId] = [await idOf(db, "team", team), await idOf(db, "user", user)];
  const result = await db
    .deleteFrom("members")
    .where("team_id", "=", teamId)
    .where("user_id", "=", userId)
    .executeTakeFirst();
  if (result.numDeletedRows === 0n) throw notFound(`member of ${team}: ${user}`);
}

/** Every team with its members, or only the teams with these ids. */
export async function listTeams(db: Database, only?: number[]) {
  if (only?.length === 0) return [];
  const rows = await db
    .selectFrom("teams")
    .leftJoin("members", "members.team_id", "teams.id")
    .leftJoin("users", "users.id", "members.user_id")
    .select(["teams.name as team", "users.name as user"])
    .$if(only !== undefined, (query) => query.where("teams.id", "in", only ?? []))
    .orderBy("teams.name")
    .orderBy("users.name")
    .execute();
  const teams = new Map(rows.map(({ team }) => [team, [] as string[]]));
  for (const { team, user } of rows) if (user !== null) teams.get(team)?.push(user);
  return Array.from(teams, ([name, members]) => ({ name, members }));
}
