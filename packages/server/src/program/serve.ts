import { type AddressInfo, isIP } from "node:net";
import { join } from "node:path";
import { errnoOf, quoted, reasonOf } from "@outkeep/core/system";
import type { FastifyInstance } from "fastify";
import { firstAdminLink, removeExpired } from "../accounts";
import { type Database, setFact } from "../database";
import { removeExpiredShares } from "../shares";
import type { Command } from "./command";
import { nameOf, withDatabase } from "./location";
import { DEFAULT_HOST, DEFAULT_PORT, type Options, publicUrl, UsageError } from "./options";

const TIDY_MS = 10 * 60_000;
const LEVELS = ["info", "warn", "error", "silent"];
const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: "the port is taken; choose another with --port",
  EACCES: "this user may not use that port; choose another with --port",
  EADDRNOTAVAIL: "this machine does not have that address",
  ENOTFOUND: "no such host",
};

function settingsOf(options: Options) {
  const {
    host = DEFAULT_HOST,
    port = DEFAULT_PORT,
    "log-level": logLevel = "info",
    "trust-proxy": trustProxy,
  } = options;
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new UsageError(`--port needs a number up to 65535, not ${quoted(port)}`);
  if (!LEVELS.includes(logLevel))
    throw new UsageError(`--log-level is one of ${LEVELS.join(", ")}, not ${quoted(logLevel)}`);
  const stray = trustProxy
    ?.split(",")
    .find((entry) => entry.trim() !== "loopback" && !isIP(entry.trim().replace(/\/\d+$/, "")));
  if (stray !== undefined)
    throw new UsageError(`--trust-proxy takes loopback, addresses and ranges, not ${quoted(stray)}`);
  return { host, port: Number(port), logLevel, trustProxy, url: publicUrl(options) };
}

/** Gives the URL at which this machine reaches the server. */
async function listen(app: FastifyInstance, host: string, port: number, isBehindTls: boolean): Promise<string> {
  await app.ready();
  await app.listen({ host, port }).catch((error) => {
    throw new Error(`cannot listen on ${host} port ${port}: ${LISTEN_FAULTS[errnoOf(error) ?? ""] ?? reasonOf(error)}`);
  });
  const bound = app.server.address() as AddressInfo;
  if (!isBehindTls && !/^(127\.|::1$)/.test(bound.address)) {
    app.log.warn("other machines can connect, and nothing is encrypted; put a TLS proxy in front, and give its --url");
  }
  const address = ["0.0.0.0", "::"].includes(bound.address) ? DEFAULT_HOST : bound.address;
  return `http://${address.includes(":") ? `[${address}]` : address}:${bound.port}`;
}

async function serveOn(db: Database, database: string, { host, port, ...settings }: ReturnType<typeof settingsOf>) {
  // The other commands do without Fastify.
  const { buildApp, stopper } = await import("../app");
  const app = await buildApp({ ...settings, db, page: join(import.meta.dirname, "web") });
  const stop = stopper(app);
  // The handlers stay: under npm, one Ctrl-C arrives twice.
  const signalled = new Promise<string>((resolve) =>
    process.on("SIGTERM", resolve).on("SIGINT", resolve).on("SIGHUP", resolve),
  );
  const tidy = () =>
    Promise.all([removeExpired(db), removeExpiredShares(db)]).catch((err) =>
      app.log.error({ err }, "could not remove what has expired"),
    );
  const timer = setInterval(tidy, TIDY_MS);
  try {
    const local = await listen(app, host, port, settings.url?.startsWith("https:") ?? false);
    const url = settings.url ?? local;
    await setFact(db, "url", url);
    await tidy();
    app.log.info({ url, database }, "started");
    const link = await firstAdminLink(db, url);
    const advice = link === undefined ? "" : `\nTo make the administrator, open this one-time link: ${link}`;
    console.log(`outkeep-server is listening on ${local}${advice}`);
    app.log.info({ signal: await signalled }, "stopping");
  } finally {
    clearInterval(timer);
    await stop();
  }
}

export const serve: Command = {
  operands: [],
  options: ["host", "port", "url", "trust-proxy", "log-level"],
  help: "run the server; this is the default",
  run(location, _, options) {
    const settings = settingsOf(options);
    return withDatabase(location, (db) => serveOn(db, nameOf(location), settings));
  },
};
