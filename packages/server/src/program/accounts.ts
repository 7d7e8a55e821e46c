// The commands for users, teams and tokens. They open the database itself, whether or not a server runs.
import { quoted } from "@outkeep/core/system";
import {
  addMember,
  addTeam,
  addToken,
  addUser,
  changeUser,
  ensureTeam,
  INVITE_DAYS,
  idOf,
  invite,
  listTeams,
  listTokens,
  listUsers,
  removeMember,
  removeTeam,
  revokeToken,
} from "../accounts";
import { type Database, getFact } from "../database";
import { type Command, onDatabase } from "./command";
import { DEFAULT_HOST, DEFAULT_PORT, type Options, publicUrl } from "./options";

const ONCE = `once, within ${INVITE_DAYS} days`;

/** Links start with --url, or else with the URL of the server that started last. */
const baseUrl = async (db: Database, options: Options) =>
  publicUrl(options) ?? (await getFact(db, "url")) ?? `http://${DEFAULT_HOST}:${DEFAULT_PORT}`;

const row = (...cells: string[]) => cells.join("\t");

/** A command that makes one change, and says so. */
const change = (
  operands: string[],
  help: string,
  work: (db: Database, first: string, second: string) => Promise<void>,
  done: (...operands: string[]) => string,
): Command => ({
  operands,
  help,
  run: onDatabase((db, [first = "", second = ""]) => work(db, first, second).then(() => done(first, second))),
});

const setUser = (help: string, to: Parameters<typeof changeUser>[2], state: string) =>
  change(
    ["NAME"],
    help,
    (db, name) => changeUser(db, name, to),
    (name) => `${name} is ${state}`,
  );

export const ACCOUNT_COMMANDS: Record<string, Command> = {
  "add-user": {
    operands: ["NAME"],
    options: ["team", "admin", "url"],
    help: "make a user, and print an API token as the last word",
    run: onDatabase(
      async (db, [name = ""], options) => {
        const base = await baseUrl(db, options);
        const { token } = await addUser(db, name, { teams: options.team ?? [], admin: options.admin ?? false });
        // On stderr, so that stdout is one line for a script to take the token from.
        console.error(
          `To use the web page, ${name} sets a password here (${ONCE}): ${(await invite(db, base, { user: name })).url}`,
        );
        return `Added ${name}, whose API token is ${token}`;
      },
      { create: true },
    ),
  },
  invite: {
    operands: [],
    options: ["team", "admin", "url"],
    help: "print a link with which one person makes an account",
    run: onDatabase(async (db, _, options) => {
      const base = await baseUrl(db, options);
      for (const team of options.team ?? []) await ensureTeam(db, team);
      return `This link makes an account (${ONCE}): ${(await invite(db, base, { teams: options.team, admin: options.admin })).url}`;
    }),
  },
  "reset-password": {
    operands: ["NAME"],
    options: ["url"],
    help: "print a link with which a user sets a new password",
    run: onDatabase(async (db, [user], options) => {
      const { url } = await invite(db, await baseUrl(db, options), { user });
      return `This link sets the password of ${user} (${ONCE}): ${url}`;
    }),
  },
  users: {
    operands: [],
    help: "list the users, with their roles and teams",
    run: onDatabase(async (db) =>
      (await listUsers(db)).map(({ name, admin, disabled, teams }) =>
        row(name, disabled ? "disabled" : admin ? "admin" : "user", teams.join(",")),
      ),
    ),
  },
  disable: setUser("refuse a user's password and tokens; what they pushed stays", { disabled: true }, "disabled"),
  enable: setUser("let a disabled user in again", { disabled: false }, "enabled"),
  promote: setUser("make a user an administrator", { admin: true }, "an administrator"),
  demote: setUser("make an administrator an ordinary user", { admin: false }, "an ordinary user"),
  teams: {
    operands: [],
    help: "list the teams, with their members",
    run: onDatabase(async (db) => (await listTeams(db)).map(({ name, members }) => row(name, members.join(",")))),
  },
  "add-team": change(["TEAM"], "make a team", addTeam, (team) => `Added the team ${team}`),
  "remove-team": change(
    ["TEAM"],
    "remove a team; what it saw turns private",
    removeTeam,
    (team) => `Removed the team ${team}`,
  ),
  "add-member": change(["TEAM", "NAME"], "add a user to a team", addMember, (team, name) => `${name} is in ${team}`),
  "remove-member": change(
    ["TEAM", "NAME"],
    "take a user out of a team",
    removeMember,
    (team, name) => `${name} has left ${team}`,
  ),
  tokens: {
    operands: ["NAME"],
    help: "list a user's tokens: id, when made, when last used, label",
    run: onDatabase(async (db, [name = ""]) =>
      (await listTokens(db, await idOf(db, "user", name))).map(({ id, created, lastUsed, label }) =>
        row(id, created, lastUsed ?? "never", label),
      ),
    ),
  },
  "add-token": {
    operands: ["NAME"],
    options: ["label"],
    help: "print a new API token for a user",
    run: onDatabase(async (db, [name = ""], { label = "add-token" }) => {
      const { token } = await addToken(db, await idOf(db, "user", name), label);
      return `The new API token of ${name} is ${token}`;
    }),
  },
  "revoke-token": change(
    ["NAME", "ID"],
    "revoke one of a user's tokens",
    async (db, name, id) => {
      if (!(await revokeToken(db, await idOf(db, "user", name), "id", id))) {
        throw new Error(`${name} has no token with the id ${quoted(id)}; see outkeep-server tokens ${name}`);
      }
    },
    (_, id) => `Revoked ${id}`,
  ),
};
