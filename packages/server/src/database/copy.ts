// Copies a SQLite database into PostgreSQL. It asks both for their tables, so a migration needs no change here.
import { createHash } from "node:crypto";
import { type RawBuilder, sql } from "kysely";
import { exclusively } from "./lock";
import { migrate } from "./migrate";
import type { Database } from "./tables";

/** PostgreSQL takes 65,535 parameters in a statement. */
const BATCH = { values: 20_000, characters: 16_000_000 };

type Row = Record<string, unknown>;
interface Table {
  name: string;
  columns: string[];
  key: string[];
  batchRows: number;
}

const rowsOf = async <T = Row>(db: Database, query: RawBuilder<unknown>) => (await query.execute(db)).rows as T[];
const list = (names: string[]) => sql.join(names.map((name) => sql.id(name)));
const namesOf = async (db: Database, query: RawBuilder<unknown>) =>
  (await rowsOf<{ name: string }>(db, query)).map((row) => row.name);

const targetTables = (target: Database) =>
  namesOf(
    target,
    sql`select tablename as name from pg_tables where schemaname = current_schema() and tablename <> 'migrations'`,
  );

async function refuseUsed(target: Database): Promise<void> {
  for (const name of await targetTables(target)) {
    const found = await rowsOf(target, sql`select 1 from ${sql.id(name)} limit 1`);
    if (found.length > 0) throw new Error(`the target is not empty: its table ${name} has rows. Give a new database`);
  }
}

/** Prepares a target, and leaves one that is in use exactly as it was. */
export const migrateEmpty = (target: Database) => refuseUsed(target).then(() => migrate(target));

async function describe(source: Database, name: string): Promise<Table> {
  const columns = await namesOf(source, sql`select name from pragma_table_info(${name})`);
  const key = await namesOf(source, sql`select name from pragma_table_info(${name}) where pk > 0 order by pk`);
  const size = sql.join(
    columns.map((column) => sql`coalesce(length(${sql.id(column)}), 0)`),
    sql` + `,
  );
  const [largest] = await rowsOf<{ size: number | null }>(
    source,
    sql`select max(${size}) as size from ${sql.id(name)}`,
  );
  const batchRows = Math.ceil(Math.min(BATCH.values / columns.length, BATCH.characters / (largest?.size || 1)));
  return { name, columns, key, batchRows };
}

/** Reads a table in batches. The sum of its rows' hashes does not depend on their order, which the engines may not share. */
async function scan(
  db: Database,
  { name, columns, key, batchRows }: Table,
  use?: (rows: unknown[][]) => Promise<unknown>,
) {
  const total = { rows: 0, sum: 0n };
  let after = sql``;
  for (;;) {
    const rows = await rowsOf(
      db,
      sql`select ${list(columns)} from ${sql.id(name)} ${after} order by ${list(key)} limit ${batchRows}`,
    );
    const last = rows.at(-1);
    if (last === undefined) return total;
    const values = rows.map((row) => columns.map((column) => row[column]));
    for (const row of values) total.sum += createHash("sha256").update(JSON.stringify(row)).digest().readBigUInt64BE();
    total.rows += rows.length;
    await use?.(values);
    after = sql`where (${list(key)}) > (${sql.join(key.map((column) => last[column]))})`;
  }
}

async function copyTable(source: Database, target: Database, name: string): Promise<number> {
  const table = await describe(source, name);
  const sent = await scan(source, table, (rows) => {
    const values = sql.join(rows.map((row) => sql`(${sql.join(row)})`));
    return sql`insert into ${sql.id(name)} (${list(table.columns)}) values ${values}`.execute(target);
  });
  await sql`analyze ${sql.id(name)}`.execute(target);
  const stored = await scan(target, table);
  if (stored.sum !== sent.sum) throw new Error(`the table ${name} read back differently, so nothing was kept`);
  // New rows go on from the highest number ever given, a deleted row's included.
  for (const { seq } of await rowsOf(source, sql`select seq from sqlite_sequence where name = ${name} and seq > 0`)) {
    await sql`select setval(pg_get_serial_sequence(${name}, ${table.key[0]}), ${seq})`.execute(target);
  }
  return sent.rows;
}

/** Copies everything or nothing. Both databases have the latest schema. */
export function copyToPostgres(source: Database, target: Database, report: (table: string, rows: number) => void) {
  const version = async () => (await rowsOf(source, sql`pragma data_version`))[0]?.data_version;
  return exclusively(target, async (transaction) => {
    await refuseUsed(transaction);
    const before = await version();
    const wanted = await targetTables(transaction);
    // In the order of their making, so that a row comes after those that it refers to.
    const tables = await namesOf(source, sql`select name from sqlite_master where type = 'table' order by rowid`);
    for (const name of tables.filter((table) => wanted.includes(table)))
      report(name, await copyTable(source, transaction, name));
    if ((await version()) !== before)
      throw new Error("the database changed meanwhile, so nothing was kept. Stop the server first");
  });
}
