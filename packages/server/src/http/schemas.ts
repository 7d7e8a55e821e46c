import { type TSchema, Type } from "@sinclair/typebox";

export const NAME_PATTERN = /^[a-z0-9][a-z0-9._-]{0,38}$/;

/** The name of a user or a team. */
export const Name = Type.String({ pattern: NAME_PATTERN.source });

export const Nullable = <T extends TSchema>(schema: T) => Type.Union([schema, Type.Null()]);

export const ErrorBody = Type.Object({ error: Type.Object({ code: Type.String(), message: Type.String() }) });

/** The responses of a route that has nothing to tell but that it worked. */
export const Done = { 200: Type.Object({}) };
