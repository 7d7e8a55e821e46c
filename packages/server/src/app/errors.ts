import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { ApiError, badRequest, tooLarge } from "../http";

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
  const refusal = refusalFor(error, request);
  if (refusal === undefined) request.log.error({ err: error }, "request failed");
  const { status, code, message } = refusal ?? new ApiError(500, "internal", "the server failed, and its log says why");
  reply.code(status).send({ error: { code, message } });
}
