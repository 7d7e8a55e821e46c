import { Type } from "@sinclair/typebox";
import { LIMITS, type Routes } from "../http";

const Info = Type.Object({
  name: Type.String(),
  api: Type.Integer(),
  limits: Type.Record(Type.String(), Type.Integer()),
});

export const aboutRoutes: Routes = (api) => {
  const config = { access: "anyone" } as const;

  api.get(
    "/info",
    { config, schema: { summary: "What this server is, and its limits", response: { 200: Info } } },
    async () => ({
      name: "outkeep-server",
      api: 1,
      limits: LIMITS,
    }),
  );

  api.get("/openapi.json", { config, schema: { summary: "This document" } }, async () => api.swagger());
};
