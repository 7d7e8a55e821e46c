import type { FastifyRequest } from "fastify";
import type { Database } from "../database";
import { ApiError, callerOf } from "../http";
import { identify } from "./identify";

const SESSION_COOKIE = "outkeep_session";

/** A hook that finds the caller, and refuses before any of the body is read. */
export const guard = (db: Database) => async (request: FastifyRequest) => {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
  const session = request.cookies[SESSION_COOKIE];
  if (token !== undefined) request.caller = await identify(db, "token", token);
  else if (session !== undefined) request.caller = await identify(db, "session", session);

  const { access } = request.routeOptions.config;
  if (access === "anyone") return;
  const caller = callerOf(request);
  if (access === "admin" && !caller.admin) throw new ApiError(403, "forbidden", "only an administrator can do that");
};
