import type { FastifyRequest } from "fastify";
import { ApiError, type Context, callerOf } from "../http";
import { identify } from "./identify";
import { sessionOf } from "./sessions";

/** Browsers set both headers themselves, though the first only for HTTPS and loopback. Other programs send neither. */
function isFromElsewhere(request: FastifyRequest, baseUrl: string): boolean {
  const { origin, "sec-fetch-site": site } = request.headers;
  if (site !== undefined) return site !== "same-origin";
  return origin !== undefined && origin !== baseUrl && origin !== `${request.protocol}://${request.host}`;
}

/** A browser adds the cookie to a request that another site makes, but lets no other site add a header. */
function refuseCrossSite(request: FastifyRequest, baseUrl: string): void {
  if (request.method === "GET" || request.method === "HEAD") return;
  if (isFromElsewhere(request, baseUrl))
    throw new ApiError(403, "cross_site", "a request from another site is refused");
  if (request.caller !== null && request.headers["x-outkeep"] !== "1") {
    throw new ApiError(403, "cross_site", "with a session's cookie, send the header X-Outkeep: 1");
  }
}

/** A hook that finds the caller, and refuses before any of the body is read. */
export const guard = (context: Context) => async (request: FastifyRequest) => {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
  if (token === undefined) {
    const session = sessionOf(request, context);
    if (session !== undefined) request.caller = await identify(context.db, "session", session);
    refuseCrossSite(request, context.baseUrl(request));
  } else request.caller = await identify(context.db, "token", token);

  const { access } = request.routeOptions.config;
  if (access === "anyone") return;
  const caller = callerOf(request);
  if (access === "admin" && !caller.admin) throw new ApiError(403, "forbidden", "only an administrator can do that");
};
