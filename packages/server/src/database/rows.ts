import { type RawBuilder, sql } from "kysely";
import { engineOf } from "./engine";
import type { Database } from "./tables";

export type Columns<Row> = { [Name in keyof Row]: "text" | "bigint" };

/**
 * A subquery that gives these rows. They travel in a few parameters, so that there is no limit on their number,
 * and the statement is the same for any. Their text must be storable.
 */
export function rowsOf<Row extends object>(db: Database, columns: Columns<Row>, rows: readonly Row[]): RawBuilder<Row> {
  const names = Object.keys(columns) as (keyof Row & string)[];
  if (engineOf(db) === "postgres") {
    const arrays = names.map((name) => sql`${rows.map((row) => row[name])}::${sql.raw(columns[name])}[]`);
    return sql`(select * from unnest(${sql.join(arrays)}) as given(${sql.join(names.map((name) => sql.id(name)))}))`;
  }
  const fields = names.map(
    (name, at) => sql`cast(value ->> ${sql.lit(at)} as ${sql.raw(columns[name])}) as ${sql.id(name)}`,
  );
  const json = JSON.stringify(rows.map((row) => names.map((name) => row[name])));
  return sql`(select ${sql.join(fields)} from json_each(${json}))`;
}

/** For the right side of `in`. */
export function textsOf(db: Database, texts: Iterable<string>): RawBuilder<string> {
  const rows = Array.from(texts, (text) => ({ text }));
  return rowsOf(db, { text: "text" }, rows).$castTo<string>();
}

export async function insertRows<Row extends object>(
  db: Database,
  table: string,
  columns: Columns<Row>,
  rows: readonly Row[],
): Promise<void> {
  if (rows.length === 0) return;
  const names = sql.join(Object.keys(columns).map((name) => sql.id(name)));
  await sql`insert into ${sql.table(table)} (${names}) select * from ${rowsOf(db, columns, rows)} as added`.execute(db);
}

/** The statement that deletes the rows which equal one of these in all the given columns. */
export function deletionOf<Row extends object>(
  db: Database,
  table: string,
  columns: Columns<Row>,
  rows: readonly Row[],
): RawBuilder<unknown> {
  // SQLite takes the first column's type for that of all. After a number, it would not seek by text, but scan.
  const textFirst = Object.entries(columns).sort(
    ([, one], [, other]) => Number(other === "text") - Number(one === "text"),
  );
  const names = sql.join(textFirst.map(([name]) => sql.id(name)));
  const given = rowsOf(db, columns, rows);
  return sql`delete from ${sql.table(table)} where (${names}) in (select ${names} from ${given} as removed)`;
}
