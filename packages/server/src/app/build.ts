import cookie from "@fastify/cookie";
import { Type } from "@sinclair/typebox";
import Fastify, { type FastifyInstance, LogController } from "fastify";
import { guard } from "../accounts";
import type { Database } from "../database";
import { badRequest, type Context, LIMITS, notFound } from "../http";
import { sendError, unavailable } from "./errors";
import { addSecurityHeaders } from "./headers";
import { loggerOptions, logRequests } from "./log";
import { describeRoutes } from "./openapi";
import { servePage } from "./page";
import { ROUTES } from "./routes";
import { validatorCompiler } from "./validate";

export interface AppOptions {
  db: Database;
  /** The folder of the built page. */
  page: string;
  /** Where people reach the server. Without it, links start as the request did. */
  url?: string;
  /** The addresses whose X-Forwarded headers are believed. */
  trustProxy?: string;
  logLevel: string;
}

/** How long a client may take to send one request. */
const REQUEST_TIMEOUT_MS = 5 * 60_000;

function addHealth(app: FastifyInstance, db: Database): void {
  const schema = { summary: "Whether the database answers", response: { 200: Type.Object({ status: Type.String() }) } };
  app.get("/health", { config: { access: "anyone" }, schema }, async (request) => {
    try {
      await db.selectFrom("migrations").select("version").limit(1).execute();
    } catch (err) {
      request.log.error({ err }, "the database does not answer");
      throw unavailable();
    }
    return { status: "ok" };
  });
}

export async function buildApp({ db, page, url, trustProxy, logLevel }: AppOptions): Promise<FastifyInstance> {
  const app = Fastify({
    logger: loggerOptions(logLevel),
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy,
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: 200 },
    frameworkErrors: sendError,
    // A request that arrives during a stop is still served.
    return503OnClosing: false,
  });
  const context: Context = { db, baseUrl: (request) => url ?? `${request.protocol}://${request.host}` };
  app.decorateRequest("caller", null);
  app.setValidatorCompiler(validatorCompiler());
  app.setErrorHandler(sendError);
  // A form on another site can send this type without asking first.
  app.removeContentTypeParser("text/plain");
  logRequests(app, trustProxy !== undefined);
  await addSecurityHeaders(app, url?.startsWith("https:") ?? false);
  app.addHook("onRequest", async (request) => {
    if (request.url.includes("%00")) throw badRequest("a URL cannot hold a NUL character");
    if (request.is404) throw notFound("route");
  });
  app.setNotFoundHandler(() => {
    throw notFound("file");
  });
  await app.register(cookie);
  await describeRoutes(app);

  addHealth(app, db);
  await app.register(
    async (api) => {
      api.addHook("onRequest", guard(context));
      for (const routes of ROUTES) routes(api, context);
    },
    { prefix: "/api/v1" },
  );
  await servePage(app, page);
  return app;
}
