import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { sql } from "kysely";
import type { Database } from "./tables";

async function sync(path: string): Promise<void> {
  const handle = await open(path);
  await handle.sync().finally(() => handle.close());
}

/** Writes one moment of a SQLite database, which may be in use, to a new file. The file appears only when whole. */
export async function backUp(db: Database, file: string): Promise<void> {
  if (existsSync(file)) throw new Error(`${file} exists, and a backup replaces nothing`);
  if (!existsSync(dirname(file))) throw new Error(`there is no folder ${dirname(file)}`);
  const partial = resolve(`${file}.${process.pid}.partial`);
  writeFileSync(partial, "", { flag: "wx", mode: 0o600 });
  try {
    await sql`vacuum into ${partial}`.execute(db);
    await sync(partial);
    renameSync(partial, file);
    await sync(dirname(partial));
  } finally {
    rmSync(partial, { force: true });
  }
}
