import { randomBytes } from "node:crypto";
import type { Database } from "../database";
import { badRequest, isStorable } from "../http";
import { hashOf, newSecret } from "./secrets";

const LONGEST_LABEL = 200;

/** The token itself is known only now. */
export async function addToken(db: Database, userId: number, label: string) {
  // Labels are listed in an administrator's terminal, where control characters would act.
  if (label.length > LONGEST_LABEL || !isStorable(label) || /\p{Cc}/u.test(label)) {
    throw badRequest(`a token's label is plain text of up to ${LONGEST_LABEL} characters`);
  }
  const id = randomBytes(6).toString("hex");
  const token = `outkeep_${newSecret()}`;
  await db
    .insertInto("tokens")
    .values({ id, hash: hashOf(token), user_id: userId, label, created: Date.now() })
    .execute();
  return { id, label, token };
}

export async function listTokens(db: Database, userId: number) {
  const rows = await db
    .selectFrom("tokens")
    .selectAll()
    .where("user_id", "=", userId)
    .orderBy("created")
    .orderBy("id")
    .execute();
  return rows.map(({ id, label, created, last_used: used }) => ({
    id,
    label,
    created: new Date(created).toISOString(),
    lastUsed: used === null ? null : new Date(used).toISOString(),
  }));
}

/** Whether the user had such a token. */
export async function revokeToken(db: Database, userId: number, by: "id" | "hash", value: string): Promise<boolean> {
  const result = await db.deleteFrom("tokens").where("user_id", "=", userId).where(by, "=", value).executeTakeFirst();
  return result.numDeletedRows > 0;
}
