import { SqliteAdapter } from "kysely";
import type { Database } from "./tables";

export type Engine = "sqlite" | "postgres";

export const engineOf = (db: Database): Engine =>
  db.getExecutor().adapter instanceof SqliteAdapter ? "sqlite" : "postgres";
