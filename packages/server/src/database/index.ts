// One schema on SQLite and on PostgreSQL: opening, migrations and the tables' types.

export { type Engine, engineOf } from "./engine";
export { exclusively } from "./lock";
export { type Location, openDatabase } from "./open";
export type { Database, Tables } from "./tables";
