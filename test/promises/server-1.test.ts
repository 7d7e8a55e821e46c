// A database that the first release of the server wrote. Every later release must open it whole, so it is never edited.
// Its secrets were replaced by the plain ones below, and what would expire lasts until the year 3000.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { sha256 } from "../server/records.mjs";
import { client, freshPostgres, startBin, startProcess } from "../server/support";
import { ROOT, sandbox } from "../support/sandbox";

async function serveFixture(engine: string) {
  const { cwd } = sandbox();
  cpSync(join(ROOT, "test/fixtures/server-1"), cwd, { recursive: true });
  let args = ["--data", cwd];
  if (engine === "PostgreSQL") {
    const url = await freshPostgres();
    expect(await startBin(["copy-to-postgres", url, ...args]).done).toMatchObject({ code: 0, stderr: "" });
    args = ["--database", url];
  }
  const server = await startProcess(args);
  onTestFinished(async () => void (await server.stop()));
  return (headers = {}) => client(() => server.url, headers);
}

test.each(["SQLite", "PostgreSQL"])(
  "the first version's database is read whole, and takes more, on %s",
  async (engine) => {
    const caller = await serveFixture(engine);
    const [ann, bob, cy] = ["ann", "bob", "cy"].map((name) =>
      caller({ authorization: `Bearer fixture-token-${name}` }),
    );
    const root = caller({ cookie: "outkeep_session=fixture-session", "x-outkeep": "1" });
    const nobody = caller();

    expect((await root.get("/users")).body.users).toEqual([
      { name: "ann", admin: false, disabled: false, teams: ["lab"] },
      { name: "bob", admin: false, disabled: false, teams: ["lab"] },
      { name: "cy", admin: false, disabled: true, teams: [] },
      { name: "root", admin: true, disabled: false, teams: [] },
    ]);
    expect((await cy.get("/me")).status).toBe(401);
    expect((await nobody.post("/session", { name: "root", password: "fixture password" })).status).toBe(200);

    const { commands } = (await ann.get("/commands")).body;
    expect(commands).toMatchObject([
      { line: "echo gone", owner: "ann", team: null },
      { line: expect.stringContaining("check"), owner: "ann", team: null, exitCode: 2 },
      { line: "plot copy.txt", owner: "bob", team: "lab", host: "laptop" },
      { line: "sort raw.txt", owner: "ann", team: "lab", start: "2025-06-01T00:00:01.000Z" },
    ]);
    const [, check, plot, sort] = commands;
    expect((await ann.get(`/commands/${check.id}`)).body.record.files[0].path).toBe("/work/caf\udce9");
    expect((await bob.get(`/commands/${sort.id}`)).body.output).toEqual({
      start: "\x1b[32msorted\x1b[0m é\n",
      end: "done\n",
      omittedBytes: 5,
    });
    const found = async (path: string) => (await bob.get(path)).body.commands.map(({ id }) => id).sort();
    expect(await found("/commands?q=sort")).toEqual([sort.id]);
    expect(await found("/lineage?md5=0123456789abcdef0123456789abcdef")).toEqual([sort.id]);
    for (const path of [
      "/commands",
      `/lineage?sha256=${sha256("plot")}`,
      `/lineage?sha256=${sha256("raw")}&forward=true`,
    ]) {
      expect(await found(path), path).toEqual([sort.id, plot.id]);
    }
    expect((await ann.get("/files?q=plot")).body.files).toMatchObject([{ path: "/home/bob/plot.svg", size: 5e9 }]);
    expect((await bob.get("/facets")).body).toEqual({ people: ["ann", "bob"], hosts: ["desk", "laptop"] });

    const [open, teams] = (await ann.get("/shares")).body.shares;
    expect((await nobody.get(`/shares/${open.id}`)).body).toMatchObject({
      text: "for anyone\n",
      capture: { exitCode: 2 },
    });
    expect((await bob.get(`/shares/${teams.id}`)).body.text).toBe("for the lab\n");

    const joined = await nobody.post("/join", { code: "fixture-invitation", name: "dee", password: "long enough" });
    expect(joined.body).toEqual({ name: "dee", admin: false, teams: ["lab"] });
    // A new team must not get the number of the one that was removed, and with it what ann sent there.
    await root.post("/teams", { name: "new" });
    expect((await root.put("/teams/new/members/bob")).status).toBe(200);
    expect(await found("/commands")).toEqual([sort.id, plot.id]);
  },
);
