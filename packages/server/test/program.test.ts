// The command line, run in this process on SQLite. test/server has the cases that need a server or PostgreSQL.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { findInvite } from "../src/accounts/invites";
import { openDatabase } from "../src/database";
import { main } from "../src/program";

const folder = mkdtempSync(join(tmpdir(), "outkeep-server-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** What the line prints on both streams, then its exit code if it failed. A ~ stands for the test's folder. */
async function run(line: string): Promise<string> {
  const printed: string[] = [];
  const spies = (["log", "error"] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation((text) => printed.push(text)),
  );
  const code = await main(line.split(" ").map((word) => word.replace("~", folder)));
  for (const spy of spies) spy.mockRestore();
  return printed.join("\n") + (code === 0 ? "" : ` [${code}]`);
}

test("commands manage users, teams and tokens", async () => {
  const own = (line: string) => run(`${line} --data ~/accounts`);
  expect(await own("add-user ann --team lab --team old")).toMatch(
    /^Made a new database.*\n.*\/join#\w+\n.* outkeep_\w{48}$/,
  );
  const db = await openDatabase({ file: join(folder, "accounts/outkeep.db") });
  const offer = async (line: string) =>
    findInvite(db, (await own(`${line} --url https://example.org`)).split("https://example.org/join#")[1]);
  expect(await offer("invite --team field --admin")).toMatchObject({
    admin: true,
    teams: [{ name: "field" }],
    user: null,
  });
  expect(await offer("reset-password ann")).toMatchObject({ user: "ann" });
  await db.destroy();

  for (const line of [
    "add-member field ann",
    "remove-member lab ann",
    "remove-team old",
    "add-team new",
    "promote ann",
  ])
    await own(line);
  for (const line of ["add-user bo --admin", "demote bo", "add-user cy", "disable cy"]) await own(line);
  expect(await own("demote ann")).toContain("the only administrator");
  expect(await own("reset-password cy")).toContain("cy is disabled");
  expect(await own("add-user ann")).toBe("outkeep-server: there is already a user named ann [1]");
  expect(await own("add-user dee --team Lab")).toContain('"Lab" cannot name a team');
  expect(await own("users")).toBe("ann\tadmin\tfield\nbo\tuser\t\ncy\tdisabled\t");
  expect(await own("teams")).toBe("field\tann\nlab\t\nnew\t");

  await own("add-token ann --label ci");
  const [, id] = /^(\w+)\t.*\tnever\tadd-user$/m.exec(await own("tokens ann"));
  expect(await own(`revoke-token bo ${id}`)).toContain("bo has no token");
  await own(`revoke-token ann ${id}`);
  expect(await own("tokens ann")).toMatch(/^.*\tci$/);
});

test("a backup is private, replaces nothing, and is restored by its name", async () => {
  await run("add-user ann --data ~/live");
  mkdirSync(join(folder, "restored"));
  const backup = "backup ~/restored/outkeep.db --data ~/live";
  expect(await run(backup)).toMatch(/^Saved /);
  expect(await run(backup)).toMatch(/exists.* \[1\]$/);
  expect(readdirSync(join(folder, "restored"))).toEqual(["outkeep.db"]);
  expect(statSync(join(folder, "restored/outkeep.db")).mode & 0o777).toBe(0o600);
  expect(await run("users --data ~/restored")).toBe("ann\tuser\t");
});

test("a newer database is refused, and can still be backed up", async () => {
  const newer = await openDatabase({ file: join(folder, "newer/outkeep.db") });
  await newer.insertInto("migrations").values({ version: 999, applied: 0 }).execute();
  await newer.destroy();
  expect(await run("--data ~/newer")).toMatch(/its version is 999.*Upgrade outkeep-server \[1\]$/);
  expect(await run("backup ~/newer.db --data ~/newer")).toMatch(/^Saved /);
});

writeFileSync(join(folder, "outkeep.db"), "this is not a database".repeat(50));

test.each([
  ["--prot 1", 2, "unknown option --prot (did you mean --port?)"],
  ["--port http", 2, "--port needs a number"],
  ["--trust-proxy --port 0", 2, "--trust-proxy needs a value"],
  ["--trust-proxy loopback,yes", 2, 'not "yes"'],
  ["--url https://example.org/path", 2, "no path"],
  ["--database mysql://me:hunter2@localhost/x", 2, "looks like postgres://"],
  ["postgres://me:hunter2@localhost/x", 2, "a URL follows --database"],
  ["--database postgres://me:hunter2@localhost/x?host=~", 1, "database postgres://localhost/x: connect ENOENT"],
  ["--database postgres://localhost/x?host=~&password=a@hunter2", 1, "database postgres://localhost/x: connect ENOENT"],
  ["--data ~ --database postgres:///x", 2, "not both"],
  ["--data ~", 1, "not a database"],
  ["--data ~/outkeep.db/below", 1, "not a directory"],
  ["users --data ~/mistyped", 1, "there is no database"],
  ["users --port 1", 2, "users does not take --port"],
  ["add-user", 2, "usage: outkeep-server add-user NAME"],
  ["adduser", 2, "did you mean add-user?"],
  ["backup x --database postgres:///x", 2, "use pg_dump"],
])("%s fails with one line", async (line, code, words) => {
  const printed = await run(line);
  expect(printed).toMatch(new RegExp(`^outkeep-server: .* \\[${code}\\]$`));
  expect(printed).toContain(words);
  expect(printed).not.toContain("hunter2");
});
