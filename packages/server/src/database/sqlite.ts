// Kysely's own SQLite dialect expects better-sqlite3, which has an install script. This one drives libsql.
import { closeSync, existsSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errnoOf } from "@outkeep/core/system";
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type TransactionSettings,
} from "kysely";
import Libsql from "libsql";

const BUSY_TIMEOUT_MS = 15_000;
const CACHED_STATEMENTS = 200;

/** libsql aborts the whole process on a value of a kind that it cannot bind. */
function bindable(value: unknown): unknown {
  if (value === null || ["string", "number", "bigint"].includes(typeof value) || Buffer.isBuffer(value)) return value;
  throw new TypeError(`SQLite cannot store a value of type ${typeof value}`);
}

class Connection implements DatabaseConnection {
  /** libsql frees a statement only when it is collected, so each text is prepared once. The oldest use is first. */
  readonly #statements = new Map<string, Libsql.Statement>();

  constructor(readonly handle: Libsql.Database) {}

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const statement = this.#statements.get(sql) ?? this.handle.prepare(sql);
    // It goes back after it has run: one that failed may still hold a lock or its error.
    this.#statements.delete(sql);
    const values = parameters.map(bindable);
    const result = statement.reader
      ? { rows: statement.all(values) as Row[] }
      : { rows: [], numAffectedRows: BigInt(statement.run(values).changes) };
    this.#statements.set(sql, statement);
    if (this.#statements.size > CACHED_STATEMENTS) this.#statements.delete(this.#statements.keys().next().value ?? "");
    return result;
  }

  streamQuery(): never {
    throw new Error("A stream would hold SQLite's one connection. Read in pages.");
  }
}

/** One connection, which callers hold in turn. */
class LibsqlDriver implements Driver {
  readonly #connection: Connection;
  #turn = Promise.resolve();
  #release = () => {};

  constructor(file: string) {
    // SQLite would make the file readable by all. Its journal files copy this one's mode.
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    if (!existsSync(file)) closeSync(openSync(file, "a", 0o600));
    this.#connection = new Connection(new Libsql(file));
  }

  async init() {
    const { handle } = this.#connection;
    handle.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`);
    // When two processes switch a new file to this mode at once, SQLite fails one of them without a wait.
    for (const deadline = Date.now() + BUSY_TIMEOUT_MS; ; await setTimeout(20)) {
      try {
        handle.exec("pragma journal_mode = wal");
        break;
      } catch (error) {
        if (errnoOf(error) !== "SQLITE_BUSY" || Date.now() > deadline) throw error;
      }
    }
    handle.exec("pragma synchronous = full; pragma foreign_keys = on; pragma journal_size_limit = 67108864");
    // A cache over 4 MiB costs far more memory than it saves time in a push. What an owner deletes is overwritten.
    handle.exec("pragma cache_size = -4096; pragma secure_delete = on");
  }

  async acquireConnection() {
    const previous = this.#turn;
    let release = () => {};
    this.#turn = new Promise((resolve) => {
      release = resolve;
    });
    await previous;
    this.#release = release;
    return this.#connection;
  }

  async releaseConnection() {
    this.#release();
  }

  /** A writer takes the lock at once: one that asks later fails, without a wait, if another process wrote meanwhile. */
  async beginTransaction(_: DatabaseConnection, { accessMode }: TransactionSettings) {
    this.#connection.handle.exec(accessMode === "read only" ? "begin" : "begin immediate");
  }

  async commitTransaction() {
    this.#connection.handle.exec("commit");
  }

  /** After some errors, such as a full disk, SQLite has rolled back already. */
  async rollbackTransaction() {
    if (this.#connection.handle.inTransaction) this.#connection.handle.exec("rollback");
  }

  /** libsql does not really close while statements live, so the journal is moved into the file first. */
  async destroy() {
    const connection = await this.acquireConnection();
    await connection.executeQuery(CompiledQuery.raw("pragma wal_checkpoint(passive)"));
    connection.handle.close();
  }
}

export const sqliteDialect = (file: string): Dialect => ({
  createDriver: () => new LibsqlDriver(file),
  createAdapter: () => new SqliteAdapter(),
  createQueryCompiler: () => new SqliteQueryCompiler(),
  createIntrospector: (db) => new SqliteIntrospector(db),
});
