import { OutkeepError, quoted } from "../system";

const SIZE_UNITS = ["B", "KiB", "MiB", "GiB", "TiB"];
const DAY = 86_400_000;
const DURATION_UNITS: readonly (readonly [RegExp, number])[] = [
  [/^ms$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
  [/^(y|years?)$/, 365 * DAY],
];

function split(value: unknown): { amount: number; unit: string } | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const match = /^(\d+(?:\.\d+)?)\s*([a-z]*)$/.exec(String(value).trim().toLowerCase());
  return match ? { amount: Number(match[1]), unit: match[2] ?? "" } : undefined;
}

/** Bytes from 1048576, "10M", "10 mb" or "1.5GiB". Every unit is a power of 1024. */
export function parseSize(value: unknown): number {
  const parts = split(value);
  const unit = parts && /^(?:([kmgt])(?:i?b)?|b|bytes?|)$/.exec(parts.unit);
  const bytes = parts && unit ? Math.floor(parts.amount * 1024 ** " kmgt".indexOf(unit[1] ?? " ")) : 0;
  if (bytes >= 1 && Number.isSafeInteger(bytes)) return bytes;
  throw new OutkeepError("BAD_INPUT", `${quoted(value)} is not a size (try 500K, 10M or 4G)`);
}

/** Milliseconds from "90s", "2h" or "30 days". */
export function parseDuration(value: unknown): number {
  const parts = split(value);
  const scale = parts && DURATION_UNITS.find(([pattern]) => pattern.test(parts.unit))?.[1];
  if (parts && scale && parts.amount * scale <= Number.MAX_SAFE_INTEGER) return parts.amount * scale;
  throw new OutkeepError("BAD_INPUT", `${quoted(value)} is not a duration (try 90s, 2h or 30d)`);
}

export function formatSize(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), SIZE_UNITS.length - 1);
  const amount = bytes / 1024 ** power;
  return `${Number(amount.toFixed(amount < 10 ? 1 : 0))} ${SIZE_UNITS[power]}`;
}
