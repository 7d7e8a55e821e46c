import type { Database } from "./tables";

export async function setFact(db: Database, name: string, value: string): Promise<void> {
  await db
    .insertInto("facts")
    .values({ name, value })
    .onConflict((on) => on.column("name").doUpdateSet({ value }))
    .execute();
}

export const getFact = async (db: Database, name: string) =>
  (await db.selectFrom("facts").select("value").where("name", "=", name).executeTakeFirst())?.value;
