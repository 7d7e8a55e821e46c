import { sql } from "kysely";
import { engineOf } from "./engine";
import type { Database } from "./tables";

/** Any number that no other program on the same PostgreSQL database uses: "outk" in ASCII. */
const LOCK = 0x6f75746b;

/** Runs `work` in a transaction that no other such transaction overlaps, in any process. SQLite's never overlap. */
export function exclusively<T>(db: Database, work: (transaction: Database) => Promise<T>): Promise<T> {
  return db.transaction().execute(async (transaction) => {
    if (engineOf(db) === "postgres") await sql`select pg_advisory_xact_lock(${LOCK})`.execute(transaction);
    return work(transaction);
  });
}
