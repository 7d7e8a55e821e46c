import cookie from "@fastify/cookie";
import helmet from "@fastify/helmet";
import swagger from "@fastify/swagger";
import Fastify, { type FastifyInstance } from "fastify";
import { guard } from "../accounts";
import type { Database } from "../database";
import { type Context, LIMITS, notFound } from "../http";
import { sendError } from "./errors";
import { servePage } from "./page";
import { ROUTES } from "./routes";
import { validatorCompiler } from "./validate";

export interface AppOptions {
  db: Database;
  /** The folder of the built page. */
  page: string;
}

export async function buildApp({ db, page }: AppOptions): Promise<FastifyInstance> {
  const app = Fastify({
    logger: { stream: process.stderr, level: "error" },
    bodyLimit: LIMITS.bodyBytes,
    routerOptions: { maxParamLength: 200 },
  });
  const context: Context = { db, baseUrl: (request) => `${request.protocol}://${request.host}` };
  app.decorateRequest("caller", null);
  app.setValidatorCompiler(validatorCompiler());
  app.setErrorHandler(sendError);
  app.setNotFoundHandler(() => {
    throw notFound("route");
  });
  const directives = {
    defaultSrc: ["'self'"],
    baseUri: ["'none'"],
    formAction: ["'self'"],
    frameAncestors: ["'none'"],
    objectSrc: ["'none'"],
  };
  await app.register(helmet, { contentSecurityPolicy: { useDefaults: false, directives } });
  await app.register(cookie);
  await app.register(swagger, { openapi: { openapi: "3.1.0", info: { title: "outkeep-server", version: "1" } } });

  app.get("/health", async () => {
    await db.selectFrom("migrations").select("version").limit(1).execute();
    return { status: "ok" };
  });
  await app.register(
    async (api) => {
      api.addHook("onRequest", guard(db));
      for (const routes of ROUTES) routes(api, context);
    },
    { prefix: "/api/v1" },
  );
  await servePage(app, page);
  return app;
}
