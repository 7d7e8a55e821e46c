import { Type } from "@sinclair/typebox";
import { callerOf, Done, Nullable, notFound, type Routes } from "../http";
import { addToken, listTokens, revokeToken } from "./tokens";

const named = { id: Type.String(), label: Type.String() };
const Tokens = Type.Object({
  tokens: Type.Array(Type.Object({ ...named, created: Type.String(), lastUsed: Nullable(Type.String()) })),
});
const NewToken = Type.Object({ ...named, token: Type.String() });

export const tokenRoutes: Routes = (api, { db }) => {
  api.get("/tokens", { schema: { summary: "The caller's tokens", response: { 200: Tokens } } }, async (request) => ({
    tokens: await listTokens(db, callerOf(request).id),
  }));

  api.post(
    "/tokens",
    {
      schema: {
        summary: "Make a token, which is shown only now",
        body: Type.Object({ label: Type.String() }),
        response: { 200: NewToken },
      },
    },
    (request) => addToken(db, callerOf(request).id, request.body.label),
  );

  api.delete(
    "/tokens/:id",
    {
      schema: {
        summary: "Revoke a token; `current` is the one sent",
        params: Type.Object({ id: Type.String() }),
        response: Done,
      },
    },
    async (request) => {
      const { id: userId, credential } = callerOf(request);
      const { id } = request.params;
      const revoked =
        id === "current" ? revokeToken(db, userId, "hash", credential.hash) : revokeToken(db, userId, "id", id);
      if (!(await revoked)) throw notFound("token");
      return {};
    },
  );
};
