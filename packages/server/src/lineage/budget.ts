// What one lineage may cost.

import { setImmediate } from "node:timers/promises";
import { ApiError, LIMITS } from "../http";

const MOST = {
  records: 10 * LIMITS.graphNodes,
  bytes: 64 * 2 ** 20,
  lookUps: 100 * LIMITS.graphNodes,
  rounds: 4 * LIMITS.graphNodes,
};
const MOST_MS = 60_000;
/** SQLite answers without a wait, so other requests get their turn only when it is given to them. */
const TURN_MS = 25;

export const graphTooLarge = (why: string) =>
  new ApiError(
    422,
    "graph_too_large",
    `the graph is too large, since ${why}: give a smaller depth, or start from another file`,
  );

export class Budget {
  readonly #spent = { records: 0, bytes: 0, lookUps: 0, rounds: 0 };
  readonly #start = performance.now();
  #turn = this.#start;

  spend(kind: keyof typeof MOST, amount: number): void {
    this.#spent[kind] += amount;
    if (this.#spent[kind] > MOST[kind]) throw graphTooLarge("too many records would have to be read");
  }

  async nextRound(): Promise<void> {
    this.spend("rounds", 1);
    const now = performance.now();
    if (now - this.#start > MOST_MS) throw graphTooLarge(`it takes over ${MOST_MS / 1000} seconds`);
    if (now - this.#turn < TURN_MS) return;
    await setImmediate();
    this.#turn = performance.now();
  }
}
