import { type Dialect, PostgresDialect } from "kysely";
import pg from "pg";

const CONNECT_TIMEOUT_MS = 10_000;

export function postgresDialect(url: string): Dialect {
  // Our ids, times, sizes and counts all fit a number, and SQLite returns them as one.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    fallback_application_name: "outkeep-server",
    keepAlive: true,
    types,
  });
  // A lost connection emits an error that would end the process. Its query fails too, and the pool makes a new one.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  return new PostgresDialect({ pool });
}
