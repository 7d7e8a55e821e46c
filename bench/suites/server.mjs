// The shared server, through HTTP, on both databases.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { addUser, connect, newPlace, serve } from "../../test/server/plain.mjs";
import { startPostgres } from "../../test/server/postgres.mjs";
import { median, paired } from "../measure.mjs";
import { loadStraight } from "../server/load.mjs";
import { multiply, settle } from "../server/multiply.mjs";
import { bodiesOf, commands, resultOf, STEPS } from "../server/workload.mjs";

const CLIENTS = 50;
const count = (number) => number.toLocaleString("en");
/** With its log on, as it usually runs. */
const start = (place) => serve(place, { log: "ignore", level: "info" });

async function push(report, name, home, size) {
  const [place, peer] = [await newPlace("pushed", home), await newPlace("loaded", home)];
  const [token] = [place, peer].map((each) => addUser(each, "ann", "lab"));
  const bodies = bodiesOf("lab", commands(size));
  const server = await start(place);
  const begin = performance.now();
  let stored = 0;
  for (const body of bodies) stored += (await server.call(token, "/commands", body)).stored;
  const ms = performance.now() - begin;
  const peakKib = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, "utf8"))[1]);
  await server.stop();
  assert.equal(stored, size);
  report.ratio(
    `${name}: push of ${count(size)} commands`,
    ms,
    "the same rows, loaded straight",
    await loadStraight(place, peer),
    4,
  );
  report.figure(`${name}: the server's peak memory meanwhile`, (peakKib * 1024) / 1e6, "MB", 250);
}

/** Ann and Bob take turns in each pipeline, and Eve sees only a hundred commands of her own. */
async function fill(name, home, size) {
  const place = await newPlace(name, home);
  const tokens = { ann: addUser(place, "ann", "lab"), bob: addUser(place, "bob", "lab"), eve: addUser(place, "eve") };
  const all = commands(size);
  const server = await start(place);
  const own = (turn) =>
    bodiesOf(
      "lab",
      all.filter((_, at) => at % 2 === turn),
    );
  for (const [user, bodies] of [
    ["ann", own(0)],
    ["bob", own(1)],
    ["eve", bodiesOf(null, all.slice(0, 100))],
  ]) {
    for (const body of bodies) await server.call(tokens[user], "/commands", body);
  }
  await server.stop();
  const db = await connect(place);
  await settle(db);
  await db.close();
  return { place, tokens, size };
}

async function read(report, name, small, large, runs) {
  const servers = new Map([
    [small, await start(small.place)],
    [large, await start(large.place)],
  ]);
  let turn = 0;
  const ancestry = () => `/lineage?sha256=${resultOf((turn++ * 37) % (small.size / STEPS))}&depth=${STEPS}`;
  const asker = (side, user, path, rows) => async () => {
    const answer = await servers.get(side).call(side.tokens[user], path());
    assert.equal((answer.commands ?? answer.files).length, rows);
  };
  const work = [
    [`ancestry, ${STEPS} deep`, "ann", ancestry, STEPS, 1.5],
    ["first page of recent commands", "ann", () => "/commands", 50, 2],
    ["the same, for someone who sees 100", "eve", () => "/commands", 50, 2],
    ["search by name", "ann", () => `/files?q=sample${1 + (turn++ % 9)}`, 50, 2],
    ["search by name, for someone who sees 100", "eve", () => "/files?q=sample", 50, 2],
    ["search by two words and a person", "ann", () => "/commands?q=sort+step4&person=bob", 50, 2],
  ];
  for (const [title, user, path, rows, limit] of work) {
    const steps = { small: asker(small, user, path, rows), large: asker(large, user, path, rows) };
    const times = await paired(steps, { runs, warmup: runs / 4 });
    report.ratio(
      `${name}: ${title}, at ${count(large.size)}`,
      times.large,
      `at ${count(small.size)}`,
      times.small,
      limit,
    );
  }
  const times = [];
  async function client() {
    for (let run = 0; run < runs / 10; run++) {
      const begin = performance.now();
      await asker(large, "ann", ancestry, STEPS)();
      times.push(performance.now() - begin);
    }
  }
  // Each client has its connection before the clock starts.
  await Promise.all(Array.from({ length: CLIENTS }, () => servers.get(large).call(large.tokens.ann, "/me")));
  await Promise.all(Array.from({ length: CLIENTS }, client));
  const title = `${name}: ancestry at ${count(large.size)}, with ${CLIENTS} clients at once`;
  report.figure(`${title}, median`, median(times), "ms");
  report.figure(`${title}, p95`, times.sort((a, b) => a - b)[Math.floor(times.length * 0.95)], "ms");
  for (const server of servers.values()) await server.stop();
}

export default async function suite({ space, report, quick }) {
  const [pushed, base, times, runs] = quick ? [3000, 1000, 10, 20] : [100_000, 10_000, 100, 100];
  const cluster = await startPostgres({ durable: true });
  try {
    const engines = [];
    for (const [name, home] of Object.entries({ PostgreSQL: cluster, SQLite: { folder: space.root } })) {
      await push(report, name, home, pushed);
      engines.push({ name, small: await fill("small", home, base), large: await fill("large", home, base) });
    }
    // PostgreSQL works on its part while this process, which SQLite holds up, does the other.
    const multiplied = [];
    for (const { large } of engines) multiplied.push(await multiply(large.place, ["ann", "bob"], times));
    for (const [at, { large }] of engines.entries()) {
      assert.equal(await multiplied[at].done, base * times + 100);
      large.size = base * times;
    }
    for (const { name, small, large } of engines) await read(report, name, small, large, runs);
  } finally {
    await cluster.stop();
  }
}
