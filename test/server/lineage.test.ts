import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ask, lab, linesOf, push } from "./pushing";
import { made, program, record, START, sha256, used } from "./records.mjs";
import { onEachSetup, type User } from "./support";

const why = (user: User, text: string, more = {}) => ask(user, "/lineage", { sha256: sha256(text), ...more });
const chain = async (user: User, text: string, more = {}) => linesOf(await why(user, text, more));
const laptop = { host: "laptop", cwd: "/home" };
const times = (at: number) => ({ mtimeMs: START + at * 1000 + 1, ctimeMs: START + at * 1000 + 1 });

onEachSetup((server) => {
  test("a chain crosses people and hosts by checksum, in both directions", async () => {
    const { ann, bob, team } = await lab(server);
    const md5 = "a".repeat(32);
    const [sort] = await push(
      ann,
      team,
      record(1, "sort", [program("sort"), used("/work/raw", "raw"), made("/work/clean", "clean")]),
    );
    const [plot, check] = await push(
      bob,
      team,
      record(2, "plot", [used("/home/copy", "clean"), made("/home/plot", "plot", { md5 })], laptop),
      record(3, "check", [used("/home/plot", "plot")], laptop),
      record(4, "cp", [used("/home/copy", "clean"), made("/home/kept", "clean")], laptop),
      record(5, "wc", [used("/home/kept", "clean"), made("/home/count", "count")], laptop),
    );
    const lineage = await why(ann, "plot");
    expect(lineage.commands).toMatchObject([
      { id: sort, owner: ann.name, team },
      { id: plot, owner: bob.name },
    ]);
    expect(lineage.files).toMatchObject([
      { path: "/home/plot", madeBy: plot, status: "unknown" },
      { path: "/home/copy", madeBy: sort, madeAs: "/work/clean" },
      { path: "/usr/bin/sort", system: true },
      { path: "/work/raw", madeBy: null },
    ]);
    expect(await ask(ann, "/lineage", { md5 })).toEqual(lineage);
    expect(await ask(ann, "/lineage", { sha256: sha256("plot").slice(0, 8) })).toEqual(lineage);
    expect(await ask(ann, "/lineage", { command: plot })).toEqual(lineage);
    expect(linesOf(await ask(ann, "/lineage", { command: check }))).toEqual(["sort", "plot", "check"]);
    expect(linesOf(await ask(ann, "/lineage", { command: plot, forward: true }))).toEqual(["plot", "check"]);
    expect(await chain(ann, "plot", { depth: 1 })).toEqual(["plot"]);
    expect([await chain(ann, "clean"), await chain(ann, "clean", { path: "/work/clean" })]).toEqual([
      ["sort", "cp"],
      ["sort"],
    ]);
    expect(await chain(ann, "raw", { forward: true })).toEqual(["sort", "plot", "check", "cp", "wc"]);
    expect(await chain(ann, "clean", { forward: true, depth: 1 })).toEqual(["plot", "cp"]);
    expect(await why(ann, "raw")).toMatchObject({ files: [{ path: "/work/raw" }], commands: [] });
    expect(Object.keys((await why(ann, "plot", { format: "prov" })).activity)).toHaveLength(2);
    for (const query of ["", "sha256=abc", `md5=${md5}&command=x`, `md5=${md5}&depth=0`]) {
      expect((await ann.get(`/lineage?${query}`)).status).toBe(400);
    }
  });

  test("a path alone joins only one person's commands on one host", async () => {
    const { ann, bob, team } = await lab(server);
    const empty = { size: 0, mtimeMs: 5 };
    const link = [{ path: "/work/link", target: "ref" }];
    await push(
      ann,
      team,
      record(1, "index", [made("/work/ref.bwt", "index", { via: "scan" })]),
      record(2, "touch", [made("/work/empty", "", empty)]),
      record(3, "ln", [], { linksMade: link }),
      record(4, "chmod", [made("/work/run", "run", { change: "touched", mode: 0o755, oldMode: 0o644 })]),
      record(5, "edited", [made("/work/notes", "old notes")]),
      record(6, "seed", [made("/work/seed", "1", { size: 1, mtimeMs: 6 })]),
    );
    const inputs = [
      ...[used("/work/ref", "ref"), used("/work/empty", "", empty), used("/work/run", "run", { mode: 0o755 })],
      ...[used("/work/notes", "notes"), used("/work/flag", "1", { size: 1, mtimeMs: 7 })],
    ];
    const align = (at: number, host: string) =>
      record(at, "align", [...inputs, made("/work/out", `out ${at}`)], { host, linksUsed: link });
    await push(ann, team, align(10, "desk"), align(11, "laptop"));
    await push(bob, team, align(12, "desk"));
    const own = await why(bob, "out 10");
    expect(linesOf(own)).toEqual(["index", "touch", "ln", "chmod", "seed", "align"]);
    expect(JSON.stringify(own)).toContain("editedAfter");
    for (const text of ["out 11", "out 12"]) {
      const other = await why(bob, text);
      expect([linesOf(other), JSON.stringify(other).includes("editedAfter")]).toEqual([["align"], false]);
    }
    expect((await why(bob, "index", { forward: true })).commands).toMatchObject([{ owner: ann.name, host: "desk" }]);
  });

  test("one's own maker comes before another's at the same path, unless the times show a shared disk", async () => {
    const { ann, bob, team } = await lab(server);
    await push(ann, team, record(1, "ann makes", [made("/tmp/out", "out", times(1))]));
    await push(bob, team, record(2, "bob makes", [made("/tmp/out", "out", times(2))]));
    const use = (at: number) =>
      record(10 + at, "use", [used("/tmp/out", "out", times(at)), made("/tmp/end", `end ${at}`)]);
    await push(ann, team, use(1), use(2), use(3));
    const makers = await Promise.all([1, 2, 3].map(async (at) => (await chain(ann, `end ${at}`))[0]));
    expect(makers).toEqual(["ann makes", "bob makes", "ann makes"]);
    const ref = used("/data/ref.fa", "ref", times(0));
    await push(
      bob,
      team,
      record(20, "faidx", [ref, made("/data/ref.fa.fai", "fai", { via: "scan" })], { host: "node1" }),
    );
    await push(ann, team, record(21, "call", [ref, made("/data/calls", "calls")], { host: "node2" }));
    expect(await chain(ann, "calls")).toEqual(["faidx", "call"]);
    expect(await chain(ann, "fai", { forward: true })).toEqual(["call"]);
  });

  test("a maker on a host whose clock is ahead is found, and a later command that undoes a step is not", async () => {
    const { ann, bob, team } = await lab(server);
    await push(bob, team, record(100, "gzip", [used("/home/a", "a", times(99)), made("/home/a.gz", "a.gz")], laptop));
    await push(ann, team, record(130, "gunzip", [used("/work/a.gz", "a.gz"), made("/work/a", "a", times(130))]));
    await push(ann, team, record(500, "much later", [made("/work/a", "a", times(500))]));
    expect(await chain(bob, "a.gz")).toEqual(["gzip"]);
    await push(ann, team, record(120, "fetch", [made("/work/b", "a", times(120))]));
    expect(await chain(bob, "a.gz")).toEqual(["gzip", "fetch"]);
  });

  test("a walk ends at what the caller may not see, and names none of it", async () => {
    const { ann, bob, team } = await lab(server);
    const scanned = made("/work/both", "both", { via: "scan" });
    const hidden = record(2, "hidden", [used("/work/a", "a"), made("/work/b", "b"), scanned], {
      overlaps: [record(3, "").id],
    });
    const [, last] = await push(
      ann,
      team,
      record(1, "first", [made("/work/a", "a")]),
      record(3, "last", [used("/work/b", "b"), scanned], { overlaps: [hidden.id] }),
    );
    const routes = [
      ...["json", "sh", "prov"].map((format) => `/lineage?sha256=${sha256("both")}&format=${format}`),
      ...[`/lineage?sha256=${sha256("a")}&forward=true`, `/commands/${last}`],
    ];
    const seen = () => Promise.all(routes.map(async (route) => (await bob.get(route)).text));
    const before = await seen();
    const [id] = await push(ann, null, hidden);
    expect(await seen()).toEqual(before);
    expect(before.join()).not.toContain(hidden.id);
    expect(await why(ann, "both")).toMatchObject({
      files: { 0: { candidates: [id, last] } },
      commands: { 2: { overlaps: [id] } },
    });
  });

  test("the script of a lineage makes its file again", async () => {
    const { ann } = await lab(server);
    const cwd = join(server.folder, "it's");
    mkdirSync(cwd);
    writeFileSync(join(cwd, "raw"), "b\na\n");
    await push(
      ann,
      null,
      record(1, "sort -o clean raw", [used(`${cwd}/raw`, "b\na\n"), made(`${cwd}/clean`, "a\nb\n")], { cwd }),
    );
    const { text, headers } = await ann.get(`/lineage?sha256=${sha256("a\nb\n")}&format=sh`);
    expect(headers.get("content-disposition")).toBe('attachment; filename="remake.sh"');
    execFileSync("sh", { input: text });
    expect(readFileSync(join(cwd, "clean"), "utf8")).toBe("a\nb\n");
  });

  test("a long chain is walked, a graph over the limit is refused, and a search that was cut short says so", async () => {
    const { ann } = await lab(server);
    const steps = Array.from({ length: 300 }, (_, at) =>
      record(
        at,
        "edit",
        [used("/work/f", `v${at}`), made("/work/f", `v${at + 1}`), made("/else/n", "0", { size: 1, mtimeMs: at })],
        { cwd: "/else" },
      ),
    );
    const many = Array.from({ length: 5000 }, (_, at) => made(`/work/part${at}`, `part ${at}`));
    await push(ann, null, ...steps, record(400, "split", [used("/work/f", "v300"), ...many]));
    expect(await chain(ann, "v40")).toHaveLength(40);
    const { status, body } = await ann.get(`/lineage?sha256=${sha256("v299")}&forward=true`);
    expect([status, body.error]).toEqual([422, { code: "graph_too_large", message: expect.stringContaining("depth") }]);
    expect(await chain(ann, "v299", { forward: true, depth: 1 })).toEqual(["edit"]);
    await push(ann, null, record(500, "seeded", [used("/work/seed", "0", { size: 1 }), made("/work/z", "z")]));
    expect(await why(ann, "z")).toMatchObject({
      commands: [{ line: "seeded" }],
      problems: [expect.stringContaining("latest 256")],
    });
  });
});
