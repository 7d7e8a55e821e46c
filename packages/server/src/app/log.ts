// One line of JSON a request. It names the route and never the URL, which may hold a share's id or someone's search.
import type { FastifyInstance } from "fastify";

export const loggerOptions = (level: string) => ({
  level,
  stream: process.stderr,
  formatters: { level: (label: string) => ({ level: label }) },
  timestamp: () => `,"time":"${new Date().toISOString()}"`,
  serializers: {
    req: ({ method }: { method: string }) => ({ method }),
    // A database's error has other fields, which quote the row.
    err: ({ name, code, message, stack = "" }: Error & { code?: string }) => ({ type: name, code, message, stack }),
  },
});

export function logRequests(app: FastifyInstance, trustsProxy: boolean): void {
  let shouldWarn = !trustsProxy;
  app.addHook("onResponse", async ({ log, method, routeOptions, caller, ip, headers }, reply) => {
    const ms = Math.round(reply.elapsedTime);
    log.info({ method, route: routeOptions.url, status: reply.statusCode, ms, user: caller?.name, ip }, "request");
    if (shouldWarn && headers["x-forwarded-for"] !== undefined) {
      shouldWarn = false;
      log.warn(
        "a request came through a proxy; without --trust-proxy, all its clients share one limit on sign-in attempts",
      );
    }
  });
}
