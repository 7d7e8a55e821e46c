import { didYouMean, OutkeepError, quoted } from "../system";
import type { Setting } from "./setting";
import { parseDuration } from "./units";

export interface EmailNotifier {
  type: "email";
  to: string | string[];
  from?: string;
  /** smtp://host:587 or smtps://host. Without it, sendmail is used. */
  smtp?: string;
  user?: string;
  password?: string;
  sendmail?: string;
}

export interface WebhookNotifier {
  type: "webhook";
  url: string;
  method?: string;
  headers?: Record<string, unknown>;
  user?: string;
  password?: string;
  format?: "json" | "form" | "text";
  body?: string | Record<string, unknown>;
  /** What `{to}` is without --notify-to. */
  to?: string;
  /** Whose markup the body's text must be kept out of. Default: told from the url and the body. */
  chat?: "slack" | "discord" | "none";
}

export interface CommandNotifier {
  type: "command";
  /** A shell line, or a program and its arguments. */
  command: string | string[];
}

/** One entry of the `notifiers` setting. `timeout` is in milliseconds. */
export type Notifier = ({ type: "desktop" } | EmailNotifier | WebhookNotifier | CommandNotifier) & { timeout?: number };

/** For each type its keys, and the kinds of value that each takes. The first key is required. */
const KEYS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  desktop: {},
  email: { to: "text or a list", from: "text", smtp: "text", user: "text", password: "text", sendmail: "text" },
  webhook: {
    ...{ url: "text", method: "text", headers: "a table", user: "text", password: "text" },
    ...{ format: "json, form or text", body: "text or a table", to: "text", chat: "slack, discord or none" },
  },
  command: { command: "text or a list" },
};

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 && value.every((item) => typeof item === "string") ? "a list" : "?";
  return typeof value === "string" ? "text" : typeof value === "object" && value !== null ? "a table" : "?";
}

/** A message never holds a value, which may be a secret. */
function parseNotifier(name: string, value: unknown): Notifier {
  const refuse = (why: string): never => {
    throw new OutkeepError("BAD_INPUT", `${name}: ${why}`);
  };
  if (kindOf(value) !== "a table") refuse("it must hold keys and values");
  const { type = name, timeout, ...rest } = value as Record<string, unknown>;
  const keys = typeof type === "string" && Object.hasOwn(KEYS, type) ? KEYS[type] : undefined;
  if (keys === undefined) return refuse(`its type must be one of ${Object.keys(KEYS).join(", ")}`);
  const [required] = Object.keys(keys);
  for (const [key, item] of Object.entries(rest)) {
    const wanted = Object.hasOwn(keys, key) ? keys[key] : undefined;
    if (wanted === undefined) refuse(`no key ${quoted(key)}${didYouMean(key, [...Object.keys(keys), "timeout"])}`);
    const isChoice = key === "format" || key === "chat";
    const isRight = isChoice ? wanted?.split(/, | or /).includes(item as string) : wanted?.includes(kindOf(item));
    if (!isRight) refuse(`${key} must be ${wanted}`);
  }
  if (required !== undefined && !rest[required]) refuse(`it needs ${quoted(required)}`);
  return { ...rest, type, ...(timeout !== undefined && { timeout: parseDuration(timeout) }) } as Notifier;
}

/** It has no `narrow`, so no project can name a place to which output is sent. */
export const notifiers: Setting<Readonly<Record<string, Notifier>>> = {
  fallback: { desktop: { type: "desktop" } },
  parse(value) {
    if (kindOf(value) !== "a table")
      throw new OutkeepError("BAD_INPUT", "it must hold a table for each notifier's name");
    const parsed = Object.entries(value as object).map(([name, each]) => [name, parseNotifier(name, each)]);
    return { ...notifiers.fallback, ...Object.fromEntries(parsed) };
  },
  // Addresses, headers and commands all may hold secrets.
  show: (value) =>
    Object.entries(value)
      .map(([name, { type }]) => (name === type ? name : `${name} (${type})`))
      .join(", "),
};
