// The commands that copy a whole SQLite database.
import { backUp, copyToPostgres, type Location, migrateEmpty } from "../database";
import { type Command, mustExist } from "./command";
import { nameOf, postgresAt, withDatabase } from "./location";
import { UsageError } from "./options";

function sqliteOnly(location: Location, advice: string): Location {
  if ("url" in location) throw new UsageError(`this command reads SQLite, and the database is PostgreSQL; ${advice}`);
  return mustExist(location);
}

export const COPY_COMMANDS: Record<string, Command> = {
  backup: {
    operands: ["FILE"],
    help: "write the SQLite database to a new file, also while the server runs",
    async run(location, [file = ""]) {
      // No migration, so that a backup before an upgrade still suits the older release.
      await withDatabase(
        sqliteOnly(location, "use pg_dump"),
        (db) => backUp(db, file),
        async () => {},
      );
      console.log(`Saved ${nameOf(location)} as ${file}`);
    },
  },
  "copy-to-postgres": {
    operands: ["URL"],
    help: "copy the SQLite database into an empty PostgreSQL one, and verify it",
    async run(location, [url = ""]) {
      const destination = postgresAt(url);
      const report = (table: string, rows: number) => console.log(`${table}: ${rows} rows`);
      await withDatabase(sqliteOnly(location, "name the source with --data"), (source) =>
        withDatabase(destination, (target) => copyToPostgres(source, target, report), migrateEmpty),
      );
      console.log(`Copied to ${nameOf(destination)} and verified. Start the server with --database to use it.`);
    },
  },
};
