import type { FastifyRequest } from "fastify";
import { ApiError } from "./errors";

/** Who sent a request. */
export interface Caller {
  id: number;
  name: string;
  admin: boolean;
  /** By name. */
  teams: { id: number; name: string }[];
  teamIds: number[];
  /** What proved it, with the hash of its secret. */
  credential: { kind: "token" | "session"; hash: string };
}

declare module "fastify" {
  interface FastifyRequest {
    /** Null for nobody, whom only a route with `access: "anyone"` meets. */
    caller: Caller | null;
  }
  interface FastifyContextConfig {
    /** Without this, a route of the API needs a user. */
    access?: "anyone" | "admin";
  }
}

export function callerOf(request: FastifyRequest): Caller {
  if (request.caller === null) throw new ApiError(401, "unauthorized", "sign in, or send a valid token");
  return request.caller;
}
