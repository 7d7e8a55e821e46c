// Kysely's Migrator takes no lock between processes on SQLite, and runs its steps there outside a transaction.
import { exclusively } from "./lock";
import { accounts } from "./migrations/1-accounts";
import { commands } from "./migrations/2-commands";
import type { Database } from "./tables";

/** A database's version is the number of these that it has had. Add to the end, and never change a released one. */
const MIGRATIONS = [accounts, commands];

/** Brings the schema up to date, wholly or not at all. */
export function migrate(db: Database): Promise<void> {
  return exclusively(db, async (transaction) => {
    await transaction.schema
      .createTable("migrations")
      .ifNotExists()
      .addColumn("version", "integer", (column) => column.primaryKey())
      .addColumn("applied", "bigint", (column) => column.notNull())
      .execute();
    const applied = await transaction.selectFrom("migrations").select("version").execute();
    const found = Math.max(0, ...applied.map(({ version }) => version));
    if (found > MIGRATIONS.length) {
      throw new Error(
        `its version is ${found}, and this program knows only up to ${MIGRATIONS.length}. Upgrade outkeep-server`,
      );
    }
    for (const [index, migration] of MIGRATIONS.entries()) {
      if (index < found) continue;
      await migration(transaction);
      await transaction
        .insertInto("migrations")
        .values({ version: index + 1, applied: Date.now() })
        .execute();
    }
  });
}
