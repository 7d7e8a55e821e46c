import { type Database, exclusively } from "../database";
import { conflict } from "../http";
import { checkName } from "./names";
import { addMember, ensureTeam } from "./teams";
import { addToken } from "./tokens";

export async function insertUser(db: Database, name: string, admin: boolean, password: string | null): Promise<number> {
  checkName("user", name);
  const user = await db
    .insertInto("users")
    .values({ name, password, admin: Number(admin), disabled: 0, created: Date.now() })
    .onConflict((on) => on.doNothing())
    .returning("id")
    .executeTakeFirst();
  if (user === undefined) throw conflict(`the name ${name} is taken`);
  return user.id;
}

/** Makes a user with a token and no password, and any of the teams that are new. */
export function addUser(db: Database, name: string, { teams, admin }: { teams: string[]; admin: boolean }) {
  return exclusively(db, async (transaction) => {
    const id = await insertUser(transaction, name, admin, null);
    for (const team of teams) await addMember(transaction, await ensureTeam(transaction, team), id);
    return { id, token: (await addToken(transaction, id, "add-user")).token };
  });
}
