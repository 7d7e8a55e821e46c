// One schema on SQLite and on PostgreSQL: opening, migrations and the tables' types.

export { backUp } from "./backup";
export { copyToPostgres, migrateEmpty } from "./copy";
export { type Engine, engineOf } from "./engine";
export { getFact, setFact } from "./facts";
export { exclusively } from "./lock";
export { type Location, openDatabase } from "./open";
export { deletionOf, insertRows, rowsOf, textsOf } from "./rows";
export type { Database, Tables } from "./tables";
