import { randomBytes } from "node:crypto";
import type { Database } from "../database";
import { hashOf, newSecret } from "./secrets";

export async function addToken(db: Database, userId: number, label: string) {
  const id = randomBytes(6).toString("hex");
  const token = `outkeep_${newSecret()}`;
  await db
    .insertInto("tokens")
    .values({ id, hash: hashOf(token), user_id: userId, label, created: Date.now() })
    .execute();
  return { id, label, token };
}
