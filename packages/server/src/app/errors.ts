import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { ApiError, badRequest, tooLarge } from "../http";

/** A broken connection, PostgreSQL's classes for a lost connection and a shutdown, and a SQLite that stays locked. */
const OUTAGE_CODE = /^(ECONN|ENOTFOUND|ETIMEDOUT|EPIPE|08...$|57P|SQLITE_BUSY)/;
/** pg gives these no code. */
const OUTAGE_MESSAGE = /^(Connection terminated|Client has encountered a connection error|timeout exceeded when)/;

const isOutage = ({ code = "", message, syscall }: NodeJS.ErrnoException) =>
  syscall === "connect" || OUTAGE_CODE.test(code) || OUTAGE_MESSAGE.test(message);

export const unavailable = () => new ApiError(503, "unavailable", "the server cannot reach its database; try again");

function refusalFor(error: FastifyError, request: FastifyRequest): ApiError | undefined {
  if (error instanceof ApiError) return error;
  const status = error.statusCode ?? 500;
  if (status === 413)
    return tooLarge(`the request's body is over the limit of ${request.routeOptions.bodyLimit} bytes`);
  if (status === 415) return badRequest("send the body as application/json");
  return status < 500 ? badRequest(error.message) : undefined;
}

/** Gives every failure the same shape. What went wrong inside the server goes to the log only. */
export function sendError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  let refusal = refusalFor(error, request);
  if (refusal === undefined) {
    request.log.error({ err: error }, "request failed");
    refusal = isOutage(error)
      ? unavailable()
      : new ApiError(500, "internal", "the server failed, and its log says why");
  }
  const { status, code, message, headers } = refusal;
  // Fastify would hang up on a body that is too large, and a client that is still sending would never read why.
  reply.removeHeader("connection");
  reply.code(status).headers(headers).type("application/json").send({ error: { code, message } });
}
