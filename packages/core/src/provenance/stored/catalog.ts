import { existsSync, rmSync } from "node:fs";
import { checkFormat, isId, prepareStore } from "../../store";
import { attempt, fileSafe, hostName, listFolder, makeFolder, reasonOf, writePrivate } from "../../system";
import { isInside, realPath, regularFile } from "../files";
import type { RecordSource, Span } from "../lineage/source";
import { stemOf } from "../names";
import type { FileEntry, ProvenanceRecord } from "../record";
import { type Key, keyOf, keysOf, prefixKeysOf, type Query, type Side } from "./keys";
import { type Move, movedPath, movedRecord } from "./moves";
import { provenanceDir, provenanceIds, readProvenance, writeProvenance } from "./records";
import { Table } from "./table";

/** Makes a catalog that writes nothing to the store. An index that is missing is built in memory. */
export interface ReadOnly {
  /** A real path. Only commands that ran in or below it are known, and only files there are looked at. */
  within?: string;
}

const RECORDS_A_BATCH = 5000;

const indexDir = (dir: string): string => `${provenanceDir(dir)}/index`;
const ownFolder = (dir: string): string => `${indexDir(dir)}/hosts/${fileSafe(hostName())}`;
/** Without this file the index may lack records, and is built again. */
const wholeMark = (dir: string): string => `${indexDir(dir)}/whole`;

/** Without this file the index was begun by a release that kept no prefixes. */
const prefixesMark = (dir: string): string => `${indexDir(dir)}/prefixes`;

function addKeys(table: Table, id: string, keys: readonly Key[]): void {
  for (const key of new Set(keys.map((each) => keyOf(...each)))) table.add(key, id);
}

function markWhole(dir: string): void {
  for (const mark of [prefixesMark(dir), wholeMark(dir)]) writePrivate(mark, "");
}

export function prepareProvenance(dir: string): void {
  prepareStore(dir);
  if (makeFolder(provenanceDir(dir))) markWhole(dir);
}

export function indexRecord(dir: string, record: ProvenanceRecord): void {
  const table = new Table(ownFolder(dir));
  addKeys(table, record.id, keysOf(record));
  try {
    table.save();
  } catch (error) {
    attempt(() => rmSync(wholeMark(dir)));
    throw error;
  }
}

export function saveRecord(dir: string, record: ProvenanceRecord): void {
  writeProvenance(dir, record);
  indexRecord(dir, record);
}

/** Finds records by path and content. It sees the store as it was when each part was first read. */
export class Catalog implements RecordSource {
  readonly dir: string;
  /** One line for each damaged record that was passed over. */
  readonly problems = new Set<string>();
  readonly #records = new Map<string, ProvenanceRecord | undefined>();
  readonly #moves: Move[] = [];
  readonly #readOnly: boolean;
  readonly #within: string | undefined;
  #table: Table | undefined;
  #prefixes: Table | undefined;

  constructor(dir: string, readOnly?: ReadOnly) {
    this.dir = dir;
    this.#readOnly = readOnly !== undefined;
    this.#within = readOnly?.within;
    checkFormat(dir);
  }

  /** What follows "no logged command" in a message, when not all are known. */
  get scope(): string {
    return this.#within === undefined ? "" : ` that ran in or below ${this.#within}`;
  }

  /** Whether a path lies in the part of the disk that may be looked at. */
  covers(path: string): boolean {
    return this.#within === undefined || isInside(realPath(path), this.#within);
  }

  /** Runs a step that keeps derived data in the store, where that is allowed and possible. True if it did. */
  keep(step: () => void): boolean {
    const write = (): boolean => {
      prepareStore(this.dir);
      step();
      return true;
    };
    return !this.#readOnly && attempt(write) === true;
  }

  #narrowed(record: ProvenanceRecord | undefined): ProvenanceRecord | undefined {
    if (this.#within === undefined || record === undefined) return record;
    if (!this.covers(record.cwd)) return undefined;
    const isKnown = (id: string): boolean => this.covers(attempt(() => readProvenance(this.dir, id))?.cwd ?? "/");
    return { ...record, overlaps: record.overlaps.filter(isKnown) };
  }

  /** As `get`, for a walk over more records than should be held. */
  read(id: string): ProvenanceRecord | undefined {
    try {
      const record = this.#narrowed(readProvenance(this.dir, id));
      return record && this.#moves.reduce(movedRecord, record);
    } catch (error) {
      // Nothing tells where a damaged record's command ran, so a narrowed catalog does not name it.
      this.problems.add(this.#within === undefined ? reasonOf(error) : "a damaged record was passed over");
      return undefined;
    }
  }

  /** Builds the index from the records, and returns their number. In a store that cannot be written, it stays in memory. */
  rebuild(): number {
    const { dir } = this;
    let isSaved = this.keep(() => {
      rmSync(wholeMark(dir), { force: true });
      rmSync(indexDir(dir), { recursive: true, force: true });
    });
    const table = new Table(ownFolder(dir));
    const save = (): boolean => isSaved && attempt(() => table.save()) !== undefined;
    let count = 0;
    for (const id of provenanceIds(dir)) {
      const record = this.read(id);
      if (record) addKeys(table, record.id, keysOf(record));
      if (record && ++count % RECORDS_A_BATCH === 0) isSaved = save();
    }
    if (save()) attempt(() => markWhole(dir));
    this.#table = table;
    this.#prefixes = table;
    return count;
  }

  #index(): Table {
    if (this.#table === undefined && !existsSync(wholeMark(this.dir)) && existsSync(provenanceDir(this.dir))) {
      this.rebuild();
    }
    this.#table ??= this.#open();
    return this.#table;
  }

  #open(): Table {
    const hosts = `${indexDir(this.dir)}/hosts`;
    const folders = new Set([ownFolder(this.dir), ...listFolder(hosts).map((host) => `${hosts}/${host}`)]);
    return new Table(ownFolder(this.dir), [...folders]);
  }

  /** Adds the prefixes of older records, once. In a store that cannot be written, they stay in memory. */
  #prefixIndex(): Table {
    const index = this.#index();
    if (this.#prefixes === undefined && existsSync(prefixesMark(this.dir))) this.#prefixes = index;
    if (this.#prefixes !== undefined) return this.#prefixes;
    const table = this.#open();
    for (const id of provenanceIds(this.dir)) {
      const record = attempt(() => readProvenance(this.dir, id));
      if (record) addKeys(table, record.id, prefixKeysOf(record));
    }
    this.keep(() => {
      table.save();
      writePrivate(prefixesMark(this.dir), "");
    });
    this.#prefixes = table;
    return table;
  }

  /** From here on, records of the old folder read as if they were of the new one. False if they do already. */
  follow(move: Move): boolean {
    if (this.#moves.some(({ from }) => from === move.from)) return false;
    this.#moves.push(move);
    this.#records.clear();
    return true;
  }

  get(id: string): ProvenanceRecord | undefined {
    if (!this.#records.has(id)) this.#records.set(id, this.read(id));
    return this.#records.get(id);
  }

  /** The latest start first. A record may have been forgotten since. */
  ids(side: Side, query: Query): string[] {
    const { path, prefix } = query;
    if (query.kin) return this.#kinIds(query);
    const table = prefix === undefined ? this.#index() : this.#prefixIndex();
    const keys = new Set([keyOf(side, query)]);
    for (const { from, to } of this.#moves) {
      const old = (now?: string): string | undefined => now && movedPath(now, { from: to, to: from });
      keys.add(keyOf(side, { ...query, path: old(path), prefix: old(prefix) }));
    }
    const ids = [...new Set([...keys].flatMap((key) => table.get(key)))].filter(isId).sort().reverse();
    return this.#within === undefined ? ids : ids.filter((id) => this.get(id));
  }

  #kinIds({ path = "", sha256 }: Query): string[] {
    const made = this.ids("out", { prefix: stemOf(path) });
    if (made.length === 0) return made;
    const holders = new Set([...this.ids("in", { path, sha256 }), ...this.ids("out", { path, sha256 })]);
    return made.filter((id) => holders.has(id));
  }

  *records(side: Side, query: Query, { before, after = "", oldestFirst }: Span = {}): Generator<ProvenanceRecord> {
    const ids = this.ids(side, query);
    for (const id of oldestFirst ? ids.reverse() : ids) {
      const record = id > after && (before === undefined || id < before) ? this.get(id) : undefined;
      if (record) yield record;
    }
  }

  get host(): string {
    return hostName();
  }

  /** Hosts that share a store share their other files too. */
  sharePaths(): boolean {
    return true;
  }

  wasRead({ path, mtimeMs, ctimeMs }: FileEntry): boolean | undefined {
    const stat = regularFile(path);
    return stat && stat.mtimeMs === mtimeMs && stat.ctimeMs === ctimeMs ? stat.atimeMs > stat.mtimeMs : undefined;
  }
}
