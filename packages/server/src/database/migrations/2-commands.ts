import { type ColumnDefinitionBuilder, sql } from "kysely";
import { engineOf } from "../engine";
import type { Database } from "../tables";
import { required, sortedText } from "./columns";

const key = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();
const owner = (column: ColumnDefinitionBuilder) => column.notNull().references("users.id");

export async function commands(db: Database): Promise<void> {
  const text = sortedText(db);
  const table = (name: string) => db.schema.createTable(name);
  // SQLite can keep a table in the order of its key, which spares it a second copy.
  const keyed = (name: string) => (engineOf(db) === "sqlite" ? table(name).modifyEnd(sql`without rowid`) : table(name));
  const filesBy = (column: string) =>
    db.schema
      .createIndex(`files_by_${column}`)
      .on("files")
      .columns(["audience", column, "rank", "command_id", "place"])
      .where(sql.ref(column), "is not", null);
  const steps = [
    table("commands")
      .addColumn("id", text, key)
      .addColumn("owner_id", "bigint", owner)
      .addColumn("audience", "bigint", required)
      .addColumn("bytes", "integer", required)
      .addColumn("summary", "text", required)
      .addColumn("record", "text", required)
      .addColumn("output", "text"),
    keyed("command_keys")
      .addColumn("hash", "bigint", required)
      .addColumn("command_id", text, required)
      .addPrimaryKeyConstraint("command_keys_key", ["hash", "command_id"]),
    keyed("command_terms")
      .addColumn("hash", "bigint", required)
      .addColumn("start", "bigint", required)
      .addColumn("command_id", text, required)
      .addPrimaryKeyConstraint("command_terms_key", ["hash", "start", "command_id"]),
    keyed("files")
      .addColumn("command_id", text, required)
      .addColumn("place", "integer", required)
      .addColumn("audience", "bigint", required)
      .addColumn("rank", "bigint", required)
      .addColumn("name", text)
      .addColumn("sha256", text)
      .addColumn("md5", text)
      .addColumn("size", "bigint")
      .addColumn("change", "text", required)
      .addColumn("path", "text", required)
      .addPrimaryKeyConstraint("files_key", ["command_id", "place"]),
    ...["name", "sha256", "md5"].map(filesBy),
    keyed("origins")
      .addColumn("audience", "bigint", required)
      .addColumn("owner_id", "bigint", owner)
      .addColumn("host", text, required)
      .addColumn("commands", "bigint", required)
      .addPrimaryKeyConstraint("origins_key", ["audience", "owner_id", "host"]),
    keyed("audiences")
      .addColumn("owner_id", "bigint", owner)
      .addColumn("audience", "bigint", required)
      .addPrimaryKeyConstraint("audiences_key", ["owner_id", "audience"]),
    table("shares")
      .addColumn("id", text, key)
      .addColumn("owner_id", "bigint", owner)
      .addColumn("audience", "bigint", required)
      .addColumn("public", "integer", required)
      .addColumn("created", "bigint", required)
      .addColumn("expires", "bigint")
      .addColumn("capture", "text", required)
      .addColumn("text", "text", required),
    db.schema.createIndex("shares_by_owner").on("shares").columns(["owner_id", "created"]),
    db.schema.createIndex("shares_by_expiry").on("shares").column("expires"),
  ];
  for (const step of steps) await step.execute();
}
