import { quoted } from "@outkeep/core/system";
import type { Database } from "../database";
import { badRequest, conflict, NAME_PATTERN, notFound } from "../http";

type Kind = "user" | "team";

export function checkName(kind: Kind, name: string): void {
  if (NAME_PATTERN.test(name)) return;
  const rule = "use up to 39 of a-z, 0-9, dot, hyphen and underscore, and start with a letter or a digit";
  throw badRequest(`${quoted(name)} cannot name a ${kind}: ${rule}`);
}

export const nameTaken = (kind: Kind, name: string) => conflict(`there is already a ${kind} named ${name}`);

/** For administrators only: its refusal tells whether a name exists. */
export async function idOf(db: Database, kind: Kind, name: string): Promise<number> {
  checkName(kind, name);
  const row = await db.selectFrom(`${kind}s`).select("id").where("name", "=", name).executeTakeFirst();
  if (row === undefined) throw notFound(`${kind}: ${name}`);
  return row.id;
}
