import type { Settings } from "../config";
import { attempt, type ExitStatus, hostName, OutkeepError, reasonOf, userId, userName } from "../system";
import { eachWithProgress } from "./batch";
import { entriesOf, type Hashed } from "./entries";
import { type FileState, isInside, realPath, regularFile, statOf, TICK_MS } from "./files";
import { foldersFound } from "./folders";
import { Hasher, type OnProgress } from "./hash";
import { isSystemFile } from "./lineage/graph";
import { Makers } from "./lineage/makers";
import { writeManifests } from "./manifest";
import type { FileSource, ProvenanceRecord, Redirect } from "./record";
import { namedPaths } from "./scan/named";
import { Scan } from "./scan/scan";
import { keepBackup } from "./stored/backups";
import { Catalog, prepareProvenance, saveRecord } from "./stored/catalog";
import { markLogging, unmarkLogging } from "./stored/running";
import { gatherSubjects, type Subject, type Watched } from "./subjects";
import { Trace } from "./trace/strace";

export interface ObservationOptions {
  dir: string;
  id: string;
  command: string;
  argv: string[];
  /** A real path. */
  cwd: string;
  env: NodeJS.ProcessEnv;
  settings: Pick<Settings, "scanIgnore" | "scanLimit" | "backupMaxSize">;
  /** Real paths of further trees to scan. */
  watch: readonly string[];
  redirects?: Redirect[];
  notes?: readonly string[];
  /** Files that outkeep itself writes while the command runs. */
  own?: readonly string[];
  strace?: string;
  backup?: boolean;
  manifest?: boolean;
  onProgress?: OnProgress;
  /** Once it is aborted, the files not yet read get no checksum. */
  signal?: AbortSignal;
  warn: (message: string) => void;
}

const MOST_NOTES = 20;

/** The real paths of the folders to watch. */
export function checkWatched(folders: readonly string[], cwd: string): string[] {
  return folders.map((folder) => {
    const path = realPath(folder, cwd);
    if (statOf(path)?.isDirectory()) return path;
    throw new OutkeepError("BAD_INPUT", `cannot watch ${folder}: it is not a folder`);
  });
}

/** Looks at the files before a command and after it, and writes the record. It does not run the command. */
export class Observation {
  readonly #options: ObservationOptions;
  readonly #hasher: Hasher;
  readonly #notes: Set<string>;
  readonly #watched = new Map<string, Watched>();
  readonly #own: string[];
  readonly #tooLarge = new Set<string>();
  #scan: Scan | undefined;
  #trace: Trace | undefined;
  #overlaps: () => string[] = () => [];
  #startedAt = 0;
  #backupFailure: string | undefined;

  constructor(options: ObservationOptions) {
    this.#options = options;
    this.#hasher = new Hasher(options.dir);
    this.#notes = new Set(options.notes);
    this.#own = [options.dir, ...(options.own ?? [])].map((path) => realPath(path));
  }

  async #hash(path: string, state: FileState, onProgress?: OnProgress): Promise<string | null> {
    const options = { onProgress, signal: this.#options.signal };
    return this.#hasher.hash(path, state, options).catch((error: unknown) => {
      this.#notes.add(`${path} has no checksum: ${reasonOf(error).replace(/ \(.*/s, "")}`);
      return null;
    });
  }

  #keep(path: string, via: FileSource, { size }: FileState, sha256: string | null): void {
    const { backup, dir, cwd, settings } = this.#options;
    if (!backup || sha256 === null || isSystemFile({ path, via }, { cwd })) return;
    try {
      if (size <= settings.backupMaxSize) keepBackup(dir, path, sha256);
    } catch (error) {
      this.#backupFailure ??= `no backup of ${path}: ${reasonOf(error)}`;
    }
  }

  async #watch(path: string, watched: Watched, onProgress?: OnProgress): Promise<void> {
    const stat = statOf(path);
    if (stat?.isFile()) {
      const sha256 = await this.#hash(path, stat, onProgress);
      // The shell has emptied the target of a `>`: that is no version of the file.
      if (watched.use !== "none" || watched.via === "argument") this.#keep(path, watched.via, stat, sha256);
      const { backup, settings } = this.#options;
      if (backup && watched.use === "read" && stat.size > settings.backupMaxSize) this.#tooLarge.add(path);
      Object.assign(watched, { before: stat, sha256 });
    } else if (stat && !stat.isDirectory()) this.#notes.add(`${path} was skipped: it is not a regular file`);
    this.#watched.set(path, watched);
  }

  /** Returns the words to put before the command. */
  async begin(): Promise<readonly string[]> {
    const { dir, id, argv, cwd, env, redirects = [], settings, watch, strace, onProgress, warn } = this.#options;
    prepareProvenance(dir);
    const named = namedPaths(argv, redirects, cwd, env);
    await eachWithProgress(
      Array.from(named, ([path, watched]) => ({ path, watched })),
      ({ path }) => regularFile(path)?.size,
      onProgress,
      ({ path, watched }, onProgress) => this.#watch(path, watched, onProgress),
    );
    this.#hasher.save();
    this.#scan = new Scan({
      trees: [cwd, ...watch],
      named: [...named].flatMap(([path, { via }]) => (via === "program" ? [] : [path])),
      own: this.#own,
      patterns: settings.scanIgnore,
      limit: settings.scanLimit,
      note: (note) => this.#notes.add(note),
      warn,
    });
    this.#overlaps = markLogging(dir, id, this.#scan.reach);
    await this.#scan.begin();
    this.#trace = strace === undefined ? undefined : Trace.of(strace, dir, argv[0] ?? "", { cwd, env });
    this.#startedAt = Date.now();
    return this.#trace?.wrapper ?? [];
  }

  /** Hashes what is there now. A command that made a file from nothing does not need it when it runs again. */
  async #settle(subject: Subject, makers: Makers, onProgress?: OnProgress): Promise<Hashed> {
    const { path, via, after, before, earlier, use } = subject;
    const sha256 =
      after === undefined
        ? null
        : after === before && earlier
          ? earlier.sha256
          : await this.#hash(path, after, onProgress);
    if (after && after !== before) this.#keep(path, via, after, sha256);
    const isGuess =
      use === "read" && via === "argument" && !this.#trace && earlier && after && before?.ctimeMs !== after.ctimeMs;
    const isRerun = isGuess && makers.wasMadeAfresh({ path, ...earlier }, this.#options);
    return { ...subject, sha256, use: isRerun ? "none" : use };
  }

  async finish(status: ExitStatus, capture: string | null): Promise<ProvenanceRecord> {
    const { dir, id, command, argv, cwd, redirects = [], manifest, onProgress, warn } = this.#options;
    const startedAt = this.#startedAt;
    const durationMs = Math.max(Date.now() - startedAt, 0);
    const differences = this.#scan?.differences() ?? new Map();
    const overlaps = this.#overlaps();
    const subjects = gatherSubjects({
      watched: this.#watched,
      differences,
      trace: this.#trace?.read(cwd),
      overlapped: overlaps.length > 0,
      startedAt,
      knownHash: (state) => this.#hasher.known(state),
    }).filter(({ path, via }) => via !== "trace" || !this.#own.some((own) => isInside(path, own)));
    const makers = new Makers(new Catalog(dir));
    const settle = (subject: Subject, onProgress?: OnProgress) => this.#settle(subject, makers, onProgress);
    const files = entriesOf(await eachWithProgress(subjects, ({ after }) => after?.size, onProgress, settle));
    const folders = foldersFound(files, startedAt - TICK_MS).filter((folder) => folder !== cwd);
    // An output that is too large is no loss. A named file whose only content has just been replaced is.
    const lost = files.find(({ path, change }) => this.#tooLarge.has(path) && /^(modified|deleted)$/.test(change));
    if (lost) this.#backupFailure ??= `no backup of ${lost.path} as it was: it is over backupMaxSize`;
    const notes = [...(this.#backupFailure ? [this.#backupFailure] : []), ...this.#notes];
    if (notes.length > MOST_NOTES)
      notes.splice(MOST_NOTES, notes.length, `and ${notes.length - MOST_NOTES} more notes`);
    const record: ProvenanceRecord = {
      ...{ id, capture, command, argv, cwd, host: hostName(), user: userName(), root: userId() === 0 },
      ...{ start: new Date(startedAt).toISOString(), durationMs, exitCode: status.exitCode, signal: status.signal },
      ...{ traced: this.#trace !== undefined, redirects, files, folders, overlaps, notes },
    };
    saveRecord(dir, record);
    this.#hasher.save();
    if (this.#backupFailure) warn(this.#backupFailure);
    // A trace also sees into caches and .git, where a stray file can do harm.
    const isInView = ({ path }: { path: string }): boolean => differences.has(path) || this.#watched.has(path);
    if (manifest) writeManifests(dir, files.filter(isInView), warn);
    return record;
  }

  /** Call on every way out. */
  close(): void {
    attempt(() => this.#trace?.remove());
    attempt(() => unmarkLogging(this.#options.dir, this.#options.id));
  }
}
