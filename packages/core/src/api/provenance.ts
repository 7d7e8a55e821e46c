import {
  Catalog,
  explain,
  forgetProvenance,
  type KeptVersion,
  keptVersions,
  type Lineage,
  manifestOf,
  noSuchRecord,
  type ProvenanceRecord,
  prepareReplay,
  provenanceIds,
  type ReplayOptions,
  type ReplayPlan,
  type ReplayResult,
  type RestoreOptions,
  readProvenance,
  realPath,
  restoreFile,
  runReplay,
  type WhyOptions,
} from "../provenance";
import { checkFormat } from "../store";
import { Store } from "./store";

/** The logged commands of a store. Relative paths are taken from the current folder. */
export class Provenance {
  readonly dir: string;

  constructor(dir: string) {
    this.dir = dir;
  }

  /** How a file, or a SHA-256, came to be. Rejects with the code NO_CAPTURE when no record knows it. */
  why(fileOrChecksum: string, options?: WhyOptions): Promise<Lineage> {
    return explain(this.dir, fileOrChecksum, options);
  }

  async get(id: string): Promise<ProvenanceRecord> {
    const record = readProvenance(this.dir, id);
    if (record === undefined) throw noSuchRecord(id);
    return record;
  }

  /** The latest start first. Damaged records are passed over. */
  async list({ limit = Number.POSITIVE_INFINITY }: { limit?: number } = {}): Promise<ProvenanceRecord[]> {
    const catalog = new Catalog(this.dir);
    const records: ProvenanceRecord[] = [];
    for (const id of provenanceIds(this.dir)) {
      if (records.length >= limit) break;
      const record = catalog.read(id);
      if (record) records.push(record);
    }
    return records;
  }

  /** The text of a folder's manifest. Nothing is written in the folder. */
  async manifest(folder: string): Promise<string> {
    return manifestOf(new Catalog(this.dir), realPath(folder));
  }

  /** The versions of a file that `restore` can bring back, the newest first. */
  async versions(file: string): Promise<KeptVersion[]> {
    return keptVersions(this.dir, file);
  }

  /** Rejects with the code NOT_SAVED when there is no copy. */
  async restore(file: string, options?: RestoreOptions): Promise<KeptVersion & { to: string }> {
    return restoreFile(this.dir, file, options);
  }

  /** What `replay` would do, and in `problems` why it would refuse. No step is run. */
  async planReplay(fileOrChecksum: string, options: ReplayOptions): Promise<ReplayPlan> {
    return (await prepareReplay(this.dir, fileOrChecksum, options)).plan;
  }

  /**
   * Rebuilds a file in another folder, without asking. Rejects with the code UNAVAILABLE when nothing was run, and
   * with COMMAND_FAILED when a step fails.
   */
  async replay(fileOrChecksum: string, options: ReplayOptions): Promise<ReplayResult> {
    return runReplay(await prepareReplay(this.dir, fileOrChecksum, options), options);
  }

  /** Removes a record for good, with the backups that no other needs. */
  async forget(id: string): Promise<void> {
    forgetProvenance(this.dir, id);
  }
}

/** Takes an open store, or its folder. Nothing is created, and a newer format is refused. */
export async function openProvenance(store?: Store | string): Promise<Provenance> {
  const { dir } = typeof store === "object" ? store : new Store({ dir: store });
  checkFormat(dir);
  return new Provenance(dir);
}
