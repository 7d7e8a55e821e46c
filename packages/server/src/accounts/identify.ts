import type { Database } from "../database";
import type { Caller } from "../http";
import { hashOf } from "./secrets";

/** A token's last use is kept this roughly, so that reading does not mean writing. */
const LAST_USED_MS = 10 * 60_000;

/** The owner of a token or a session, or null. It is asked at every request, so a revocation holds at once. */
export async function identify(db: Database, kind: "token" | "session", secret: string): Promise<Caller | null> {
  const hash = hashOf(secret);
  const now = Date.now();
  const proof =
    kind === "token"
      ? db.selectFrom("tokens").select(["user_id", "last_used as time"]).where("hash", "=", hash)
      : db
          .selectFrom("sessions")
          .select(["user_id", "expires as time"])
          .where("hash", "=", hash)
          .where("expires", ">", now);
  const rows = await db
    .selectFrom(proof.$castTo<{ user_id: number; time: number | null }>().as("proof"))
    .innerJoin("users", "users.id", "proof.user_id")
    .leftJoin("members", "members.user_id", "users.id")
    .leftJoin("teams", "teams.id", "members.team_id")
    .select(["users.id", "users.name", "users.admin", "proof.time", "teams.id as teamId", "teams.name as team"])
    .where("users.disabled", "=", 0)
    .orderBy("teams.name")
    .execute();
  const [user] = rows;
  if (user === undefined) return null;
  if (kind === "token" && (user.time ?? 0) < now - LAST_USED_MS) {
    // A database that cannot be written, as on a full disk, can still be read.
    await db
      .updateTable("tokens")
      .set({ last_used: now })
      .where("hash", "=", hash)
      .execute()
      .catch(() => {});
  }
  const teams = rows.flatMap(({ teamId: id, team: name }) => (id === null || name === null ? [] : [{ id, name }]));
  const teamIds = teams.map((team) => team.id);
  return { id: user.id, name: user.name, admin: user.admin === 1, teams, teamIds, credential: { kind, hash } };
}
