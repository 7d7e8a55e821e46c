import swagger from "@fastify/swagger";
import type { FastifyInstance } from "fastify";
import { version } from "../../package.json";
import { ErrorBody } from "../http";

/** Collects the schemas of the routes that are added afterwards. */
export async function describeRoutes(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "outkeep-server", version },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
    },
    transform({ schema, url, route }) {
      const { access } = route.config ?? {};
      const security = access === "anyone" ? [] : [{ token: [] }];
      const response = {
        200: {},
        ...(schema?.response as object),
        default: { ...ErrorBody, description: "A refusal" },
      };
      const description = access === "admin" ? { description: "For administrators." } : {};
      return { url, schema: { ...description, ...schema, security, response } };
    },
  });
}
