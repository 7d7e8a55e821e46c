import { randomBytes } from "node:crypto";
import { Type } from "@sinclair/typebox";
import type { FastifyRequest } from "fastify";
import { audienceFor, isVisibleTo, onlyColours } from "../commands";
import type { Database } from "../database";
import { callerOf, LIMITS, notFound, type Routes, tooLarge } from "../http";
import { expiryOf } from "./expiry";
import { Capture, Link, ListedShare, NewShare, Share } from "./schemas";

const params = Type.Object({ id: Type.String() });
const CREATE = { summary: "Share one capture", body: NewShare, response: { 200: Link } };
const LIST = { summary: "One's own shares", response: { 200: Type.Object({ shares: Type.Array(ListedShare) }) } };
const READ = { summary: "A share. A public one needs no account", params, response: { 200: Share } };

const iso = (time: number): string => new Date(time).toISOString();

const liveShares = (db: Database) =>
  db
    .selectFrom("shares")
    .innerJoin("users", "users.id", "shares.owner_id")
    .leftJoin("teams", "teams.id", "shares.audience")
    .select([
      "shares.id",
      "users.name as owner",
      "teams.name as team",
      "public",
      "shares.created",
      "expires",
      "capture",
    ])
    .where((eb) => eb.or([eb("expires", "is", null), eb("expires", ">", Date.now())]));

type Row = Awaited<ReturnType<ReturnType<typeof liveShares>["executeTakeFirstOrThrow"]>>;

export const shareRoutes: Routes = (api, { db, baseUrl }) => {
  const linkOf = (request: FastifyRequest, id: string, expires: number | null) => ({
    id,
    url: `${baseUrl(request)}/s/${id}`,
    expires: expires === null ? null : iso(expires),
  });
  const shown = (request: FastifyRequest, row: Row) => ({
    ...row,
    ...linkOf(request, row.id, row.expires),
    public: row.public === 1,
    created: iso(row.created),
    capture: JSON.parse(row.capture) as Capture,
  });

  api.post("/shares", { schema: CREATE }, async (request) => {
    const { team, public: isPublic, expiresInSeconds, capture, text } = request.body;
    if (Buffer.byteLength(text) > LIMITS.shareBytes)
      throw tooLarge(`a share can have at most ${LIMITS.shareBytes} bytes of text`);
    const caller = callerOf(request);
    const created = Date.now();
    const share = {
      ...{ id: randomBytes(16).toString("hex"), owner_id: caller.id, audience: audienceFor(caller, team) },
      ...{ public: Number(isPublic), created, expires: expiryOf(created, isPublic, expiresInSeconds) },
      ...{ capture: JSON.stringify(capture, Object.keys(Capture.properties)), text: onlyColours(text) },
    };
    await db.insertInto("shares").values(share).execute();
    return linkOf(request, share.id, share.expires);
  });

  api.get("/shares", { schema: LIST }, async (request) => {
    const own = liveShares(db).where("owner_id", "=", callerOf(request).id);
    return { shares: (await own.orderBy("shares.created", "desc").execute()).map((row) => shown(request, row)) };
  });

  api.get("/shares/:id", { schema: READ, config: { access: "anyone" } }, async (request) => {
    const { caller } = request;
    const row = await liveShares(db)
      .select("text")
      .where("shares.id", "=", request.params.id)
      .where((eb) => eb.or([eb("public", "=", 1), ...(caller ? [isVisibleTo(caller, "shares")] : [])]))
      .executeTakeFirst();
    if (row === undefined) throw notFound("share");
    return { ...shown(request, row), text: row.text };
  });

  api.delete("/shares/:id", { schema: { summary: "Delete one's own share", params } }, async (request, reply) => {
    const { numDeletedRows } = await db
      .deleteFrom("shares")
      .where("id", "=", request.params.id)
      .where("owner_id", "=", callerOf(request).id)
      .executeTakeFirstOrThrow();
    if (numDeletedRows === 0n) throw notFound("share");
    return reply.code(204).send();
  });
};
