// The built server and its databases without vitest, for the soak and the benchmarks.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../../packages/server/dist/outkeep-server.js", import.meta.url));
const serversOwn = createRequire(BIN);

/** `place` is the server's options for a database: `["--data", DIR]` or `["--database", URL]`. */
export async function connect([option, where]) {
  if (option === "--database") {
    const client = new (serversOwn("pg").Client)(where);
    await client.connect();
    const rows = async (text, values) => (await client.query({ text, values, rowMode: "array" })).rows;
    return { isPostgres: true, rows, run: (text, values) => client.query(text, values), close: () => client.end() };
  }
  const handle = new (serversOwn("libsql"))(join(where, "outkeep.db"));
  return {
    isPostgres: false,
    rows: async (text) => handle.prepare(text).raw().all(),
    run: async (text, values) => (values ? handle.prepare(text).run(values) : handle.exec(text)),
    close: async () => handle.close(),
  };
}

/** Makes the place of a new database: in a cluster if its URL is given, and else in a folder. */
export async function newPlace(name, { url, folder }) {
  if (url === undefined) return ["--data", join(folder, name)];
  const db = await connect(["--database", url]);
  await db.run(`create database ${name}`);
  await db.close();
  return ["--database", url.replace("/postgres?", `/${name}?`)];
}

/** Returns the new user's token. */
export function addUser(place, name, team) {
  const words = [BIN, "add-user", name, ...(team ? ["--team", team] : []), ...place];
  return execFileSync(process.execPath, words, { encoding: "utf8", stdio: "pipe" }).trim().split(/\s/).at(-1);
}

const running = new Set();

/** Ends the servers that a failure left behind. */
export function killServers() {
  for (const child of running) child.kill("SIGKILL");
}
process.on("exit", killServers);

export async function serve(place, { log = "inherit", level = "error" } = {}) {
  const words = [BIN, "--port", "0", "--log-level", level, ...place];
  const child = spawn(process.execPath, words, { env: {}, stdio: ["ignore", "pipe", log] });
  running.add(child);
  const ended = once(child, "exit").then(() => running.delete(child));
  const url = await new Promise((resolve, reject) => {
    let printed = "";
    child.stdout.on("data", (text) => {
      printed += text;
      const found = /listening on (\S+)\n/.exec(printed);
      if (found) resolve(found[1]);
    });
    ended.then(() => reject(new Error("the server did not start")));
  });
  return {
    pid: child.pid,
    /** A GET, or with `body` (JSON text) a POST. Returns the parsed answer, which must be a good one. */
    async call(token, path, body) {
      const headers = { authorization: `Bearer ${token}`, ...(body && { "content-type": "application/json" }) };
      const response = await fetch(`${url}/api/v1${path}`, { method: body ? "POST" : "GET", headers, body });
      if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
      return response.json();
    },
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}
