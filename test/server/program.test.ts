// The bin: its start, its stop and its commands.
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../packages/server/src/database";
import { sandbox } from "../support/sandbox";
import { codeIn } from "./browser";
import { startPostgres } from "./postgres.mjs";
import { client, onEachSetup, startBin, startProcess } from "./support";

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

test("a start that cannot work says why in one line", async () => {
  const box = sandbox();
  const newer = await openDatabase({ file: join(box.cwd, "newer/outkeep.db") });
  await newer.insertInto("migrations").values({ version: 999, applied: 0 }).execute();
  await newer.destroy();
  box.write("damaged/outkeep.db", "this is not a database".repeat(50));
  const data = (name: string) => ["--data", join(box.cwd, name)];
  const cases: [string[], number, string][] = [
    [["--prot", "1"], 2, "unknown option --prot (did you mean --port?)"],
    [["--port", "http"], 2, "--port needs a number"],
    [["--url", "https://example.org/path"], 2, "no path"],
    [["--database", "mysql://me:hunter2@localhost/x"], 2, "looks like postgres://"],
    [
      ["--database", `postgres://me:hunter2@localhost/x?host=${box.cwd}`],
      1,
      "database postgres://localhost/x: connect ENOENT",
    ],
    [["--trust-proxy", "yes", ...data("new")], 1, "invalid IP address: yes"],
    [data("newer"), 1, "its version is 999"],
    [data("damaged"), 1, "not a database"],
    [["users", ...data("mistyped")], 1, "there is no database"],
    [["add-user"], 2, "usage: outkeep-server add-user NAME"],
  ];
  for (const [args, code, words] of cases) {
    const result = await startBin(args, { HOME: box.home }).done;
    expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringMatching(/^outkeep-server: .*\n$/) });
    expect(result.stderr).toContain(words);
    expect(result.stderr).not.toContain("hunter2");
  }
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
  expect(await server.stop()).toMatchObject({ code: 0, stderr: expect.not.stringContaining("database-password") });
});

onEachSetup(
  (server) => {
    test("commands manage users, teams and tokens", async () => {
      async function run(line: string) {
        const { stdout, stderr } = await server.run(...line.split(" "));
        return stdout + stderr;
      }
      const ann = await server.user({ name: "ann", teams: ["lab", "old"] });
      const offer = async (line: string) =>
        (await server.nobody.post("/join/check", { code: codeIn(await run(line)) })).body;
      expect(await offer("invite --team field --admin")).toEqual({ admin: true, teams: ["field"], user: null });
      expect((await offer("reset-password ann")).user).toBe("ann");
      for (const line of ["add-member field ann", "remove-member lab ann", "remove-team old", "promote ann"])
        await run(line);
      expect(await run("disable ann")).toContain("the only administrator");
      expect(await run("add-user ann")).toBe("outkeep-server: there is already a user named ann\n");
      expect(await run("users")).toBe("ann\tadmin\tfield\n");
      expect(await run("teams")).toBe("field\tann\nlab\t\n");

      const authorization = `Bearer ${lastWord(await run("add-token ann --label ci"))}`;
      const [, id] = /^(\w+)\t.*\tnever\tadd-user\n.*\tci\n$/.exec(await run("tokens ann"));
      await run(`revoke-token ann ${id}`);
      expect([(await ann.get("/me")).status, (await ann.get("/me", undefined, { authorization })).status]).toEqual([
        401, 200,
      ]);
    });
  },
  ["sqlite"],
);
