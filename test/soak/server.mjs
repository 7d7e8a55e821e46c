// The server's soak, on each database. Usage: server.mjs [--kills 100] [--seed N].
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { newPlace } from "../server/plain.mjs";
import { startPostgres } from "../server/postgres.mjs";
import { killDuringPushes } from "./server-kills.mjs";

const { values } = parseArgs({
  options: { kills: { type: "string", default: "100" }, seed: { type: "string", default: String(Date.now() % 1e6) } },
});
const [kills, seed] = [Number(values.kills), Number(values.seed)];
const folder = mkdtempSync(join(tmpdir(), "outkeep-server-soak-"));
const cluster = await startPostgres({ durable: true });
console.log(`The server's soak, with seed ${seed}`);
try {
  const runs = Object.entries({ SQLite: { folder }, PostgreSQL: cluster }).map(async ([name, home]) => {
    const { commands, stored, unstored } = await killDuringPushes(await newPlace("soak", home), { kills, seed });
    console.log(
      `${name}: ${kills} kills, and each of ${commands} acknowledged commands is there once.`,
      `Of the batches that were cut off, ${stored} had been stored whole and ${unstored} not at all.`,
    );
  });
  await Promise.all(runs);
} finally {
  await cluster.stop();
  rmSync(folder, { recursive: true, force: true });
}
