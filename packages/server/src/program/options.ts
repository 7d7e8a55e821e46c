import { parseArgs } from "node:util";
import { didYouMean, quoted } from "@outkeep/core/system";

export const DEFAULT_HOST = "127.0.0.1";
export const DEFAULT_PORT = "7407";

export const OPTIONS = {
  data: {
    type: "string",
    value: "DIR",
    help: "the folder of the SQLite database (default ~/.local/share/outkeep-server)",
  },
  database: { type: "string", value: "URL", help: "use PostgreSQL: postgres://USER:PASSWORD@HOST/NAME" },
  host: { type: "string", value: "ADDRESS", help: `where to listen (default ${DEFAULT_HOST}, this machine only)` },
  port: { type: "string", value: "N", help: `the port (default ${DEFAULT_PORT}); 0 picks a free one` },
  url: { type: "string", value: "URL", help: "where people reach the server, as the start of its links" },
  "trust-proxy": {
    type: "string",
    value: "LIST",
    help: "believe these proxies about a client's address: loopback, addresses or ranges",
  },
  "log-level": { type: "string", value: "LEVEL", help: "info (default), warn, error or silent" },
  team: {
    type: "string",
    multiple: true,
    value: "TEAM",
    help: "join this team, which is made if it is new; may be repeated",
  },
  admin: { type: "boolean", help: "as an administrator" },
  label: { type: "string", value: "TEXT", help: "what the token is for" },
  help: { type: "boolean", short: "h", help: "show this" },
  version: { type: "boolean", help: "show the version" },
} as const;

export type OptionName = keyof typeof OPTIONS;

/** A mistake in the command line. The exit code is 2. */
export class UsageError extends Error {}

export function parseOptions(args: string[]) {
  // parseArgs's own messages take several lines, and suggest nothing.
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const known = Object.keys(OPTIONS).map((name) => `--${name}`);
    if (!known.includes(`--${token.name}`))
      throw new UsageError(`unknown option ${token.rawName}${didYouMean(token.rawName, known)}`);
    const option = OPTIONS[token.name as OptionName];
    if (option.type === "boolean") {
      if (token.value !== undefined) throw new UsageError(`${token.rawName} takes no value`);
    } else if (!token.value || (!token.inlineValue && token.value.startsWith("-"))) {
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${option.value}`);
    }
  }
  return parseArgs({ args, options: OPTIONS, allowPositionals: true });
}

export type Options = ReturnType<typeof parseOptions>["values"];

/** The origin that --url or its variable gives. */
export function publicUrl(options: Options): string | undefined {
  const given = options.url ?? (process.env.OUTKEEP_SERVER_URL || undefined);
  if (given === undefined) return undefined;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url !== undefined && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new UsageError(`--url needs a host with no path, such as https://outkeep.example.org, not ${quoted(given)}`);
}
