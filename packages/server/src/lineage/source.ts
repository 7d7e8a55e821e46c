// The database as a source of records for core's rules.

import type { ProvenanceRecord, Query, RemoteSource, Side, Span } from "@outkeep/core/provenance";
import { OutkeepError } from "@outkeep/core/system";
import { keyText, ownerOf, placeOf, serverId, type Viewer, visibleCommands } from "../commands";
import type { Database } from "../database";
import { LIMITS } from "../http";
import { Budget, graphTooLarge } from "./budget";
import { type Probe, runProbes } from "./probes";

interface LookUp extends Probe {
  /** What has been fetched: all that there is, if they are fewer than `limit`. */
  ids?: string[];
  /** The highest that `limit` may grow. */
  most: number;
}

/** Most look-ups end at their first record. One that goes on gets this many times more. */
const FIRST_PAGE = 2;
const GROWTH = 16;
/** A path such as /tmp/out or a content such as "0" may have a million records, of which the latest are read. */
const MOST_READ = { out: 256, in: 2048 };
/** A larger record is read only once the budget has allowed for its size. */
const SMALL_BYTES = 16 * 1024;

const placeOfRecord = (record: ProvenanceRecord): string => placeOf(ownerOf(record.id), record);

/** Ids become the server's. Fields that a store never writes, and that the rules would believe, are dropped. */
function onServer(id: string, text: string): ProvenanceRecord {
  const {
    ranIn: _,
    reached: __,
    probable: ___,
    ...record
  } = JSON.parse(text) as ProvenanceRecord & { probable?: unknown };
  return { ...record, id, overlaps: record.overlaps.map((other) => serverId(other, ownerOf(id))) };
}

export class DatabaseSource implements RemoteSource {
  readonly isShared = true;
  /** The look-ups that the last run of the rules did not see the end of. */
  readonly problems = new Set<string>();
  /** The team of each record that was read. */
  readonly teams = new Map<string, string | null>();
  readonly #records = new Map<string, ProvenanceRecord | undefined>();
  readonly #lookUps = new Map<string, LookUp>();
  readonly #lacking = { ids: new Set<string>(), lookUps: new Set<LookUp>() };
  readonly #budget = new Budget();

  constructor(
    readonly db: Database,
    readonly viewer: Viewer,
  ) {}

  get(id: string): ProvenanceRecord | undefined {
    if (!this.#records.has(id)) this.#lacking.ids.add(id);
    return this.#records.get(id);
  }

  *records(side: Side, query: Query, span: Span = {}): Generator<ProvenanceRecord> {
    const { near, path, prefix, sha256, md5 } = query;
    const key = keyText(side, query, near && placeOfRecord(near));
    const name = `${span.after} ${span.before} ${span.oldestFirst} ${key}`;
    const isEveryUse = side === "in" && path === undefined;
    const most = isEveryUse ? LIMITS.graphNodes + 1 : MOST_READ[side];
    const lookUp = this.#lookUps.get(name) ?? { key, span, limit: FIRST_PAGE, most };
    this.#lookUps.set(name, lookUp);
    for (const id of lookUp.ids ?? []) {
      const record = this.get(id);
      if (record) yield record;
    }
    if (lookUp.ids && lookUp.ids.length < lookUp.limit) return;
    if (lookUp.limit < most) this.#lacking.lookUps.add(lookUp);
    else {
      const what = `${side === "in" ? "used" : "made"} ${path ?? sha256 ?? md5 ?? `${prefix}.*`}`;
      this.problems.add(`only the latest ${most} commands that ${what} were looked at`);
    }
  }

  sharePaths(one: ProvenanceRecord, other: ProvenanceRecord): boolean {
    return placeOfRecord(one) === placeOfRecord(other);
  }

  wasRead(): undefined {}

  grown(nodes: number): void {
    if (nodes > LIMITS.graphNodes) throw graphTooLarge(`it has over ${LIMITS.graphNodes} files and commands`);
  }

  async settle<Result>(work: () => Result): Promise<Result> {
    const { ids, lookUps } = this.#lacking;
    for (;;) {
      for (const set of [ids, lookUps, this.problems]) set.clear();
      try {
        const result = work();
        if (ids.size + lookUps.size === 0) return result;
      } catch (error) {
        if (ids.size + lookUps.size === 0 || !(error instanceof OutkeepError)) throw error;
      }
      await this.#budget.nextRound();
      await this.#lookUp([...lookUps]);
      await this.#read([...ids]);
    }
  }

  async #lookUp(lacking: LookUp[]): Promise<void> {
    // Long lists come first, since what seemed to be lacking beyond them may not be needed.
    const longer = lacking.filter(({ ids }) => ids !== undefined);
    for (const lookUp of longer) lookUp.limit = Math.min(lookUp.limit * GROWTH, lookUp.most);
    const asked = longer.length > 0 ? longer : lacking;
    this.#budget.spend(
      "lookUps",
      asked.reduce((sum, { limit }) => sum + limit / FIRST_PAGE, 0),
    );
    for (const [lookUp, ids] of await runProbes(this.db, this.viewer, asked)) {
      this.grown(ids.length);
      lookUp.ids = ids;
      for (const id of ids) if (!this.#records.has(id)) this.#lacking.ids.add(id);
    }
  }

  async #read(ids: string[]): Promise<void> {
    if (ids.length === 0) return;
    this.#budget.spend("records", ids.length);
    const rows = await visibleCommands(this.db, this.viewer, ids)
      .select(["bytes", (eb) => eb.case().when("bytes", "<=", SMALL_BYTES).then(eb.ref("record")).end().as("record")])
      .execute();
    this.#budget.spend(
      "bytes",
      rows.reduce((sum, { bytes }) => sum + bytes, 0),
    );
    const large = rows.flatMap(({ id, record }) => (record === null ? [id] : []));
    const rest =
      large.length === 0 ? [] : await visibleCommands(this.db, this.viewer, large).select("record").execute();
    for (const id of ids) this.#records.set(id, undefined);
    for (const { id, team, record } of [...rows, ...rest]) {
      this.teams.set(id, team);
      if (record !== null) this.#records.set(id, onServer(id, record));
    }
  }
}
