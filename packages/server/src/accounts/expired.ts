import type { Database } from "../database";

/** Only tidies: whatever reads these tables checks the time itself. */
export async function removeExpired(db: Database): Promise<void> {
  for (const table of ["sessions", "invites", "attempts"] as const) {
    await db.deleteFrom(table).where("expires", "<=", Date.now()).execute();
  }
}
