import { resolve } from "node:path";
import type { Readable } from "node:stream";
import { type Config, loadConfig } from "../config";
import {
  checkExportFormat,
  type Diff,
  type DiffOptions,
  diffCaptures,
  type ExportOptions,
  exportCaptures,
  type Filter,
  idToRemove,
  oldestFirst,
  previousRun,
  removeCaptures,
  type SearchHit,
  type SearchOptions,
  searchStore,
  selectCaptures,
} from "../history";
import {
  Capture,
  checkFormat,
  currentTerminal,
  defaultStoreDir,
  findCapture,
  nameCapture,
  type PruneResult,
  parseRef,
  pruneStore,
  terminalKey,
} from "../store";
import { builtin, checkKinds, OutkeepError } from "../system";
import { warnOnStderr } from "./warn";

export interface StoreOptions {
  /** Default: `$OUTKEEP_DIR`, else `outkeep` under the XDG state folder. */
  dir?: string;
  /** The terminal whose REFs are meant. Default: that of this process. */
  terminal?: string;
}

/** A REF, or a capture that was already fetched. */
export type CaptureRef = string | number | Capture;

function isFilter(which: CaptureRef | readonly CaptureRef[] | Filter): which is Filter {
  return typeof which === "object" && !Array.isArray(which) && !("record" in which);
}

/** The saved captures, as seen from one terminal. */
export class Store {
  readonly dir: string;
  readonly terminal: string;

  constructor({ dir, terminal }: StoreOptions = {}) {
    this.dir = dir === undefined ? defaultStoreDir() : resolve(dir);
    this.terminal = terminal ? terminalKey(terminal) : currentTerminal();
  }

  /** The capture for any REF. Rejects with an OutkeepError that says why there is none. */
  async get(ref: string | number = 0): Promise<Capture> {
    return this.#resolve(ref);
  }

  #resolve(ref: CaptureRef): Capture {
    if (typeof ref === "object") return ref;
    return new Capture(this.dir, findCapture(this.dir, this.terminal, parseRef(ref)).record);
  }

  /** The captures that fit, the latest start first. */
  async list(filter: Filter = {}): Promise<Capture[]> {
    return [...selectCaptures(this.dir, filter)];
  }

  /** Searches command lines and clean text, and gives each line as it is found, the newest capture first. */
  search(pattern: string | RegExp, options?: SearchOptions): AsyncGenerator<SearchHit> {
    return searchStore(this.dir, pattern, { ...options, onWarning: options?.onWarning ?? warnOnStderr });
  }

  /**
   * Compares two outputs. `to` is the newest capture unless given, and `from` the run before it of the same command
   * in the same folder.
   */
  async diff(from?: CaptureRef, to: CaptureRef = 0, options?: DiffOptions): Promise<Diff> {
    const current = this.#resolve(to);
    return diffCaptures(from === undefined ? previousRun(this.dir, current) : this.#resolve(from), current, options);
  }

  /** A document of the captures given, in their order, or of those that fit a filter, the oldest first. */
  async export(which: CaptureRef | readonly CaptureRef[] | Filter = 0, options: ExportOptions = {}): Promise<Readable> {
    checkExportFormat(options.format ?? "text");
    const captures = isFilter(which) ? oldestFirst(this.dir, which) : [which].flat().map((ref) => this.#resolve(ref));
    return builtin("node:stream").Readable.from(exportCaptures(captures, options), { objectMode: false });
  }

  /** Makes a capture `@name`, which is never pruned. A capture that had the name loses it. */
  async name(ref: CaptureRef, name: string): Promise<Capture> {
    checkKinds({ name: name ?? null }, { name: "string" });
    const { id } = this.#resolve(ref);
    nameCapture(this.dir, id, name);
    return this.#resolve(id);
  }

  /** Deletes a capture for good, and returns its id. */
  async remove(ref: CaptureRef): Promise<string> {
    const id = idToRemove(this.dir, this.terminal, typeof ref === "object" ? ref.id : ref);
    removeCaptures(this.dir, [id]);
    return id;
  }

  /** Applies the config's limits, or those given. Ages are milliseconds, and sizes bytes. */
  async prune({ dryRun, ...limits }: PruneOptions = {}): Promise<PruneResult> {
    const { settings, problems }: Config = loadConfig();
    if (problems.length > 0) throw new OutkeepError("BAD_CONFIG", `${problems.join("; ")}; nothing was pruned`);
    const {
      maxAge = settings.maxAge,
      maxCaptures = settings.maxCaptures,
      maxStoreSize = settings.maxStoreSize,
    } = limits;
    return pruneStore(this.dir, { maxAge, maxCaptures, maxStoreSize }, dryRun);
  }
}

export interface PruneOptions {
  dryRun?: boolean;
  maxAge?: number;
  maxCaptures?: number;
  maxStoreSize?: number;
}

/** Opens a store, or its folder. Nothing is created until something is saved. A newer format is refused. */
export async function openStore(options: StoreOptions | string = {}): Promise<Store> {
  const store = new Store(typeof options === "string" ? { dir: options } : options);
  checkFormat(store.dir);
  return store;
}
