// The bin: its start and its stop.
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { codeIn } from "./browser";
import { startPostgres } from "./postgres.mjs";
import { client, startBin, startProcess } from "./support";

const lastWord = (text: string) => text.trim().split(" ").at(-1);

async function started(args: string[], env?: NodeJS.ProcessEnv) {
  const server = await startProcess(args, env);
  onTestFinished(async () => void (await server.stop("SIGKILL")));
  return server;
}

test("with no options, the server and add-user share one private database, and a stop finishes what is under way", async () => {
  const { home: HOME } = sandbox();
  const server = await started([], { HOME });
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const added = await startBin(["add-user", "ann", "--team", "lab"], { HOME }).done;
  expect(added.stdout).toMatch(/^.*\n$/);
  expect(added.stderr).toContain(`${server.url}/join#`);
  const authorization = `Bearer ${lastWord(added.stdout)}`;
  const ann = client(() => server.url, { authorization });
  expect((await ann.get("/me")).body).toEqual({ name: "ann", admin: false, teams: ["lab"] });
  expect((await ann.post("/join/check", { code: codeIn(added.stderr) })).body.user).toBe("ann");
  const data = join(HOME, ".local/share/outkeep-server");
  const modes = ["", ...readdirSync(data)].map((name) => statSync(join(data, name)).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600, 0o600, 0o600]);

  const { port } = new URL(server.url);
  const taken = await startBin(["--port", port], { HOME }).done;
  expect(taken).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^outkeep-server: .* the port is taken.*\n$/),
  });

  const silent = connect(Number(port), "127.0.0.1").on("error", () => {});
  const headers = { authorization, "content-type": "application/json", expect: "100-continue" };
  const slow = request(`${server.url}/api/v1/tokens`, { method: "POST", headers });
  await once(slow, "continue");
  const stopped = server.stop("SIGINT");
  await expect.poll(() => server.printed.stderr).toContain('"stopping"');
  slow.end('{"label":"late"}');
  expect((await once(slow, "response"))[0].resume().statusCode).toBe(200);
  const { code, stdout, stderr } = await stopped;
  silent.destroy();
  expect(code).toBe(0);
  const log = stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(log).toContainEqual(expect.objectContaining({ level: "info", route: "/api/v1/me", status: 200, user: "ann" }));
  expect(stderr).not.toContain(codeIn(stdout));

  const again = await started([], { HOME });
  expect(codeIn(again.printed.stdout)).toMatch(/^\w{48}$/);
  expect(codeIn(again.printed.stdout)).not.toBe(codeIn(stdout));
});

test("the server outlives a restart of PostgreSQL, whose URL may come from a variable", async () => {
  const cluster = await startPostgres();
  onTestFinished(cluster.stop);
  const server = await started([], { OUTKEEP_SERVER_DATABASE: cluster.url });
  const health = async () => (await fetch(`${server.url}/health`)).status;
  expect(await health()).toBe(200);
  await cluster.restart();
  await expect.poll(health).toBe(200);
  await cluster.stop();
  expect(await health()).toBe(503);
  expect((await client(() => server.url).post("/join/check", { code: "any" })).body.error.code).toBe("unavailable");
  expect(await server.stop()).toMatchObject({ code: 0, stderr: expect.not.stringContaining("database-password") });
});

test("processes that start at once on a new SQLite database all find it whole", async () => {
  const { cwd } = sandbox();
  const results = await Promise.all(
    ["a", "b", "c"].map((name) => startBin(["add-user", name, "--team", "lab", "--data", cwd]).done),
  );
  expect(results).toMatchObject([{ code: 0 }, { code: 0 }, { code: 0 }]);
});
