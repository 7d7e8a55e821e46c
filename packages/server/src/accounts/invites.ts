// One-time links, which make an account or set a password. The code follows the #, which a browser does not send.
import { type Database, exclusively } from "../database";
import { ApiError, badRequest, conflict } from "../http";
import { checkName, idOf } from "./names";
import { hashPassword } from "./passwords";
import { hashOf, newSecret } from "./secrets";
import { insertMember } from "./teams";
import { hasAdmin, insertUser, setPassword } from "./users";

export const INVITE_DAYS = 7;

interface Invitation {
  teams?: string[];
  admin?: boolean;
  /** An existing user, whose password the link sets. */
  user?: string;
  createdBy?: number;
  firstAdmin?: boolean;
}

export function invite(
  db: Database,
  baseUrl: string,
  { teams = [], admin = false, user, createdBy, firstAdmin }: Invitation,
) {
  if (user !== undefined && (admin || teams.length > 0))
    throw badRequest("a link that sets a password changes nothing else");
  return exclusively(db, async (transaction) => {
    const teamIds = [];
    for (const team of teams) teamIds.push(await idOf(transaction, "team", team));
    const userId = user === undefined ? null : await idOf(transaction, "user", user);
    if (userId !== null) {
      const found = await transaction
        .selectFrom("users")
        .select("disabled")
        .where("id", "=", userId)
        .executeTakeFirst();
      if (found?.disabled) throw conflict(`${user} is disabled; enable the account first`);
      await transaction.deleteFrom("invites").where("user_id", "=", userId).execute();
    }
    const code = newSecret();
    const expires = Date.now() + INVITE_DAYS * 24 * 3600_000;
    await transaction
      .insertInto("invites")
      .values({
        hash: hashOf(code),
        admin: Number(admin),
        team_ids: JSON.stringify(teamIds),
        user_id: userId,
        created_by: createdBy ?? null,
        first_admin: firstAdmin ? 1 : 0,
        expires,
      })
      .execute();
    return { url: `${baseUrl}/join#${code}`, expires: new Date(expires).toISOString() };
  });
}

/** A fresh link while there is no administrator. Those that other processes printed work too, until one is used. */
export async function firstAdminLink(db: Database, baseUrl: string): Promise<string | undefined> {
  return (await hasAdmin(db)) ? undefined : (await invite(db, baseUrl, { admin: true, firstAdmin: true })).url;
}

export async function findInvite(db: Database, code: string) {
  const found = await db
    .selectFrom("invites")
    .leftJoin("users", "users.id", "invites.user_id")
    .select(["invites.admin", "team_ids", "user_id", "first_admin", "users.name"])
    .where("hash", "=", hashOf(code))
    .where("expires", ">", Date.now())
    .executeTakeFirst();
  if (found === undefined || (found.first_admin === 1 && (await hasAdmin(db)))) {
    throw new ApiError(404, "not_found", "this link has been used, has expired or is not whole; ask for a new one");
  }
  const ids: number[] = JSON.parse(found.team_ids);
  const teams = await db.selectFrom("teams").select(["id", "name"]).orderBy("name").execute();
  return {
    admin: found.admin === 1,
    teams: teams.filter(({ id }) => ids.includes(id)),
    userId: found.user_id,
    user: found.name,
  };
}

/** Uses a link up, and gives the id of its user. After a refusal, such as of a taken name, the link still works. */
export async function join(db: Database, code: string, name: string, password: string): Promise<number> {
  // The slow hash comes after the cheap refusals, and before the lock.
  if ((await findInvite(db, code)).userId === null) checkName("user", name);
  const hash = await hashPassword(password);
  return exclusively(db, async (transaction) => {
    const { admin, teams, userId } = await findInvite(transaction, code);
    const id = userId ?? (await insertUser(transaction, name, admin));
    for (const team of teams) await insertMember(transaction, team.id, id);
    await setPassword(transaction, id, hash);
    await transaction.deleteFrom("invites").where("hash", "=", hashOf(code)).execute();
    return id;
  });
}
