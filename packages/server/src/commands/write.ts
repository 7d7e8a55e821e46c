// Storing, moving and deleting a person's commands.

import type { ProvenanceRecord } from "@outkeep/core/provenance";
import { type Database, engineOf, insertRows, textsOf } from "../database";
import { type Caller, LIMITS } from "../http";
import { serverId } from "./ids";
import { type Indexed, index, unindex } from "./indexes";
import type { Sent } from "./sent";
import { summaryOf } from "./summaries";

const COMMANDS = {
  ...({ id: "text", owner_id: "bigint", audience: "bigint", bytes: "bigint" } as const),
  ...({ summary: "text", record: "text", output: "text" } as const),
};

/** The rows of this many commands are collected young. Those of a whole batch would make the heap grow. */
const AT_ONCE = 100;

/**
 * Every row that is written here is one person's. So with each person's transactions in turn, across all processes,
 * nothing is doubled and no two wait for each other. SQLite's are in turn anyway.
 */
function asOwner<T>(db: Database, owner: Caller, work: (transaction: Database) => Promise<T>): Promise<T> {
  return db.transaction().execute(async (transaction) => {
    if (engineOf(db) === "postgres") {
      await transaction.selectFrom("users").select("id").where("id", "=", owner.id).forNoKeyUpdate().execute();
    }
    return work(transaction);
  });
}

/** Takes stored commands out of the indexes, and returns them. */
async function withdraw(db: Database, owner: Caller, ids: readonly string[]): Promise<Indexed[]> {
  const rows = await db
    .selectFrom("commands")
    .select(["id", "audience", "record"])
    .where("id", "in", textsOf(db, ids))
    .where("owner_id", "=", owner.id)
    .execute();
  const commands = rows.map((row) => ({ ...row, record: JSON.parse(row.record) as ProvenanceRecord }));
  await unindex(db, owner, commands);
  return commands;
}

async function move(db: Database, owner: Caller, ids: readonly string[], audience: number): Promise<void> {
  const commands = await withdraw(db, owner, ids);
  await db.updateTable("commands").set({ audience }).where("id", "in", textsOf(db, ids)).execute();
  await index(
    db,
    owner,
    commands.map((command) => ({ ...command, audience })),
  );
}

async function add(db: Database, owner: Caller, commands: readonly (Indexed & Sent)[]): Promise<void> {
  const rows = commands.map(({ id, audience, record, text, output }) => ({
    ...{ id, owner_id: owner.id, audience, bytes: Buffer.byteLength(text), record: text },
    ...{ summary: JSON.stringify(summaryOf(record)), output: output && JSON.stringify(output) },
  }));
  await insertRows(db, "commands", COMMANDS, rows);
  await index(db, owner, commands);
}

/** Stores the commands that are new, and returns their number. The others stay as they are, but for their audience. */
export function storeCommands(db: Database, owner: Caller, audience: number, batch: readonly Sent[]): Promise<number> {
  const fresh = new Map(batch.toReversed().map((sent) => [serverId(sent.record.id, owner.name), sent]));
  return asOwner(db, owner, async (transaction) => {
    const known = await transaction
      .selectFrom("commands")
      .select(["id", "audience", "bytes"])
      .where("id", "in", textsOf(db, fresh.keys()))
      .execute();
    for (const { id } of known) fresh.delete(id);
    for (const ids of inParts(known.filter((row) => row.audience !== audience)))
      await move(transaction, owner, ids, audience);
    const added = Array.from(fresh, ([id, sent]) => ({ id, audience, ...sent })).reverse();
    for (let at = 0; at < added.length; at += AT_ONCE) await add(transaction, owner, added.slice(at, at + AT_ONCE));
    return added.length;
  });
}

/** A small batch can name stored records that are large. No more of those are held at once than a body could hold. */
function* inParts(rows: readonly { id: string; bytes: number }[]): Generator<string[]> {
  let part: string[] = [];
  let total = 0;
  for (const { id, bytes } of rows) {
    if (total + bytes > LIMITS.bodyBytes) {
      yield part;
      [part, total] = [[], 0];
    }
    part.push(id);
    total += bytes;
  }
  if (part.length > 0) yield part;
}

/** False when the caller has no such command. */
export function deleteCommand(db: Database, owner: Caller, id: string): Promise<boolean> {
  return asOwner(db, owner, async (transaction) => {
    if ((await withdraw(transaction, owner, [id])).length === 0) return false;
    await transaction.deleteFrom("commands").where("id", "=", id).execute();
    return true;
  });
}
