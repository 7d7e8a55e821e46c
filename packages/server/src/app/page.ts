import { join } from "node:path";
import files from "@fastify/static";
import type { FastifyInstance } from "fastify";

/** The page's own router shows these. */
const VIEWS = [
  "/",
  "/signin",
  "/join",
  "/search",
  "/files/:id",
  "/commands/:id",
  "/s/:id",
  "/shares",
  "/tokens",
  "/teams",
];

/** Serves the built page from `folder`. It is the same for everyone, and asks the API for all that it shows. */
export async function servePage(app: FastifyInstance, folder: string): Promise<void> {
  await app.register(files, { root: join(folder, "assets"), prefix: "/assets/", index: false, suppressWarning: true });
  for (const view of VIEWS)
    app.get(view, { schema: { hide: true } }, (_, reply) => reply.sendFile("index.html", folder));
}
