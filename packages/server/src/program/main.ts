import { join } from "node:path";
import { parseArgs } from "node:util";
import { xdgFolder } from "@outkeep/core/system";
import { addUser } from "../accounts";
import { openDatabase } from "../database";

export async function main(args: string[]): Promise<number> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      data: text,
      database: text,
      host: text,
      port: text,
      team: { ...text, multiple: true },
      admin: { type: "boolean" },
    },
  });
  const data = values.data ?? join(xdgFolder("XDG_DATA_HOME", ".local/share"), "outkeep-server");
  const db = await openDatabase(values.database ? { url: values.database } : { file: join(data, "outkeep.db") });
  const [command, name = ""] = positionals;
  if (command === "add-user") {
    const { token } = await addUser(db, name, { teams: values.team ?? [], admin: values.admin ?? false });
    console.log(`Added ${name}, whose API token is ${token}`);
  } else {
    const { buildApp } = await import("../app");
    const app = await buildApp({ db, page: join(import.meta.dirname, "web") });
    const url = await app.listen({ host: values.host ?? "127.0.0.1", port: Number(values.port ?? 7407) });
    console.log(`outkeep-server is listening on ${url}`);
    await new Promise((resolve) => process.once("SIGTERM", resolve).once("SIGINT", resolve));
    await app.close();
  }
  await db.destroy();
  return 0;
}
