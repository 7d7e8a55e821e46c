// Which database a command works on.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { errnoOf, reasonOf, xdgFolder } from "@outkeep/core/system";
import { type Database, type Location, openDatabase } from "../database";
import { type Options, UsageError } from "./options";

/** pg also takes a user with no host, for a socket. */
const withHost = (url: string) => url.replace("@/", "@localhost/");

/** A bad URL is not quoted, since it may hold a password. */
export function postgresAt(url: string): Location {
  // An @ after the host's end is the mark of a password that has cut the URL short.
  if (/^postgres(ql)?:\/\/[^/?#]*(\/[^@#?]*(\?[^#]*)?)?$/.test(url) && URL.canParse(withHost(url))) return { url };
  throw new UsageError(
    "a database's URL looks like postgres://USER:PASSWORD@HOST/NAME, with any / ? # or @ in the password percent-encoded",
  );
}

export function locationOf({ data, database }: Options): Location {
  if (data !== undefined && database !== undefined)
    throw new UsageError("give --data for SQLite or --database for PostgreSQL, not both");
  const { OUTKEEP_SERVER_DATABASE, OUTKEEP_SERVER_DATA } = process.env;
  const url = database ?? (data === undefined ? OUTKEEP_SERVER_DATABASE : undefined);
  if (url) return postgresAt(url);
  const folder = data ?? (OUTKEEP_SERVER_DATA || `${xdgFolder("XDG_DATA_HOME", ".local/share")}/outkeep-server`);
  return { file: resolve(folder, "outkeep.db") };
}

/** A location as messages name it: without the user, the password or the parameters. */
export function nameOf(location: Location): string {
  if ("file" in location) return location.file;
  const { protocol, host, pathname } = new URL(withHost(location.url));
  return `${protocol}//${host}${pathname}`;
}

export const isNew = (location: Location) => "file" in location && !existsSync(location.file);

export async function withDatabase<T>(
  location: Location,
  use: (db: Database) => Promise<T>,
  prepare?: (db: Database) => Promise<void>,
): Promise<T> {
  const db = await openDatabase(location, prepare).catch((error) => {
    // When every address of a host refuses, Node's error has a code and no message.
    throw new Error(`cannot use the database ${nameOf(location)}: ${reasonOf(error) || errnoOf(error)}`);
  });
  try {
    return await use(db);
  } finally {
    await db.destroy();
  }
}
