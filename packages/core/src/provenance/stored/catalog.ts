import { existsSync, rmSync } from "node:fs";
import { checkFormat, isId, prepareStore } from "../../store";
import { attempt, fileSafe, hostName, listFolder, makeFolder, reasonOf, writePrivate } from "../../system";
import { prefixesOf } from "../names";
import { inputsOf, isMade, type ProvenanceRecord } from "../record";
import { type Move, movedPath, movedRecord } from "./moves";
import { provenanceDir, provenanceIds, readProvenance, writeProvenance } from "./records";
import { Table } from "./table";

/** "in" is what a command started from, and "out" is every path that it changed. */
export type Side = "in" | "out";

/** A path, a content, or that content at that path. */
export interface Query {
  path?: string;
  sha256?: string | null;
  /** In place of those: a path to which a made file's own adds suffixes. */
  prefix?: string;
  /** In place of those: a content's MD5. */
  md5?: string;
}

const RECORDS_A_BATCH = 5000;

const indexDir = (dir: string): string => `${provenanceDir(dir)}/index`;
const ownFolder = (dir: string): string => `${indexDir(dir)}/hosts/${fileSafe(hostName())}`;
/** Without this file the index may lack records, and is built again. */
const wholeMark = (dir: string): string => `${indexDir(dir)}/whole`;

/** Without this file the index was begun by a release that kept no prefixes. */
const prefixesMark = (dir: string): string => `${indexDir(dir)}/prefixes`;

function keyOf(side: Side, { path, sha256, prefix, md5 }: Query): string {
  return prefix === undefined ? `${side} ${md5 ?? sha256 ?? ""} ${path ?? ""}` : `prefix ${prefix}`;
}

function addPrefixes(table: Table, { id, files }: ProvenanceRecord): void {
  const prefixes = new Set(files.filter(isMade).flatMap(({ path }) => prefixesOf(path)));
  for (const prefix of prefixes) table.add(keyOf("out", { prefix }), id);
}

function markWhole(dir: string): void {
  for (const mark of [prefixesMark(dir), wholeMark(dir)]) writePrivate(mark, "");
}

function addRecord(table: Table, record: ProvenanceRecord): void {
  const keys = new Set<string>();
  const add = (side: Side, { path, sha256 }: Query): void => {
    keys.add(keyOf(side, { path }));
    if (sha256) keys.add(keyOf(side, { sha256 })).add(keyOf(side, { path, sha256 }));
  };
  for (const entry of inputsOf(record)) add("in", entry);
  for (const entry of record.files) {
    if (entry.change !== "used") add("out", entry);
    if (entry.from !== undefined) add("out", { path: entry.from });
    if (entry.before?.sha256) keys.add(keyOf("out", { sha256: entry.before.sha256 }));
    if (entry.md5) keys.add(keyOf("out", { md5: entry.md5 }));
  }
  for (const { path } of record.linksMade ?? []) add("out", { path });
  for (const key of keys) table.add(key, record.id);
  addPrefixes(table, record);
}

export function prepareProvenance(dir: string): void {
  prepareStore(dir);
  if (makeFolder(provenanceDir(dir))) markWhole(dir);
}

export function indexRecord(dir: string, record: ProvenanceRecord): void {
  const table = new Table(ownFolder(dir));
  addRecord(table, record);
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
export class Catalog {
  readonly dir: string;
  /** One line for each damaged record that was passed over. */
  readonly problems = new Set<string>();
  readonly #records = new Map<string, ProvenanceRecord | undefined>();
  readonly #moves: Move[] = [];
  #table: Table | undefined;
  #prefixes: Table | undefined;

  constructor(dir: string) {
    this.dir = dir;
    checkFormat(dir);
  }

  /** As `get`, for a walk over more records than should be held. */
  read(id: string): ProvenanceRecord | undefined {
    try {
      const record = readProvenance(this.dir, id);
      return record && this.#moves.reduce(movedRecord, record);
    } catch (error) {
      this.problems.add(reasonOf(error));
      return undefined;
    }
  }

  /** Builds the index from the records, and returns their number. In a store that cannot be written, it stays in memory. */
  rebuild(): number {
    const { dir } = this;
    const mayWrite = attempt(() => {
      prepareStore(dir);
      rmSync(wholeMark(dir), { force: true });
      rmSync(indexDir(dir), { recursive: true, force: true });
      return true;
    });
    const table = new Table(ownFolder(dir));
    let isSaved = mayWrite === true;
    const save = (): boolean => isSaved && attempt(() => table.save()) !== undefined;
    let count = 0;
    for (const id of provenanceIds(dir)) {
      const record = this.read(id);
      if (record) addRecord(table, record);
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
      if (record) addPrefixes(table, record);
    }
    attempt(() => {
      prepareStore(this.dir);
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
    const table = prefix === undefined ? this.#index() : this.#prefixIndex();
    const keys = new Set([keyOf(side, query)]);
    for (const { from, to } of this.#moves) {
      const old = (now?: string): string | undefined => now && movedPath(now, { from: to, to: from });
      keys.add(keyOf(side, { ...query, path: old(path), prefix: old(prefix) }));
    }
    return [...new Set([...keys].flatMap((key) => table.get(key)))].filter(isId).sort().reverse();
  }

  /** The latest start first, each read only when it is reached. */
  *records(side: Side, query: Query, wanted: (id: string) => boolean = () => true): Generator<ProvenanceRecord> {
    for (const id of this.ids(side, query)) {
      const record = wanted(id) ? this.get(id) : undefined;
      if (record) yield record;
    }
  }
}
