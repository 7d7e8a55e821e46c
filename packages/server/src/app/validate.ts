import { Ajv } from "ajv";
import formats from "ajv-formats";
import type { FastifySchemaCompiler } from "fastify";

/** Fastify's own validator converts types in a body too, where it would take null for "" and "5" for 5. */
export function validatorCompiler(): FastifySchemaCompiler<object> {
  const validator = (coerceTypes: boolean) => formats(new Ajv({ coerceTypes, useDefaults: true, strict: false }));
  const [forBody, forUrl] = [validator(false), validator(true)];
  return ({ schema, httpPart }) => (httpPart === "body" ? forBody : forUrl).compile(schema);
}
