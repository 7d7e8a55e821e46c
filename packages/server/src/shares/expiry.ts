import type { Database } from "../database";
import { badRequest } from "../http";

const DAY_SECONDS = 24 * 60 * 60;
const PUBLIC_DAYS = { usual: 7, most: 90 };

/** When a new share ends, or null for never. A public one always does. */
export function expiryOf(now: number, isPublic: boolean, asked: number | null): number | null {
  const seconds = asked ?? (isPublic ? PUBLIC_DAYS.usual * DAY_SECONDS : null);
  if (seconds === null) return null;
  if (isPublic && seconds > PUBLIC_DAYS.most * DAY_SECONDS) {
    throw badRequest(`a public share can last at most ${PUBLIC_DAYS.most} days`);
  }
  return now + Math.ceil(seconds * 1000);
}

/** No route shows an expired share. This takes its text out of the database too. */
export async function removeExpiredShares(db: Database): Promise<void> {
  await db.deleteFrom("shares").where("expires", "<=", Date.now()).execute();
}
