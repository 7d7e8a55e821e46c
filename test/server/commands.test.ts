import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { ask, lab, linesOf, push } from "./pushing";
import { batch, made, program, record, sha256, used } from "./records.mjs";
import { onEachSetup, type User } from "./support";

const list = async (user: User, query = {}) => linesOf(await ask(user, "/commands", query));
const paths = async (user: User, q: string) => (await ask(user, "/files", { q })).files.map(({ path }) => path);

async function allPages(user: User, path: string, query: object) {
  const rows = [];
  for (let cursor = ""; cursor !== null; ) {
    const page = await ask(user, path, { ...query, cursor, limit: 2 });
    rows.push(...(page.commands ?? page.files));
    cursor = page.next;
  }
  return rows;
}

onEachSetup((server) => {
  test("a command comes back as it was pushed, whatever its text", async () => {
    const { ann } = await lab(server);
    const long = `/work/${randomBytes(9000).toString("hex")}`;
    const files = [made("/work/caf\udce9 \"x\\'; --.txt", "a"), made(long, "b"), made("/work/100%_É", "c")];
    const odd = record(1, "x", files, { command: `NULL \0 \ud800 {"a",b} ${long}`, host: "h\0\udfff", extra: [1] });
    const output = { start: "\x1b[31mred\x1b[0m\n\x1b]0;title\x07\0", end: "end", omittedBytes: 5 };
    const answer = await ann.post("/commands", { team: null, commands: [{ record: odd, output }] });
    expect(answer.body).toEqual({ stored: 1, known: 0, refused: [] });
    const found = await ask(ann, `/commands/${odd.id}-${ann.name}`);
    expect(found).toMatchObject({ owner: ann.name, team: null, host: odd.host, exitCode: 0 });
    expect(found.record).toEqual(odd);
    expect(found.output).toEqual({ ...output, start: "\x1b[31mred\x1b[0m\n\ufffd]0;title\ufffd\ufffd" });
    expect((await list(ann, { q: "null", host: "h\ufffd\ufffd" }))[0]).toHaveLength(2001);
    expect(await paths(ann, long.slice(6, 400))).toEqual([long]);
    expect([await paths(ann, "100%_é"), await paths(ann, "%"), await paths(ann, "_")]).toEqual([
      ["/work/100%_É"],
      [],
      [],
    ]);
    expect((await ask(ann, "/lineage", { sha256: sha256("a") })).files[0].path).toBe(files[0].path);
  });

  test("a bad command is refused by itself, and a bad batch as a whole", async () => {
    const { ann, stranger, team } = await lab(server);
    const commands = [
      null,
      { record: record(1, "a", [made("relative", "a")]) },
      { record: record(2, "b"), output: { start: "é".repeat(4097), end: "", omittedBytes: 0 } },
      { record: record(3, "c", [], { notes: ["n".repeat(6 * 2 ** 20)] }) },
      { record: record(4, "d", [], { durationMs: 2 ** 53 - 1 }) },
      { record: record(5, "e", [], { host: "h".repeat(5000) }) },
      { record: record(6, "good") },
      { record: record(6, "again") },
    ];
    const { body } = await ann.post("/commands", { team, commands });
    expect(body).toMatchObject({ stored: 1, known: 1 });
    const reasons = [/"id"/, /"files"/, /output is over/, /record is over/, /"durationMs"/, /"host"/];
    expect(body.refused.map(({ reason }) => reason)).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
    expect(await list(ann)).toEqual(["good"]);
    expect((await ann.post("/commands", { team, commands: Array(1001).fill(null) })).status).toBe(413);
    const [real, unreal] = await Promise.all([team, "none"].map((name) => stranger.post("/commands", batch(name, []))));
    expect([real.status, real.text.replace(team, "none")]).toEqual([404, unreal.text]);
  });

  test("the same batch from several clients at once is stored once", async () => {
    const { ann, team } = await lab(server);
    const records = Array.from({ length: 60 }, (_, at) => record(at, `step ${at}`, [made(`/work/${at}`, `${at}`)]));
    const batches = [batch(team, records), batch(null, records.toReversed())];
    const answers = await Promise.all([...batches, ...batches].map((each) => ann.post("/commands", each)));
    expect(answers.map(({ body }) => body.stored).sort()).toEqual([0, 0, 0, 60]);
    expect(await list(ann, { limit: 200 })).toHaveLength(60);
    expect(await paths(ann, "59")).toEqual(["/work/59"]);
  });

  test("lists are filtered and paged, the newest first", async () => {
    const { ann, bob, team } = await lab(server);
    await push(ann, team, record(1, "sort raw.txt"), record(3, "Sort -u big.txt", [], { exitCode: 2, host: "node" }));
    await push(ann, null, record(2, "make plot"), record(86_400, "make next day"));
    await push(bob, team, record(3, "grep raw", [], { exitCode: null, signal: "SIGINT" }));
    const all = await ask(ann, "/commands");
    expect(all.commands.map(({ start }) => start.slice(9, 19))).toEqual([
      "2T00:00:00",
      "1T00:00:03",
      "1T00:00:03",
      "1T00:00:02",
      "1T00:00:01",
    ]);
    expect(await allPages(ann, "/commands", {})).toEqual(all.commands);
    expect(await list(ann, { person: bob.name, host: "" })).toEqual(["grep raw"]);
    expect(await list(ann, { status: "failed", host: "node" })).toEqual(["Sort -u big.txt"]);
    expect(await list(ann, { q: "SORT txt" })).toEqual(["Sort -u big.txt", "sort raw.txt"]);
    expect(await list(ann, { q: "raw", status: "ok" })).toEqual(["sort raw.txt"]);
    expect(await list(ann, { q: "|" })).toEqual([]);
    expect(await list(ann, { q: "make", to: "2025-06-01" })).toEqual(["make plot"]);
    expect(await list(ann, { from: "2025-06-01T02:00:01+02:00", to: "2025-06-01T00:00:02Z" })).toEqual([
      "make plot",
      "sort raw.txt",
    ]);
    expect(await ask(bob, "/facets")).toEqual({ people: [ann.name, bob.name].sort(), hosts: ["desk", "node"] });
    for (const bad of ["from=soon", "cursor=x", "cursor=WzFd", "limit=0", "status=fine"]) {
      expect((await ann.get(`/commands?${bad}`)).status).toBe(400);
    }
  });

  test("files are found by name or checksum, makers first", async () => {
    const { ann, bob, team } = await lab(server);
    const md5 = "0123456789abcdef".repeat(2);
    await push(ann, team, record(1, "sort", [program("sort"), made("/work/Sorted.txt", "s", { md5 })]));
    await push(bob, null, record(2, "cp", [used("/work/Sorted.txt", "s"), made("/else/sorted.txt.1", "s")]));
    await push(bob, team, record(3, "rev", [made("/else/sort-é", "r"), made("/else/sort_b", "b")]));
    const found = await allPages(bob, "/files", { q: "SORT" });
    expect(found.map(({ path, change }) => `${change} ${path}`)).toEqual([
      "created /else/sort-é",
      "created /else/sort_b",
      "created /work/Sorted.txt",
      "used /work/Sorted.txt",
      "created /else/sorted.txt.1",
    ]);
    expect(found[2]).toMatchObject({
      sha256: sha256("s"),
      size: 100,
      command: { line: "sort", owner: ann.name, team },
    });
    expect(await paths(bob, "else/sorted")).toEqual(["/else/sorted.txt.1"]);
    expect(await allPages(bob, "/files", { q: sha256("s").slice(0, 8) })).toHaveLength(3);
    expect(await paths(ann, `sha256:${sha256("s")}`)).toEqual(["/work/Sorted.txt"]);
    expect(await paths(ann, md5.toUpperCase())).toEqual(["/work/Sorted.txt"]);
  });

  test("what one may not see is answered like what does not exist", async () => {
    const { ann, bob, stranger, team } = await lab(server);
    const md5 = "f".repeat(32);
    const secret = record(1, "secret", [made("/work/secret", "secret", { md5 })], { host: "vault" });
    const id = `${secret.id}-${ann.name}`;
    const routes = [
      ...[
        "/commands",
        "/commands?q=secret",
        `/commands?person=${ann.name}`,
        `/commands/${id}`,
        "/facets",
        "/files?q=sec",
      ],
      ...[`/files?q=${sha256("secret")}`, `/lineage?md5=${md5}`, `/lineage?command=${id}`],
      ...[8, 64].map((length) => `/lineage?sha256=${sha256("secret").slice(0, length)}`),
    ];
    const seenBy = (user: User) => Promise.all(routes.map(async (route) => (await user.get(route)).text));
    const nothing = await seenBy(ann);
    const differing = async (user: User) => (await seenBy(user)).filter((text, at) => text !== nothing[at]).length;
    const audience = () => Promise.all([ann, bob, stranger].map(differing));
    await push(ann, null, secret);
    expect(await audience()).toEqual([routes.length, 0, 0]);
    await push(ann, team, secret);
    expect(await audience()).toEqual([routes.length, routes.length, 0]);
    expect((await bob.delete(`/commands/${id}`)).status).toBe(404);
    await server.db.deleteFrom("members").where("user_id", "=", bob.id).execute();
    await push(bob, null);
    expect(await differing(bob)).toBe(0);
    expect((await ann.delete(`/commands/${id}`)).status).toBe(204);
    expect(await differing(ann)).toBe(0);
    for (const table of ["command_keys", "command_terms", "files"] as const) {
      expect(await server.db.selectFrom(table).selectAll().where("command_id", "=", id).execute()).toEqual([]);
    }
  });

  test("who leaves a team keeps only their own, and a deleted team's commands become private", async () => {
    const { ann, bob, team } = await lab(server);
    await push(ann, team, record(1, "mine", [made("/work/f", "f")]));
    await push(bob, team, ...[2, 3, 4].map((at) => record(at, "theirs", [made("/work/f", "f")], { host: "node" })));
    await server.db.deleteFrom("members").where("user_id", "=", ann.id).execute();
    expect(await ask(ann, "/commands", { limit: 1 })).toMatchObject({ commands: [{ line: "mine", team }], next: null });
    expect(await ask(ann, "/files", { q: "f", limit: 1 })).toMatchObject({
      files: [{ command: { line: "mine" } }],
      next: null,
    });
    expect(await ask(ann, "/facets")).toEqual({ people: [ann.name], hosts: ["desk"] });
    expect(linesOf(await ask(ann, "/lineage", { sha256: sha256("f") }))).toEqual(["mine"]);
    await server.db.deleteFrom("teams").where("name", "=", team).execute();
    const { commands } = await ask(bob, "/commands");
    expect(commands).toMatchObject(Array(3).fill({ line: "theirs", team: null }));
    expect(await list(await server.user({ teams: [team] }))).toEqual([]);
  });
});
