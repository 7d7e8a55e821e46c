// Kills the server during pushes, and checks that nothing acknowledged is lost or doubled.
import assert from "node:assert/strict";
import { addUser, connect, serve } from "../server/plain.mjs";
import { batch, made, record, sha256, used } from "../server/records.mjs";
import { seeded } from "./random.mjs";

const PUSHERS = 3;
const TABLES = ["commands", "command_keys", "command_terms", "files"];

/** Each makes the next one's input, and all have as many rows in each table. */
const step = (at) => record(at, `step n${at}`, [used(`/work/f${at}`, `${at}`), made(`/work/f${at + 1}`, `${at + 1}`)]);

async function check(server, place, token, acknowledged) {
  const listed = [];
  for (let cursor = ""; cursor !== null; ) {
    const page = await server.call(token, `/commands?limit=1000&cursor=${cursor}`);
    listed.push(...page.commands.map(({ id }) => id));
    cursor = page.next;
  }
  const { commands } = await server.call(token, `/lineage?sha256=${sha256(`${acknowledged.length}`)}&depth=3`);
  await server.stop();
  assert.deepEqual(listed.sort(), acknowledged.map((id) => `${id}-ann`).sort());
  assert.equal(commands.length, 3);
  const db = await connect(place);
  for (const table of TABLES) {
    const id = table === "commands" ? "id" : "command_id";
    const counts = `select count(*) as each_has from ${table} group by ${id}`;
    const [[found, kinds]] = await db.rows(`select count(*), count(distinct each_has) from (${counts}) as counts`);
    assert.deepEqual([Number(found), Number(kinds)], [listed.length, 1], `the rows of ${table}`);
  }
  assert.equal(Number((await db.rows("select sum(commands) from origins"))[0][0]), listed.length);
  if (!db.isPostgres) assert.deepEqual(await db.rows("pragma integrity_check"), [["ok"]]);
  await db.close();
}

/** Throws at the first fault. Returns how many commands were pushed, and how the batches that were cut off had fared. */
export async function killDuringPushes(place, { kills, seed }) {
  const random = seeded(seed);
  const token = addUser(place, "ann", "lab");
  const acknowledged = [];
  const cutOff = [];
  const fates = { stored: 0, unstored: 0 };
  let next = 0;
  const fresh = () => Array.from({ length: 3 + random(60) }, () => step(next++));

  async function push(server, records, isRepeat) {
    // A repeat may name another team, and then moves what was stored.
    const { stored, known } = await server.call(
      token,
      "/commands",
      JSON.stringify(batch(random(2) ? "lab" : null, records)),
    );
    assert.equal(stored + known, records.length);
    assert(known === 0 || (isRepeat && stored === 0), `${known} of a batch of ${records.length} were there`);
    if (isRepeat) fates[known > 0 ? "stored" : "unstored"]++;
    acknowledged.push(...records.map(({ id }) => id));
  }

  for (let life = 0; life < kills; life++) {
    const server = await serve(place);
    let answersLeft = 1 + random(4);
    let killed;
    async function pusher() {
      while (killed === undefined) {
        const repeat = cutOff.shift();
        const records = repeat ?? fresh();
        const start = performance.now();
        try {
          await push(server, records, repeat !== undefined);
        } catch (error) {
          // Fetch reports a lost connection as a TypeError.
          if (killed === undefined || !(error instanceof TypeError)) throw error;
          cutOff.push(records);
        }
        // The kill falls anywhere within about the time that a push takes, however fast the machine is.
        const delay = ((performance.now() - start) * random(100)) / 100 / PUSHERS;
        if (--answersLeft === 0) setTimeout(() => (killed = server.stop("SIGKILL")), delay);
      }
    }
    await Promise.all(Array.from({ length: PUSHERS }, pusher));
    await killed;
  }
  const server = await serve(place);
  for (const records of cutOff) await push(server, records, true);
  await check(server, place, token, acknowledged);
  return { commands: acknowledged.length, ...fates };
}
