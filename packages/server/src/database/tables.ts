// The tables as the latest migration leaves them. Times are milliseconds since 1970, and flags are 0 or 1,
// so that both databases store and return the same values.
import type { Generated, Kysely } from "kysely";
import type { CommandTables } from "./command-tables";

export interface Tables extends CommandTables {
  migrations: { version: number; applied: number };
  /** What a running server leaves for the commands: `url`, where it is reached. */
  facts: { name: string; value: string };
  /** `password` is a hash, or null for someone who has only tokens. */
  users: {
    id: Generated<number>;
    name: string;
    password: string | null;
    admin: number;
    disabled: number;
    created: number;
  };
  teams: { id: Generated<number>; name: string; created: number };
  members: { user_id: number; team_id: number };
  tokens: { id: string; hash: string; user_id: number; label: string; created: number; last_used: number | null };
  sessions: { hash: string; user_id: number; expires: number };
  /** A link that makes an account or, with `user_id`, sets a password. `team_ids` is a JSON array. */
  invites: {
    hash: string;
    admin: number;
    team_ids: string;
    user_id: number | null;
    created_by: number | null;
    /** Works only while there is no administrator. */
    first_admin: number;
    expires: number;
  };
  /** Guesses at a password, counted by name and by address until `expires`. */
  attempts: { subject: string; count: number; expires: number };
}

/** The database, or a transaction on it. Inside a transaction use only that: SQLite has one connection. */
export type Database = Kysely<Tables>;
