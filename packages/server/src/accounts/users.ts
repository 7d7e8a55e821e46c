import { type Database, exclusively } from "../database";
import { conflict } from "../http";
import { checkName, idOf, nameTaken } from "./names";
import { ensureTeam, insertMember, listTeams } from "./teams";
import { addToken } from "./tokens";

export async function insertUser(db: Database, name: string, admin: boolean): Promise<number> {
  checkName("user", name);
  const user = await db
    .insertInto("users")
    .values({ name, admin: Number(admin), disabled: 0, created: Date.now() })
    .onConflict((on) => on.doNothing())
    .returning("id")
    .executeTakeFirst();
  if (user === undefined) throw nameTaken("user", name);
  return user.id;
}

/** Makes a user with a token and no password, and any of the teams that are new. */
export function addUser(db: Database, name: string, { teams, admin }: { teams: string[]; admin: boolean }) {
  return exclusively(db, async (transaction) => {
    const id = await insertUser(transaction, name, admin);
    for (const team of teams) await insertMember(transaction, await ensureTeam(transaction, team), id);
    return { id, token: (await addToken(transaction, id, "add-user")).token };
  });
}

export async function listUsers(db: Database) {
  const teams = await listTeams(db);
  const users = await db.selectFrom("users").select(["name", "admin", "disabled"]).orderBy("name").execute();
  return users.map(({ name, admin, disabled }) => ({
    name,
    admin: admin === 1,
    disabled: disabled === 1,
    teams: teams.filter((team) => team.members.includes(name)).map((team) => team.name),
  }));
}

export async function hasAdmin(db: Database): Promise<boolean> {
  const admins = db.selectFrom("users").select("id").where("admin", "=", 1).where("disabled", "=", 0);
  return (await admins.limit(1).executeTakeFirst()) !== undefined;
}

/** Ends the sessions, other than the one with the hash `keep`, and the links that would set the user's password. */
async function shutOut(db: Database, id: number, keep = ""): Promise<void> {
  await db.deleteFrom("sessions").where("user_id", "=", id).where("hash", "!=", keep).execute();
  await db.deleteFrom("invites").where("user_id", "=", id).execute();
}

export async function setPassword(
  transaction: Database,
  id: number,
  hash: string,
  keepSession?: string,
): Promise<void> {
  await transaction.updateTable("users").set({ password: hash }).where("id", "=", id).execute();
  await shutOut(transaction, id, keepSession);
}

export function changeUser(db: Database, name: string, { admin, disabled }: { admin?: boolean; disabled?: boolean }) {
  return exclusively(db, async (transaction) => {
    const id = await idOf(transaction, "user", name);
    const hadAdmin = await hasAdmin(transaction);
    const update = transaction.updateTable("users").where("id", "=", id);
    if (admin !== undefined) await update.set({ admin: Number(admin) }).execute();
    if (disabled !== undefined) await update.set({ disabled: Number(disabled) }).execute();
    if (hadAdmin && !(await hasAdmin(transaction)))
      throw conflict(`${name} is the only administrator; make another first`);
    // A link made beforehand would be a way back in.
    if (disabled || admin === false) await transaction.deleteFrom("invites").where("created_by", "=", id).execute();
    if (disabled) await shutOut(transaction, id);
  });
}
