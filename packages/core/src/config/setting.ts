import { OutkeepError, quoted } from "../system";
import { formatSize, parseDuration, parseSize } from "./units";

/** One key of the config file. */
export interface Setting<T> {
  readonly fallback: T;
  /** Throws an OutkeepError that names the bad value. */
  parse(value: unknown): T;
  /** The value as `outkeep config` prints it. JSON when absent. */
  show?(value: T): string;
  /** Combines the user's value with a project's, so that no more is recorded. Without it a project has no say. */
  narrow?(user: T, project: T): T;
}

export function refuse(value: unknown, wanted: string): never {
  throw new OutkeepError("BAD_INPUT", `${quoted(value)} is not ${wanted}`);
}

export function size(fallback: string): Setting<number> {
  return { fallback: parseSize(fallback), parse: parseSize, show: formatSize };
}

export function duration(fallback: string): Setting<number> {
  const show = (value: number): string => (value % 86_400_000 === 0 ? `${value / 86_400_000}d` : `${value / 1000}s`);
  return { fallback: parseDuration(fallback), parse: parseDuration, show };
}

export function count(fallback: number): Setting<number> {
  const parse = (value: unknown): number =>
    (typeof value === "number" || typeof value === "string") && /^0*[1-9]\d*$/.test(String(value).trim())
      ? Number(value)
      : refuse(value, "a whole number above 0");
  return { fallback, parse };
}

export function flag(fallback: boolean): Setting<boolean> {
  const parse = (value: unknown): boolean => {
    const word = typeof value === "object" ? "" : String(value).trim().toLowerCase();
    if (["true", "yes", "on"].includes(word)) return true;
    return ["false", "no", "off"].includes(word) ? false : refuse(value, "true or false");
  };
  return { fallback, parse };
}

/** A list of strings. One string is read as a list with commas. */
export function list(fallback: readonly string[]): Setting<readonly string[]> {
  const parse = (value: unknown): string[] => {
    const items: unknown = typeof value === "string" ? value.split(",") : value;
    if (!Array.isArray(items)) return refuse(value, "a list");
    return items
      .map((item: unknown) => (typeof item === "string" ? item.trim() : refuse(item, "text")))
      .filter(Boolean);
  };
  return { fallback, parse };
}
