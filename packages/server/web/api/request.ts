/** A refusal by the server, or with status 0 no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Announces each 401, so that the session can find out whether it has ended. */
export const refusals = new EventTarget();

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

async function errorOf(response: Response): Promise<ApiError> {
  // A proxy in front of the server answers in a form of its own.
  const body: { error?: { code?: string; message?: string } } | null = await response.json().catch(() => null);
  const { code = "unknown", message = `the server answered with status ${response.status}` } = body?.error ?? {};
  return new ApiError(response.status, code, message);
}

export async function send(method: Method, path: string, body?: object, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(`/api/v1${path}`, {
    method,
    signal,
    // No form on another site can send X-Outkeep.
    headers: { "X-Outkeep": "1", ...(body && { "Content-Type": "application/json" }) },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(0, "unreachable", "the server cannot be reached");
  });
  if (response.ok) return response;
  if (response.status === 401 && path !== "/me") refusals.dispatchEvent(new Event("refused"));
  throw await errorOf(response);
}

export async function ask<Answer>(...request: Parameters<typeof send>): Promise<Answer> {
  return (await send(...request)).json();
}

export const hasStatus = (error: unknown, ...statuses: number[]): boolean =>
  error instanceof ApiError && statuses.includes(error.status);

/** The server's messages are made to follow a program's name in a terminal. */
export function sentenceOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.charAt(0).toUpperCase() + message.slice(1) + (/[.?!]$/.test(message) ? "" : ".");
}
