// What every route stands on: its types, its caller, refusals and limits.

export { type Caller, callerOf } from "./caller";
export { ApiError, badRequest, conflict, notFound, tooLarge } from "./errors";
export { LIMITS } from "./limits";
export type { Api, Context, Routes } from "./routes";
export { Done, ErrorBody, NAME_PATTERN, Name, Nullable } from "./schemas";
export { isStorable, storable } from "./text";
