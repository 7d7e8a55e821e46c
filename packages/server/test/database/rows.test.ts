import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { deletionOf, openDatabase } from "../../src/database";

test("SQLite deletes a row by its whole key, and does not scan all that share its start", async () => {
  const folder = mkdtempSync(join(tmpdir(), "outkeep-rows-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const db = await openDatabase({ file: join(folder, "outkeep.db") });
  const deletion = deletionOf(db, "command_keys", { hash: "bigint", command_id: "text" }, []);
  const { rows } = await sql<{ detail: string }>`explain query plan ${deletion}`.execute(db);
  await db.destroy();
  expect(rows[0]?.detail).toContain("(hash=? AND command_id=?)");
});
