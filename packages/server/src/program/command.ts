import type { Database, Location } from "../database";
import { isNew, nameOf, withDatabase } from "./location";
import type { OptionName, Options } from "./options";

export interface Command {
  /** The names of its operands, all required. */
  operands: string[];
  /** Besides --data and --database. */
  options?: OptionName[];
  help: string;
  run(location: Location, operands: string[], options: Options): Promise<void>;
}

/** A mistyped --data must not look like a server with nobody on it. */
export function mustExist(location: Location): Location {
  if (isNew(location))
    throw new Error(`there is no database ${nameOf(location)}; give the server's --data or --database`);
  return location;
}

/** A `run` that works on the open database, and prints the lines that it returns. */
export function onDatabase(
  work: (db: Database, operands: string[], options: Options) => Promise<string | string[]>,
  { create = false } = {},
): Command["run"] {
  return (location, operands, options) => {
    const wasNew = isNew(location);
    return withDatabase(create ? location : mustExist(location), async (db) => {
      if (wasNew) console.error(`Made a new database, ${nameOf(location)}`);
      for (const line of [await work(db, operands, options)].flat()) console.log(line);
    });
  };
}
