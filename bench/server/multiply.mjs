// Makes a database many times larger, inside the database. Each copy of a command is earlier or later than the
// original. It keeps the keys that many commands share, and gets others of its own in place of the rest.
import { connect } from "../../test/server/plain.mjs";

const TABLES = ["commands", "command_keys", "command_terms", "files"];
/** An id's first three digits count periods of this length. The originals all lie within one period's time. */
const PERIOD_MS = 36 ** 5;
const SHARED_BY = 50;

const NEW_ID = (column) => `period || substr(${column}, 4)`;
const shared = (table, column) => `(select ${column} from ${table} group by ${column} having count(*) >= ${SHARED_BY})`;

/** For each table, the column whose value may be shared, and what a copy's row holds. */
const COPIES = {
  commands: { row: `${NEW_ID("id")}, owner_id, audience, bytes, summary, record, output` },
  command_keys: { by: "hash", row: `hash + own * shift, ${NEW_ID("command_id")}` },
  command_terms: { by: "hash", row: `hash + own * shift, start + shift * ${PERIOD_MS}, ${NEW_ID("command_id")}` },
  files: {
    by: "sha256",
    row: `${NEW_ID("command_id")}, place, audience, rank - shift * ${PERIOD_MS},
      case when own = 1 then name || period else name end,
      case when own = 1 then substr(sha256, 1, 61) || period else sha256 end, md5, size, change, path`,
  },
};

/** The statements that drop the indexes, and those that make them again, which is quicker than to keep them up. */
async function indexesOf(db) {
  const names = TABLES.map((table) => `'${table}'`).join();
  const pairs = await db.rows(
    db.isPostgres
      ? `select 'alter table ' || conrelid::regclass || ' drop constraint ' || conname,
           'alter table ' || conrelid::regclass || ' add constraint ' || conname || ' ' || pg_get_constraintdef(oid)
           from pg_constraint where conrelid::regclass::text in (${names})
         union all select 'drop index ' || indexname, indexdef from pg_indexes where indexname like 'files_by%'`
      : "select 'drop index ' || name, sql from sqlite_master where name like 'files_by%'",
  );
  return [pairs.map(([drop]) => drop), pairs.map(([, make]) => make)];
}

/** Starts to multiply the commands of `owners`, and `done` gives their number. No server may have the database open. */
export async function multiply(place, owners, times) {
  const db = await connect(place);
  const [[first]] = await db.rows("select min(id) from commands");
  const shifts = Array.from({ length: times }, (_, at) => at - Math.floor(times / 2)).filter((shift) => shift !== 0);
  const periodOf = (shift) => (Number.parseInt(first.slice(0, 3), 36) + shift).toString(36).padStart(3, "0");
  const [drops, makes] = await indexesOf(db);
  const fills = Object.entries(COPIES).flatMap(([table, { by, row }]) => [
    `create temporary table originals as select *, ${by ? `case when ${by} in ${shared(table, by)} then 0 else 1 end` : 1} as own
      from ${table} where substr(${by ? "command_id" : "id"}, 12) in (${owners.map((name) => `'${name}'`)})`,
    // SQLite keeps each table in the order of its key, and fills it fastest in that order.
    `insert into ${table} select ${row} from ${by === "hash" ? "originals cross join copies" : "copies cross join originals"}`,
    "drop table originals",
  ]);
  const settings = db.isPostgres
    ? ["set maintenance_work_mem = '1GB'", "set synchronous_commit = off"]
    : ["pragma journal_mode = off", "pragma synchronous = off", "pragma cache_size = -2000000", "pragma threads = 2"];
  // A table without a log is read like any other.
  const unlogged = db.isPostgres ? TABLES.map((table) => `alter table ${table} set unlogged`) : [];
  const filled = db.run(
    [
      ...settings,
      "create temporary table copies (shift bigint, period text)",
      `insert into copies values ${shifts.map((shift) => `(${shift}, '${periodOf(shift)}')`)}`,
      ...drops,
      ...unlogged,
      ...fills,
      ...makes,
    ].join(";\n"),
  );
  const done = filled.then(async () => {
    await settle(db);
    const [[count]] = await db.rows("select count(*) from commands");
    await db.close();
    return Number(count);
  });
  return { done };
}

/** Does now what PostgreSQL would otherwise do by itself in the middle of a measurement. */
export async function settle(db) {
  if (db.isPostgres) await db.run("vacuum analyze");
}
