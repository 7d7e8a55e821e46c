// A browser's sign-in: a random secret in a cookie, whose hash is in the database.
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Context } from "../http";
import { hashOf, newSecret } from "./secrets";

const LIFE_SECONDS = 30 * 24 * 3600;

/** Over HTTPS, the name's prefix keeps a neighbouring subdomain from planting a cookie of its own. */
function cookieFor(request: FastifyRequest, { baseUrl }: Context) {
  const secure = baseUrl(request).startsWith("https:");
  const options = { path: "/", httpOnly: true, sameSite: "strict", secure } as const;
  return { name: `${secure ? "__Host-" : ""}outkeep_session`, options };
}

export const sessionOf = (request: FastifyRequest, context: Context) =>
  request.cookies[cookieFor(request, context).name];

export async function startSession(reply: FastifyReply, context: Context, userId: number): Promise<string> {
  const secret = newSecret();
  const expires = Date.now() + LIFE_SECONDS * 1000;
  await context.db
    .insertInto("sessions")
    .values({ hash: hashOf(secret), user_id: userId, expires })
    .execute();
  const { name, options } = cookieFor(reply.request, context);
  reply.setCookie(name, secret, { ...options, maxAge: LIFE_SECONDS });
  return secret;
}

export async function endSession(reply: FastifyReply, context: Context): Promise<void> {
  const secret = sessionOf(reply.request, context);
  if (secret !== undefined) await context.db.deleteFrom("sessions").where("hash", "=", hashOf(secret)).execute();
  const { name, options } = cookieFor(reply.request, context);
  reply.clearCookie(name, options);
}
