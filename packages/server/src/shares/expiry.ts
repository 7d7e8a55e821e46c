import type { Database } from "../database";
import { type Api, badRequest } from "../http";

const DAY_SECONDS = 24 * 60 * 60;
const PUBLIC_DAYS = { usual: 7, most: 90 };
const SWEEP_MS = 10 * 60_000;

/** When a new share ends, or null for never. A public one always does. */
export function expiryOf(now: number, isPublic: boolean, asked: number | null): number | null {
  const seconds = asked ?? (isPublic ? PUBLIC_DAYS.usual * DAY_SECONDS : null);
  if (seconds === null) return null;
  if (isPublic && seconds > PUBLIC_DAYS.most * DAY_SECONDS) {
    throw badRequest(`a public share can last at most ${PUBLIC_DAYS.most} days`);
  }
  return now + Math.ceil(seconds * 1000);
}

export async function removeExpired(db: Database): Promise<void> {
  await db.deleteFrom("shares").where("expires", "<=", Date.now()).execute();
}

/** No route shows an expired share. This takes their text out of the database too, while the server runs. */
export function sweepWhileUp(api: Api, db: Database): void {
  const sweep = () =>
    removeExpired(db).catch((err: unknown) => api.log.warn({ err }, "expired shares were not removed"));
  const timer = setInterval(sweep, SWEEP_MS).unref();
  api.addHook("onReady", sweep);
  api.addHook("onClose", async () => clearInterval(timer));
}
