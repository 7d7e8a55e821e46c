import { Kysely, sql } from "kysely";
import { migrate } from "./migrate";
import type { Database, Tables } from "./tables";

/** A SQLite file, or a PostgreSQL URL. */
export type Location = { file: string } | { url: string };

/** Another encoding would refuse some people's file names, long after the start. */
async function checkEncoding(db: Database): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  const encoding = rows[0]?.server_encoding;
  if (encoding !== "UTF8") throw new Error(`its encoding is ${encoding}; create it with ENCODING 'UTF8'`);
}

/** Opens a database, which `prepare` then makes or migrates as needed. Only its own driver is loaded. */
export async function openDatabase(location: Location, prepare = migrate): Promise<Database> {
  const dialect =
    "url" in location
      ? (await import("./postgres")).postgresDialect(location.url)
      : (await import("./sqlite")).sqliteDialect(location.file);
  const db = new Kysely<Tables>({ dialect });
  try {
    if ("url" in location) await checkEncoding(db);
    await prepare(db);
  } catch (error) {
    await db.destroy().catch(() => {});
    throw error;
  }
  return db;
}
