// Starts the built server on a fresh database, and talks to it over HTTP.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, inject } from "vitest";
import { addUser } from "../../packages/server/src/accounts";
import { hashPassword } from "../../packages/server/src/accounts/passwords";
import { openDatabase } from "../../packages/server/src/database";
import { NODE, ROOT } from "../support/sandbox";

export const SERVER_BIN = join(ROOT, "packages/server/dist/outkeep-server.js");
export const SETUPS = ["sqlite", "postgres", "two processes"] as const;
export type Setup = (typeof SETUPS)[number];

/** A name that no other test has. Tests share a server, and keep apart by having their own users and teams. */
export const unique = (stem: string) => `${stem}-${randomBytes(4).toString("hex")}`;

/** The URL of a new, empty database in the run's PostgreSQL cluster. */
export async function freshPostgres(): Promise<string> {
  const { Client } = createRequire(SERVER_BIN)("pg");
  const url = new URL(inject("postgres"));
  const client = new Client(url.href);
  const name = unique("test");
  await client.connect();
  await client.query(`create database "${name}"`);
  await client.end();
  url.pathname = name;
  return url.href;
}

/** Starts the bin. `done` settles when it has ended. */
export function startBin(args: string[], env: NodeJS.ProcessEnv = {}) {
  const child = spawn(NODE, [SERVER_BIN, ...args], { env, stdio: ["ignore", "pipe", "pipe"] });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      printed[stream] += text;
    });
  }
  const done = once(child, "close").then(([code, signal]) => ({ code, signal, ...printed }));
  return { child, printed, done };
}

/** One server process, once it listens. `printed.stderr` is its log. */
export async function startProcess(args: string[], env?: NodeJS.ProcessEnv) {
  const started = startBin(["--port", "0", ...args], env);
  const url = await new Promise<string>((resolve, reject) => {
    started.child.stdout.on("data", () => {
      const found = /listening on (\S+)\n/.exec(started.printed.stdout);
      if (found) resolve(found[1]);
    });
    started.done.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
  function stop(signal: NodeJS.Signals = "SIGTERM") {
    started.child.kill(signal);
    return started.done;
  }
  return { ...started, url, stop };
}

/** Requests with the given headers. Paths are relative to /api/v1, and `body` in an answer is its parsed JSON. */
export function client(nextUrl: () => string, own: Record<string, string> = {}) {
  async function request(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    const response = await fetch(`${nextUrl()}/api/v1${path}`, {
      method,
      headers: { ...(body === undefined ? {} : { "content-type": "application/json" }), ...own, ...headers },
      body: body === undefined || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text !== "" && response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  }
  const by = (method: string) => (path: string, body?: unknown, headers?: Record<string, string>) =>
    request(method, path, body, headers);
  return { request, get: by("GET"), post: by("POST"), put: by("PUT"), patch: by("PATCH"), delete: by("DELETE") };
}

/** A server with an empty database. Call `stop` when done. Only "sqlite" works outside vitest's project "server". */
export async function startServer(setup: Setup = "sqlite", args: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), "outkeep-server-"));
  const data = join(folder, "data");
  const location = setup === "sqlite" ? { file: join(data, "outkeep.db") } : { url: await freshPostgres() };
  const databaseArgs = "url" in location ? ["--database", location.url] : ["--data", data];
  const processes = await Promise.all(
    Array.from({ length: setup === "two processes" ? 2 : 1 }, () => startProcess([...databaseArgs, ...args])),
  );
  const db = await openDatabase(location);
  let turn = 0;
  const nextUrl = () => processes[turn++ % processes.length].url;
  return {
    setup,
    url: processes[0].url,
    nextUrl,
    processes,
    /** A folder that is removed with the server. */
    folder,
    databaseArgs,
    /** The server's own database, to look behind the API. */
    db,
    nobody: client(nextUrl),
    /** Runs a command of the bin on this server's database. */
    run: (...words: string[]) => startBin([...words, ...databaseArgs]).done,
    /** A new user, as add-user makes one, with a client that sends the token. New teams are made. */
    async user({ name = unique("user"), teams = [] as string[], admin = false, password = "" } = {}) {
      const { id, token } = await addUser(db, name, { teams, admin });
      if (password !== "") {
        // At the real cost, passwords would take most of the suite's time.
        const hash = await hashPassword(password, { N: 16, r: 1, p: 1 });
        await db.updateTable("users").set({ password: hash }).where("id", "=", id).execute();
      }
      return { id, name, token, ...client(nextUrl, { authorization: `Bearer ${token}` }) };
    },
    async stop() {
      await Promise.all([db.destroy(), ...processes.map((one) => one.stop())]);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export type Server = Awaited<ReturnType<typeof startServer>>;
export type User = Awaited<ReturnType<Server["user"]>>;

/** Declares a suite once for each setup. Its tests share one server, whose fields are there once they run. */
export function onEachSetup(suite: (server: Server) => void, setups: readonly Setup[] = SETUPS, args: string[] = []) {
  describe.each(setups)("on %s", (setup) => {
    const server = { setup } as Server;
    beforeAll(async () => {
      Object.assign(server, await startServer(setup, args));
    });
    afterAll(() => server.stop?.());
    suite(server);
  });
}
