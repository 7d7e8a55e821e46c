// copy-to-postgres at some size, and when it must fail. test/promises copies a database with every kind of row.
import { createRequire } from "node:module";
import { expect, onTestFinished, test } from "vitest";
import { copyToPostgres, openDatabase } from "../../packages/server/src/database";
import { sandbox } from "../support/sandbox";
import { freshPostgres, SERVER_BIN } from "./support";

const { sql } = createRequire(SERVER_BIN)("kysely");

test("a copy goes in batches, and keeps nothing unless it is exact and complete", async () => {
  const file = `${sandbox().cwd}/outkeep.db`;
  const [source, writer, target] = [
    await openDatabase({ file }),
    await openDatabase({ file }),
    await openDatabase({ url: await freshPostgres() }),
  ];
  onTestFinished(async () => void (await Promise.all([source, writer, target].map((db) => db.destroy()))));
  // More rows than a batch has, with keys that the two databases sort differently.
  await sql`with recursive n(i) as (select 1 union all select i + 1 from n where i < 7000)
    insert into attempts select char(65 + i % 58) || i, i, 9007199254740991 - i from n`.execute(source);
  const copy = (report = (_: string) => {}) => copyToPostgres(source, target, report);
  const copied = async () => (await target.selectFrom("attempts").select("count").execute()).length;

  await sql`alter table attempts alter expires type real`.execute(target);
  await expect(copy()).rejects.toThrow("the table attempts read back differently");
  await sql`alter table attempts alter expires type bigint`.execute(target);

  const write = () => writer.insertInto("facts").values({ name: "late", value: "" }).execute();
  await expect(copy((table) => table === "facts" && write())).rejects.toThrow("Stop the server first");
  expect(await copied()).toBe(0);

  await copy();
  expect(await copied()).toBe(7000);
  await expect(copy()).rejects.toThrow("the target is not empty");
});
