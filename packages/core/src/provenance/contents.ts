import type { Settings } from "../config";
import { reasonOf } from "../system";
import type { FileState } from "./files";
import { Hasher, type OnProgress } from "./hash";
import { isSystemFile } from "./lineage/graph";
import type { FileEntry, FileSource } from "./record";
import { keepBackup } from "./stored/backups";

export interface ContentOptions {
  dir: string;
  /** A real path. */
  cwd: string;
  settings: Pick<Settings, "backupMaxSize" | "md5">;
  backup?: boolean;
  /** Once it is aborted, the files not yet read get no checksum. */
  signal?: AbortSignal;
}

/** The checksums and the backups of one logged command's files. A failure becomes a note, and stops nothing. */
export class Contents {
  readonly #options: ContentOptions;
  readonly #note: (note: string) => void;
  readonly #hasher: Hasher;
  readonly #md5Hasher: Hasher | undefined;
  /** By SHA-256. */
  readonly #md5s = new Map<string | null, string>();
  readonly #tooLarge = new Set<string>();
  #backupFailure: string | undefined;

  constructor(options: ContentOptions, note: (note: string) => void) {
    this.#options = options;
    this.#note = note;
    this.#hasher = new Hasher(options.dir);
    this.#md5Hasher = options.settings.md5 ? new Hasher(options.dir, "md5") : undefined;
  }

  /** The SHA-256, if it is cached. */
  known(state: FileState): string | undefined {
    return this.#hasher.known(state);
  }

  async hash(path: string, state: FileState, onProgress?: OnProgress): Promise<string | null> {
    const { signal } = this.#options;
    const sha256 = await this.#hasher.hash(path, state, { onProgress, signal }).catch((error: unknown) => {
      this.#note(`${path} has no checksum: ${reasonOf(error).replace(/ \(.*/s, "")}`);
      return null;
    });
    if (sha256 === null || this.#md5Hasher === undefined) return sha256;
    const md5 = await this.#md5Hasher.hash(path, state, { signal }).catch(() => undefined);
    if (md5) this.#md5s.set(sha256, md5);
    else this.#note(`${path} has no MD5`);
    return sha256;
  }

  addMd5s(files: readonly FileEntry[]): void {
    if (this.#md5Hasher) for (const entry of files) entry.md5 = this.#md5s.get(entry.sha256);
  }

  keep(path: string, via: FileSource, { size }: FileState, sha256: string | null): void {
    const { backup, dir, cwd, settings } = this.#options;
    if (!backup || sha256 === null || isSystemFile({ path, via }, { cwd })) return;
    try {
      if (size <= settings.backupMaxSize) keepBackup(dir, path, sha256);
    } catch (error) {
      this.#backupFailure ??= `no backup of ${path}: ${reasonOf(error)}`;
    }
  }

  /** Call for each file that the command is about to read. */
  noteInput(path: string, { size }: FileState): void {
    const { backup, settings } = this.#options;
    if (backup && size > settings.backupMaxSize) this.#tooLarge.add(path);
  }

  /** An output that is too large is no loss. A named file whose only content has just been replaced is. */
  backupFailure(files: readonly FileEntry[]): string | undefined {
    const lost = files.find(({ path, change }) => this.#tooLarge.has(path) && /^(modified|deleted)$/.test(change));
    return this.#backupFailure ?? (lost && `no backup of ${lost.path} as it was: it is over backupMaxSize`);
  }

  /** Writes the caches of checksums. */
  save(): void {
    this.#md5Hasher?.save();
    this.#hasher.save();
  }
}
