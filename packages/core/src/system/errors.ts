/** What went wrong, for programs to branch on. */
export type ErrorCode =
  | "BAD_INPUT"
  | "BAD_CONFIG"
  | "NO_CAPTURE"
  | "NOT_SAVED"
  | "DAMAGED"
  | "STORE_UNUSABLE"
  | "UNAVAILABLE"
  | "COMMAND_FAILED";

/** Every error that outkeep raises on purpose. The message is one line and names the cause. */
export class OutkeepError extends Error {
  override readonly name: string = "OutkeepError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The `code` of a system error, such as "ENOENT". */
export function errnoOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** Stands for the home folder of a user who has none, as in a container. Nothing is in it, and nothing can be made there. */
export const NO_HOME = "/dev/null/no-home";

/** Any error as one line for a person: "no space left on device (/some/path)". */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const system = /^E[A-Z0-9]+: ([^,]+)/.exec(error.message)?.[1];
  const path = (error as NodeJS.ErrnoException).path;
  if (path?.startsWith(NO_HOME)) return "this user has no home folder; set HOME, or OUTKEEP_DIR for the store";
  if (system !== undefined) return path === undefined ? system : `${system} (${path})`;
  return error.message.split("\n", 1)[0] ?? "";
}

/** A value as a message quotes it: short, even when YAML's aliases have made it endless. */
export function quoted(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "a table";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}

/** Runs a step whose failure changes nothing for the caller. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

/** Runs a step on a file that may rightly be absent. Any other failure is thrown. */
export function ifPresent<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (errnoOf(error) === "ENOENT" || errnoOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}
