// The limit on guesses at a password. Its counts are in the database, so that it holds across processes.
import { sql } from "kysely";
import type { Database } from "../database";
import { ApiError } from "../http";
import { networkOf } from "./network";
import { hashOf } from "./secrets";

const WINDOW_MS = 15 * 60_000;
const MOST = { pair: 10, address: 100, name: 100 };

async function count(db: Database, subject: string, most: number): Promise<void> {
  const now = Date.now();
  const isOver = sql`attempts.expires <= ${now}`;
  const row = await db
    .insertInto("attempts")
    .values({ subject, count: 1, expires: now + WINDOW_MS })
    .onConflict((on) =>
      on.column("subject").doUpdateSet({
        count: sql`case when ${isOver} then 1 else attempts.count + 1 end`,
        expires: sql`case when ${isOver} then excluded.expires else attempts.expires end`,
      }),
    )
    .returning(["count", "expires"])
    .executeTakeFirstOrThrow();
  if (row.count <= most) return;
  const seconds = Math.ceil((row.expires - now) / 1000);
  const message = `too many wrong passwords; try again in ${Math.ceil(seconds / 60)} min`;
  throw new ApiError(429, "too_many_attempts", message, { "retry-after": String(seconds) });
}

/**
 * Runs `guess` unless there have been too many. It is counted before it runs, so guesses sent at once gain nothing.
 * A name counts the same whether or not it exists, and is kept hashed, since people type passwords in its place.
 */
export async function limitGuess(
  db: Database,
  name: string,
  ip: string,
  guess: () => Promise<boolean>,
): Promise<boolean> {
  const subject = (...parts: (string | null)[]) => hashOf(JSON.stringify(parts));
  const network = networkOf(ip);
  const [byAddress, byPair, byName] = [subject(null, network), subject(name, network), subject(name, null)];
  // The name comes last, so that one address alone cannot lock its owner out.
  await count(db, byAddress, MOST.address);
  await count(db, byPair, MOST.pair);
  await count(db, byName, MOST.name);
  if (!(await guess())) return false;
  await db.deleteFrom("attempts").where("subject", "=", byPair).execute();
  for (const shared of [byAddress, byName]) {
    await db.updateTable("attempts").set({ count: sql`count - 1` }).where("subject", "=", shared).execute();
  }
  return true;
}
