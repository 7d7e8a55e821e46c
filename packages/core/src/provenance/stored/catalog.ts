import { existsSync, rmSync } from "node:fs";
import { checkFormat, isId, prepareStore } from "../../store";
import { attempt, fileSafe, hostName, listFolder, makeFolder, reasonOf, writePrivate } from "../../system";
import { inputsOf, type ProvenanceRecord } from "../record";
import { provenanceDir, provenanceIds, readProvenance, writeProvenance } from "./records";
import { Table } from "./table";

/** "in" is what a command started from, and "out" is every path that it changed. */
export type Side = "in" | "out";

/** A path, a content, or that content at that path. */
export interface Query {
  path?: string;
  sha256?: string | null;
}

const RECORDS_A_BATCH = 5000;

const indexDir = (dir: string): string => `${provenanceDir(dir)}/index`;
const ownFolder = (dir: string): string => `${indexDir(dir)}/hosts/${fileSafe(hostName())}`;
/** Without this file the index may lack records, and is built again. */
const wholeMark = (dir: string): string => `${indexDir(dir)}/whole`;

const keyOf = (side: Side, { path, sha256 }: Query): string => `${side} ${sha256 ?? ""} ${path ?? ""}`;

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
  }
  for (const key of keys) table.add(key, record.id);
}

export function prepareProvenance(dir: string): void {
  prepareStore(dir);
  if (makeFolder(provenanceDir(dir))) writePrivate(wholeMark(dir), "");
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
  #table: Table | undefined;

  constructor(dir: string) {
    this.dir = dir;
    checkFormat(dir);
  }

  /** As `get`, for a walk over more records than should be held. */
  read(id: string): ProvenanceRecord | undefined {
    try {
      return readProvenance(this.dir, id);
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
    if (save()) attempt(() => writePrivate(wholeMark(dir), ""));
    this.#table = table;
    return count;
  }

  #index(): Table {
    if (this.#table === undefined && !existsSync(wholeMark(this.dir)) && existsSync(provenanceDir(this.dir))) {
      this.rebuild();
    }
    const hosts = `${indexDir(this.dir)}/hosts`;
    this.#table ??= new Table(
      ownFolder(this.dir),
      listFolder(hosts).map((host) => `${hosts}/${host}`),
    );
    return this.#table;
  }

  get(id: string): ProvenanceRecord | undefined {
    if (!this.#records.has(id)) this.#records.set(id, this.read(id));
    return this.#records.get(id);
  }

  /** The latest start first. A record may have been forgotten since. */
  ids(side: Side, query: Query): string[] {
    return [...new Set(this.#index().get(keyOf(side, query)))].filter(isId).sort().reverse();
  }

  /** The latest start first, each read only when it is reached. */
  *records(side: Side, query: Query, wanted: (id: string) => boolean = () => true): Generator<ProvenanceRecord> {
    for (const id of this.ids(side, query)) {
      const record = wanted(id) ? this.get(id) : undefined;
      if (record) yield record;
    }
  }
}
