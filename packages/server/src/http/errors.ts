/** A refusal whose message is meant for the caller. It is sent as `{ error: { code, message } }`. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

export const badRequest = (message: string) => new ApiError(400, "bad_request", message);

/** For what does not exist, and equally for what the caller may not see. */
export const notFound = (what: string) => new ApiError(404, "not_found", `no such ${what}`);

export const conflict = (message: string) => new ApiError(409, "conflict", message);

export const tooLarge = (message: string) => new ApiError(413, "too_large", message);
