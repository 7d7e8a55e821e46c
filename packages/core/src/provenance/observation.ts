import type { Settings } from "../config";
import { attempt, type ExitStatus, hostName, OutkeepError, userId, userName } from "../system";
import { eachWithProgress } from "./batch";
import { type ContentOptions, Contents } from "./contents";
import { entriesOf, type Hashed } from "./entries";
import { isInside, realPath, regularFile, statOf, TICK_MS } from "./files";
import { foldersFound } from "./folders";
import type { OnProgress } from "./hash";
import { findHold } from "./hold";
import { isSystemFile } from "./lineage/graph";
import { Makers } from "./lineage/makers";
import { writeManifests } from "./manifest";
import { type FileEntry, isMade, type Link, type ProvenanceRecord, type Redirect } from "./record";
import { linkAt } from "./scan/links";
import { namedPaths } from "./scan/named";
import { Scan } from "./scan/scan";
import { variablesOf } from "./scan/variables";
import { StageReport } from "./stages";
import { Catalog, prepareProvenance, saveRecord } from "./stored/catalog";
import { markLogging, unmarkLogging } from "./stored/running";
import { gatherSubjects, type Subject, type Watched } from "./subjects";
import { Trace } from "./trace/strace";

export interface ObservationOptions extends ContentOptions {
  id: string;
  command: string;
  argv: string[];
  env: NodeJS.ProcessEnv;
  settings: Pick<Settings, "scanIgnore" | "scanLimit" | "backupMaxSize" | "md5">;
  /** Real paths of further trees to scan. */
  watch: readonly string[];
  redirects?: Redirect[];
  notes?: readonly string[];
  /** Files that outkeep itself writes while the command runs. */
  own?: readonly string[];
  /** Files that take the output of the whole job. */
  jobLogs?: readonly string[];
  strace?: string;
  manifest?: boolean;
  onProgress?: OnProgress;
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
  readonly #contents: Contents;
  readonly #notes: Set<string>;
  readonly #watched = new Map<string, Watched>();
  readonly #own: string[];
  readonly #linksUsed = new Map<string, Link>();
  #stages: StageReport | undefined;
  #scan: Scan | undefined;
  #trace: Trace | undefined;
  #overlaps: () => string[] = () => [];
  #startedAt = 0;

  constructor(options: ObservationOptions) {
    this.#options = options;
    this.#contents = new Contents(options, (note) => this.#notes.add(note));
    this.#notes = new Set(options.notes);
    this.#own = [options.dir, ...(options.own ?? []), ...(options.jobLogs ?? [])].map((path) => realPath(path));
  }

  async #watch(path: string, watched: Watched, onProgress?: OnProgress): Promise<void> {
    const stat = statOf(path);
    if (stat?.isFile()) {
      const sha256 = await this.#contents.hash(path, stat, onProgress);
      // The shell has emptied the target of a `>`: that is no version of the file.
      if (watched.use !== "none" || watched.via === "argument") this.#contents.keep(path, watched.via, stat, sha256);
      if (watched.use === "read") this.#contents.noteInput(path, stat);
      Object.assign(watched, { before: stat, sha256 });
    } else if (stat && !stat.isDirectory()) this.#notes.add(`${path} was skipped: it is not a regular file`);
    this.#watched.set(path, watched);
  }

  /** Returns the words to put before the command. */
  async begin(): Promise<readonly string[]> {
    const { dir, id, command, argv, cwd, env, redirects = [] } = this.#options;
    const { settings, watch, strace, onProgress, warn } = this.#options;
    prepareProvenance(dir);
    const named = namedPaths(argv, redirects, cwd, env, (link, via) => {
      if (!isSystemFile({ path: link.path, via }, { cwd })) this.#linksUsed.set(link.path, link);
    });
    await eachWithProgress(
      Array.from(named, ([path, watched]) => ({ path, watched })),
      ({ path }) => regularFile(path)?.size,
      onProgress,
      ({ path, watched }, onProgress) => this.#watch(path, watched, onProgress),
    );
    this.#contents.save();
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
    this.#stages = StageReport.of(dir, command, argv);
    this.#startedAt = Date.now();
    return [...(this.#trace?.wrapper ?? []), ...(this.#stages?.wrapper ?? [])];
  }

  /** Hashes what is there now. A command that made a file from nothing does not need it when it runs again. */
  async #settle(subject: Subject, makers: Makers, onProgress?: OnProgress): Promise<Hashed> {
    const { path, via, after, before, earlier, use } = subject;
    const sha256 =
      after === undefined
        ? null
        : after === before && earlier
          ? earlier.sha256
          : await this.#contents.hash(path, after, onProgress);
    if (after && after !== before) this.#contents.keep(path, via, after, sha256);
    const isGuess =
      use === "read" && via === "argument" && !this.#trace && earlier && after && before?.ctimeMs !== after.ctimeMs;
    const isRerun = isGuess && makers.wasMadeAfresh({ path, ...earlier }, this.#options);
    return { ...subject, sha256, use: isRerun ? "none" : use };
  }

  /** The fields that a record has only when there is something to say. */
  #extras(files: readonly FileEntry[]): Partial<ProvenanceRecord> {
    const { argv, cwd, env, jobLogs = [] } = this.#options;
    const linksUsed = [...this.#linksUsed.values()];
    const repointed = linksUsed.flatMap(({ path, target }) => {
      const now = linkAt(path);
      return now && now.target !== target ? [now] : [];
    });
    const isWrittenIn = (folder: string): boolean => files.some((file) => isMade(file) && isInside(file.path, folder));
    const lists = {
      failedStages: this.#stages?.read() ?? [],
      linksMade: [...(this.#scan?.links ?? []), ...repointed],
      linksUsed: linksUsed.filter(({ path }) => !repointed.some((link) => link.path === path)),
      jobLogs: [...new Set(jobLogs)],
      namedFolders: this.#scan?.namedFolders.filter((folder) => !isWrittenIn(folder)) ?? [],
    };
    const filled = Object.entries(lists).filter(([, list]) => list.length > 0);
    const heldBy = findHold(cwd, files);
    return { ...variablesOf(argv, env), ...Object.fromEntries(filled), ...(heldBy && { heldBy }) };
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
      knownHash: (state) => this.#contents.known(state),
    }).filter(({ path, via }) => via !== "trace" || !this.#own.some((own) => isInside(path, own)));
    const makers = new Makers(new Catalog(dir));
    const settle = (subject: Subject, onProgress?: OnProgress) => this.#settle(subject, makers, onProgress);
    const files = entriesOf(await eachWithProgress(subjects, ({ after }) => after?.size, onProgress, settle));
    this.#contents.addMd5s(files);
    const folders = foldersFound(files, startedAt - TICK_MS).filter((folder) => folder !== cwd);
    const backupFailure = this.#contents.backupFailure(files);
    const notes = [...(backupFailure ? [backupFailure] : []), ...this.#notes];
    if (notes.length > MOST_NOTES)
      notes.splice(MOST_NOTES, notes.length, `and ${notes.length - MOST_NOTES} more notes`);
    const record: ProvenanceRecord = {
      ...{ id, capture, command, argv, cwd, host: hostName(), user: userName(), root: userId() === 0 },
      ...{ start: new Date(startedAt).toISOString(), durationMs, exitCode: status.exitCode, signal: status.signal },
      ...{ traced: this.#trace !== undefined, redirects, files, folders, overlaps, notes },
      ...this.#extras(files),
    };
    saveRecord(dir, record);
    this.#contents.save();
    if (backupFailure) warn(backupFailure);
    // A trace also sees into caches and .git, where a stray file can do harm.
    const isInView = ({ path }: { path: string }): boolean => differences.has(path) || this.#watched.has(path);
    if (manifest) writeManifests(dir, files.filter(isInView), warn);
    return record;
  }

  /** Call on every way out. */
  close(): void {
    attempt(() => this.#trace?.remove());
    attempt(() => this.#stages?.remove());
    attempt(() => unmarkLogging(this.#options.dir, this.#options.id));
  }
}
