// The parts from which a stored JSON file's checks are made.

export type Check = (value: unknown) => boolean;

export const isText = (value: unknown): value is string => typeof value === "string";
export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export function field(value: unknown, key: string): unknown {
  return (value as Record<string, unknown> | null | undefined)?.[key];
}

export function orNull(check: Check): Check {
  return (value) => value === null || check(value);
}

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function shaped(checks: Record<string, Check>): Check {
  const pairs = Object.entries(checks);
  return (value) => pairs.every(([key, check]) => check(field(value, key)));
}

export function isWithin(least: number, most: number): Check {
  return (value) => isCount(value) && value >= least && value <= most;
}
