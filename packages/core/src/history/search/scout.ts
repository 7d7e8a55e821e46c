import type { MessagePort } from "node:worker_threads";
import { allIds } from "../../store";
import { attempt, loadLibrary } from "../../system";
import type * as Library from "./lazy";
import type { Pattern } from "./pattern";

// While a search goes from the newest capture back, a second thread sifts from the oldest forward. Where they
// meet, the search goes on with what the scout left. It never waits for the scout, so one that fails costs nothing.

export interface ScoutOrders {
  dir: string;
  pattern: Pattern;
  port: MessagePort;
}

export interface ScoutReport {
  /** Every capture up to this one has been sifted. */
  reached: string;
  /** Those since the last report that may match, the oldest first. */
  left: string[];
}

export interface Scout {
  nextReport(): ScoutReport | undefined;
  stop(): void;
}

/** A search that ends within so many captures is over before a thread could start. */
const ALONE = 200;

/** Every id of the store, the latest first, less some of those whose captures do not match. */
export function* scoutedIds(dir: string, pattern: Pattern): Generator<string> {
  let scout: Scout | undefined;
  let count = 0;
  let reached = "";
  const left: string[] = [];
  let rest: string[] = [];
  try {
    for (const id of allIds(dir)) {
      if (++count === ALONE) scout = attempt(() => loadLibrary<typeof Library>("search").startScout(dir, pattern));
      for (let report = scout?.nextReport(); report; report = scout?.nextReport()) {
        reached = report.reached;
        left.push(...report.left);
      }
      if (id <= reached) {
        rest = left.filter((other) => other <= id).reverse();
        break;
      }
      yield id;
    }
  } finally {
    scout?.stop();
  }
  yield* rest;
}
