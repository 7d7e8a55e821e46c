// The second thread of a search. history/search/scout.ts says how the two share the work.
import { workerData } from "node:worker_threads";
import { allIds, captureDir, readRecord } from "../../store";
import { attempt } from "../../system";
import type { ScoutOrders, ScoutReport } from "./scout";
import { Sieve } from "./sieve";

const IDS_A_REPORT = 32;

const { dir, pattern, port }: ScoutOrders = workerData;
const sieve = new Sieve(pattern);
const ids = [...allIds(dir)].reverse();

/** Whatever cannot be read is left to the search, which says why. */
const mayMatch = (id: string): boolean =>
  attempt(() => sieve.captureMayMatch(captureDir(dir, id), readRecord(dir, id))) ?? true;

for (let at = 0; at < ids.length; at += IDS_A_REPORT) {
  const some = ids.slice(at, at + IDS_A_REPORT);
  port.postMessage({ reached: some.at(-1) ?? "", left: some.filter(mayMatch) } satisfies ScoutReport);
}
