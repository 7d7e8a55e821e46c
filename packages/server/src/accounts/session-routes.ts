// Signing in and out, joining by a link, and one's own account.
import { Type } from "@sinclair/typebox";
import type { FastifyReply } from "fastify";
import { exclusively } from "../database";
import { ApiError, type Caller, callerOf, Done, Nullable, type Routes, storable } from "../http";
import { limitGuess } from "./attempts";
import { identify } from "./identify";
import { findInvite, join } from "./invites";
import { hashPassword, isPassword } from "./passwords";
import { endSession, startSession } from "./sessions";
import { setPassword } from "./users";

const Text = Type.String({ maxLength: 1000 });
const Me = Type.Object({ name: Type.String(), admin: Type.Boolean(), teams: Type.Array(Type.String()) });
const Offer = Type.Object({ admin: Type.Boolean(), teams: Type.Array(Type.String()), user: Nullable(Type.String()) });

const me = ({ name, admin, teams }: Caller) => ({ name, admin, teams: teams.map((team) => team.name) });
const wrongPassword = () => new ApiError(401, "wrong_password", "wrong name or password");

export const sessionRoutes: Routes = (api, context) => {
  const { db } = context;
  const config = { access: "anyone" } as const;

  /** The id of the user with this name and password. */
  async function check(name: string, password: string, ip: string): Promise<number | undefined> {
    const users = db.selectFrom("users").select(["id", "password"]).where("disabled", "=", 0);
    const user = await users.where("name", "=", storable(name)).executeTakeFirst();
    return (await limitGuess(db, name, ip, () => isPassword(password, user?.password))) ? user?.id : undefined;
  }

  async function signIn(reply: FastifyReply, userId: number) {
    const caller = await identify(db, "session", await startSession(reply, context, userId));
    if (caller === null) throw wrongPassword();
    reply.request.caller = caller;
    return me(caller);
  }

  api.post(
    "/session",
    {
      config,
      schema: {
        summary: "Sign in, for a cookie",
        body: Type.Object({ name: Text, password: Text }),
        response: { 200: Me },
      },
    },
    async ({ body, ip }, reply) => {
      // A phone capitalises the first letter, and adds a space.
      const id = await check(body.name.trim().toLowerCase(), body.password, ip);
      if (id === undefined) throw wrongPassword();
      return signIn(reply, id);
    },
  );

  api.delete("/session", { config, schema: { summary: "Sign out", response: Done } }, async (_, reply) => {
    await endSession(reply, context);
    return {};
  });

  api.get("/me", { schema: { summary: "Who the caller is", response: { 200: Me } } }, async (request) =>
    me(callerOf(request)),
  );

  api.put(
    "/me/password",
    {
      schema: {
        summary: "Change one's password, which ends one's other sessions",
        body: Type.Object({ current: Text, password: Text }),
        response: Done,
      },
    },
    async (request) => {
      const { id, name, credential } = callerOf(request);
      // Not 401, which would tell a client that its session is over.
      if ((await check(name, request.body.current, request.ip)) === undefined) {
        throw new ApiError(400, "wrong_password", "the current password is wrong");
      }
      const hash = await hashPassword(request.body.password);
      await exclusively(db, (transaction) => setPassword(transaction, id, hash, credential.hash));
      return {};
    },
  );

  api.post(
    "/join/check",
    { config, schema: { summary: "What a link offers", body: Type.Object({ code: Text }), response: { 200: Offer } } },
    async ({ body }) => {
      const { admin, teams, user } = await findInvite(db, body.code);
      return { admin, teams: teams.map((team) => team.name), user };
    },
  );

  api.post(
    "/join",
    {
      config,
      schema: {
        summary: "Use a link, and sign in",
        body: Type.Object({ code: Text, name: Type.Optional(Text), password: Text }),
        response: { 200: Me },
      },
    },
    async ({ body }, reply) => signIn(reply, await join(db, body.code, body.name ?? "", body.password)),
  );
};
