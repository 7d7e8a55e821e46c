import type { ColumnDefinitionBuilder } from "kysely";
import type { Database } from "../tables";
import { required, serialKey, sortedText } from "./columns";

const key = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();
const unique = (column: ColumnDefinitionBuilder) => column.notNull().unique();
const user = (column: ColumnDefinitionBuilder) => column.references("users.id").onDelete("cascade");
const requiredUser = (column: ColumnDefinitionBuilder) => user(column).notNull();

export async function accounts(db: Database): Promise<void> {
  const table = (name: string) => db.schema.createTable(name);
  const steps = [
    table("facts").addColumn("name", "text", key).addColumn("value", "text", required),
    table("users")
      .addColumn("id", serialKey(db))
      .addColumn("name", sortedText(db), unique)
      .addColumn("password", "text")
      .addColumn("admin", "integer", required)
      .addColumn("disabled", "integer", required)
      .addColumn("created", "bigint", required),
    table("teams")
      .addColumn("id", serialKey(db))
      .addColumn("name", sortedText(db), unique)
      .addColumn("created", "bigint", required),
    table("members")
      .addColumn("user_id", "bigint", requiredUser)
      .addColumn("team_id", "bigint", (column) => column.notNull().references("teams.id").onDelete("cascade"))
      .addPrimaryKeyConstraint("members_key", ["user_id", "team_id"]),
    table("tokens")
      .addColumn("id", "text", key)
      .addColumn("hash", "text", unique)
      .addColumn("user_id", "bigint", requiredUser)
      .addColumn("label", "text", required)
      .addColumn("created", "bigint", required)
      .addColumn("last_used", "bigint"),
    table("sessions")
      .addColumn("hash", "text", key)
      .addColumn("user_id", "bigint", requiredUser)
      .addColumn("expires", "bigint", required),
    table("invites")
      .addColumn("hash", "text", key)
      .addColumn("admin", "integer", required)
      .addColumn("team_ids", "text", required)
      .addColumn("user_id", "bigint", user)
      .addColumn("created_by", "bigint", user)
      .addColumn("first_admin", "integer", required)
      .addColumn("expires", "bigint", required),
    table("attempts")
      .addColumn("subject", "text", key)
      .addColumn("count", "integer", required)
      .addColumn("expires", "bigint", required),
  ];
  for (const step of steps) await step.execute();
}
