import { Kysely } from "kysely";
import { migrate } from "./migrate";
import type { Database, Tables } from "./tables";

/** A SQLite file, or a PostgreSQL URL. */
export type Location = { file: string } | { url: string };

/** Opens a database, which is made or migrated as needed. Only its own driver is loaded. */
export async function openDatabase(location: Location): Promise<Database> {
  const dialect =
    "url" in location
      ? (await import("./postgres")).postgresDialect(location.url)
      : (await import("./sqlite")).sqliteDialect(location.file);
  const db = new Kysely<Tables>({ dialect });
  try {
    await migrate(db);
  } catch (error) {
    await db.destroy().catch(() => {});
    throw error;
  }
  return db;
}
