// A stand-in for a server, for what the real one never does: hang, redirect, lie, or have tiny limits.
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect } from "vitest";

export const TOKEN = "the-token";
export const SECRET = `ghp_${"a1B2".repeat(9)}`;

/** `routes` may be changed at any time. A route returns `[status, body, headers]`, or a promise that never settles. */
export async function mockServer(box, { prefix = "", limits = {} } = {}) {
  const requests = [];
  const routes = {
    "GET /info": () => [200, { name: "outkeep-server", api: 1, limits: { ...LIMITS, ...limits } }],
    "GET /me": ({ token }) => (token === TOKEN ? [200, { name: "amy", teams: ["lab"] }] : refusal(401, "who?")),
    "POST /commands": ({ body }) => [200, { stored: body.commands.length, known: 0, refused: [] }],
  };
  const server = createServer(async (incoming, response) => {
    const text = Buffer.concat(await incoming.toArray()).toString();
    const route = `${incoming.method} ${incoming.url.replace(`${prefix}/api/v1`, "").replace(/\?.*/, "")}`;
    const request = { route, text, body: text && JSON.parse(text), token: incoming.headers.authorization?.slice(7) };
    requests.push(request);
    const [status, body, headers] = (await routes[route]?.(request)) ?? [404, "<html>no</html>"];
    response.writeHead(status, headers).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  let connections = 0;
  server.on("connection", () => connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  box.defer(stop);
  const { port } = server.address();
  const url = `http://127.0.0.1:${port}${prefix}`;
  const batches = () => requests.filter(({ route }) => route === "POST /commands").map(({ body }) => body);
  return {
    ...{ url, port, routes, requests, batches, stop },
    connections: () => connections,
    hangUp: () => server.closeAllConnections(),
    sent: () => batches().flatMap(({ commands }) => commands),
    /** As `outkeep login` leaves it, without a start of Node. */
    logIn: () => box.write(loginFile(box), JSON.stringify({ url, user: "amy", token: TOKEN })),
  };
}

const LIMITS = { bodyBytes: 8 << 20, batchCommands: 1000, shareBytes: 4 << 20, outputBytes: 8192 };

export const refusal = (status, message) => [status, { error: { code: "refused", message } }];
export const never = () => new Promise(() => {});
export const loginFile = (box) => join(box.home, ".config/outkeep/login.json");

/** Waits until no push has the turn. */
export function pushEnded(box) {
  const folder = join(box.store, "provenance/pushes");
  return expect.poll(() => existsSync(folder) && !readdirSync(folder).includes("pusher")).toBe(true);
}

export function recordOf(id, more = {}) {
  return {
    ...{ id, capture: null, command: "true", argv: ["true"], cwd: "/", host: "desk", user: "amy", root: false },
    ...{ start: "2026-01-01T00:00:00.000Z", durationMs: 1, exitCode: 0, signal: null, traced: false },
    ...{ redirects: [], files: [], folders: [], overlaps: [], notes: [], ...more },
  };
}

/** Puts a record in the store, as `outkeep log` would. */
export function writeRecord(box, id, more) {
  box.write(join(box.store, "format"), "1\n");
  return box.write(
    join(box.store, `provenance/records/${id.slice(0, 3)}/${id}.json`),
    JSON.stringify(recordOf(id, more)),
  );
}
