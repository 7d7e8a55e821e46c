// The peer of a push: the very rows that it stored, loaded straight into a database with the same schema.
import { connect } from "../../test/server/plain.mjs";
import { BATCH } from "./workload.mjs";

const TABLES = { commands: "id", command_keys: "command_id", command_terms: "command_id", files: "command_id" };

/** For each batch, one statement for each table, with its values ready to be sent. */
async function statementsFrom(place) {
  const db = await connect(place);
  const ids = await db.rows("select id from commands order by id");
  const batchOf = new Map(ids.map(([id], at) => [id, Math.floor(at / BATCH)]));
  const batches = Array.from({ length: Math.ceil(ids.length / BATCH) }, () => []);
  for (const [table, id] of Object.entries(TABLES)) {
    const parts = batches.map(() => []);
    for (const [owner, ...row] of await db.rows(`select ${id}, * from ${table}`)) parts[batchOf.get(owner)].push(row);
    const types = db.isPostgres
      ? await db.rows(
          `select data_type from information_schema.columns where table_name = '${table}' order by ordinal_position`,
        )
      : parts[0][0];
    const source = db.isPostgres
      ? `* from unnest(${types.map(([type], at) => `$${at + 1}::${type}[]`)})`
      : `${types.map((_, at) => `value ->> ${at}`)} from json_each(?)`;
    for (const [at, rows] of parts.entries()) {
      const values = db.isPostgres ? types.map((_, column) => rows.map((row) => row[column])) : [JSON.stringify(rows)];
      batches[at].push([`insert into ${table} select ${source}`, values]);
    }
  }
  await db.close();
  return batches;
}

/** The milliseconds of the load, in transactions as large and as durable as the server's. */
export async function loadStraight(from, to) {
  const batches = await statementsFrom(from);
  const db = await connect(to);
  if (!db.isPostgres) await db.run("pragma synchronous = full; pragma cache_size = -4096");
  const start = performance.now();
  for (const statements of batches) {
    await db.run("begin");
    for (const statement of statements) await db.run(...statement);
    await db.run("commit");
  }
  const ms = performance.now() - start;
  await db.close();
  return ms;
}
