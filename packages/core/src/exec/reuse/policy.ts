import { parseDuration } from "../../config";
import { OutkeepError, quoted, reasonOf } from "../../system";

/** One caller's terms for taking an earlier run's output. Times are in milliseconds. */
export interface Policy {
  ttl: number;
  /** Past this age the output is still taken, and the command is run in the background. */
  stale: number | undefined;
  refresh: boolean;
  keyEnv: readonly string[];
  keyFiles: readonly string[];
  /** "-" was among the files. */
  keysStdin: boolean;
}

interface Asked {
  ttl?: number | string;
  stale?: number | string;
  refresh?: boolean;
  keyEnv?: readonly string[];
  keyFiles?: readonly string[];
  tty?: boolean;
}

const STDIN = /^(-|\/dev\/stdin|\/dev\/fd\/0|\/proc\/self\/fd\/0)$/;

function refuse(message: string): never {
  throw new OutkeepError("BAD_INPUT", message);
}

function milliseconds(label: string, value: number | string): number {
  if (typeof value === "number") return value >= 0 ? value : refuse(`${label}: ${value} is not a duration`);
  try {
    return parseDuration(value);
  } catch (error) {
    return refuse(`${label}: ${reasonOf(error)}`);
  }
}

function listOf(label: string, list: readonly string[], form: RegExp, what: string): string[] {
  if (!Array.isArray(list)) refuse(`${label} must be a list`);
  for (const each of list) {
    if (typeof each !== "string" || !form.test(each)) refuse(`${label}: ${quoted(each)} is not ${what}`);
  }
  return [...new Set(list)].sort();
}

/** Undefined when no reuse is asked for. `label` gives an option's name as the caller wrote it. */
export function checkPolicy(asked: Asked, label: (option: keyof Asked) => string): Policy | undefined {
  if (asked.ttl === undefined) {
    const stray = (["stale", "refresh", "keyEnv", "keyFiles"] as const).find((it) => (asked[it] ?? false) !== false);
    return stray && refuse(`${label(stray)} needs ${label("ttl")}`);
  }
  const ttl = milliseconds(label("ttl"), asked.ttl);
  const stale = asked.stale === undefined ? undefined : milliseconds(label("stale"), asked.stale);
  if (stale !== undefined && stale >= ttl) {
    refuse(`${label("stale")} ${asked.stale} must be shorter than ${label("ttl")} ${asked.ttl}, the greatest age`);
  }
  if (stale !== undefined && asked.tty) {
    refuse(`${label("stale")} and ${label("tty")} cannot be used together: the background has no terminal`);
  }
  const keyEnv = listOf(label("keyEnv"), asked.keyEnv ?? [], /^[^=,\s\0]+$/, "the name of one variable");
  const files = listOf(label("keyFiles"), asked.keyFiles ?? [], /^[^\0]+$/, "a path");
  const keyFiles = files.filter((file) => !STDIN.test(file));
  return { ttl, stale, refresh: asked.refresh ?? false, keyEnv, keyFiles, keysStdin: keyFiles.length < files.length };
}
