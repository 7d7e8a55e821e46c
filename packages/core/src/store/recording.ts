import { type Config, formatSize, loadConfig, parseSize } from "../config";
import { attempt, OutkeepError, reasonOf } from "../system";
import { pruneWhenDue } from "./auto-prune";
import { type Labels, markGap } from "./gaps";
import { checkName, checkSlot, dropLink, linkedId, slotPath } from "./labels";
import { checkFormat, defaultStoreDir } from "./layout";
import { LogFile } from "./log-file";
import type { CaptureRecord, StreamName } from "./record";
import { withdrawNewest } from "./running";
import { currentTerminal } from "./terminal";
import { CaptureWriter, type Ending, type WriterOptions } from "./writer";

export interface RecordingOptions extends Partial<Omit<WriterOptions, "maxSize" | "slot">> {
  maxSize?: number | string;
  slot?: number | string;
  /** A file to which the command and its output are appended as well. */
  log?: string;
  config?: Config;
  /** Sees each chunk once it is written, with the number of its bytes that the store took. */
  onWrite?: (stream: StreamName, chunk: Uint8Array, saved: number) => void;
  /** Gets one line for each thing that could not be done. */
  warn: (message: string) => void;
}

function orElse<T>(read: () => T, warn: RecordingOptions["warn"], instead: string): T | undefined {
  try {
    return read();
  } catch (error) {
    warn(`${reasonOf(error)}; saving ${instead}`);
    return undefined;
  }
}

/** A bad name or slot is left out, with a warning. */
export function labelsOf({ terminal = currentTerminal(), name, slot, warn }: RecordingOptions): Labels {
  return {
    terminal,
    name: name === undefined ? name : orElse(() => checkName(name), warn, "without a name"),
    slot: slot === undefined || slot === "next" ? slot : orElse(() => checkSlot(slot), warn, "without a slot"),
  };
}

/** Marks that the latest output for these labels is missing, so that nothing older is taken for it. */
export function leaveGap(dir: string, labels: Labels, what: string): void {
  markGap(dir, labels, what);
  // A store from a newer version is never changed.
  if (!attempt(() => checkFormat(dir))) return;
  withdrawNewest(dir, labels.terminal);
  for (const slot of labels.slot === undefined ? [] : ([labels.slot, "last"] as const)) {
    if (slot === "next") continue;
    const path = slotPath(dir, labels.terminal, slot);
    dropLink(path, linkedId(path) ?? "");
  }
}

/** Saves one command's output, and never throws: a fault becomes a warning, and the command goes on. */
export class Recording {
  readonly dir: string;
  readonly config: Config;
  /** Why nothing is saved, once that is so. */
  failure: OutkeepError | undefined;
  readonly #labels: Labels;
  readonly #warn: (message: string) => void;
  readonly #keepEnd: boolean;
  readonly #maxSize: number;
  readonly #log: LogFile | undefined;
  readonly #onWrite: RecordingOptions["onWrite"];
  #writer: CaptureWriter | undefined;
  #written = 0;

  constructor({ warn, onWrite, log, config, maxSize, name, slot, ...options }: RecordingOptions) {
    this.#warn = warn;
    this.#onWrite = onWrite;
    this.#keepEnd = options.keepEnd ?? false;
    this.dir = options.dir ?? defaultStoreDir();
    this.config = config ?? loadConfig({ cwd: options.cwd });
    const { settings, sources, problems, files } = this.config;
    if (problems.length > 0) warn(`${problems.join("; ")}; saving without it`);

    const asked = maxSize === undefined ? undefined : orElse(() => parseSize(maxSize), warn, "with the usual limit");
    const isProjectLimit = sources.maxSize?.endsWith("/.outkeeprc") === true && files.includes(sources.maxSize);
    this.#maxSize = Math.min(asked ?? settings.maxSize, isProjectLimit ? settings.maxSize : Number.POSITIVE_INFINITY);
    this.#labels = labelsOf({ terminal: options.terminal, name, slot, warn });
    this.#log = log === undefined ? undefined : new LogFile(log, warn);
    this.#log?.begin(options.command ?? "… | catch");
    try {
      if (!settings.record) throw new Error(`${sources.record} sets record to false`);
      this.#writer = new CaptureWriter({ ...options, ...this.#labels, dir: this.dir, maxSize: this.#maxSize });
    } catch (error) {
      this.fail(error);
    }
  }

  /** Undefined when nothing is being saved. */
  get id(): string | undefined {
    return this.#writer?.id;
  }

  /** Whether further output would be kept anywhere. */
  get takesMore(): boolean {
    const hasRoom = this.#keepEnd || this.#written <= this.#maxSize;
    return this.#log !== undefined || (this.#writer !== undefined && hasRoom);
  }

  /** Gives up. What was written is removed, since the command may need that disk space. */
  fail(cause: unknown): void {
    if (this.failure !== undefined) return;
    const reason = reasonOf(cause);
    this.failure = new OutkeepError("NOT_SAVED", `output not saved: ${reason}`, { cause });
    const mark = (): void => leaveGap(this.dir, this.#labels, `was not saved: ${reason}`);
    // Before the removal, in case this process is killed, and again after it, when the disk has room.
    if (this.#writer !== undefined) mark();
    this.discard();
    mark();
    this.#warn(this.failure.message);
  }

  /** Leaves no trace in the store. */
  discard(): void {
    this.#writer?.discard();
    this.#writer = undefined;
  }

  write(stream: StreamName, chunk: Uint8Array): void {
    this.#log?.write(chunk);
    try {
      this.#writer?.write(stream, chunk);
    } catch (error) {
      this.fail(error);
    }
    const room = this.#writer === undefined ? 0 : Math.max(this.#maxSize - this.#written, 0);
    this.#written += chunk.length;
    this.#onWrite?.(stream, chunk, Math.min(chunk.length, room));
  }

  /** Returns the final record, or undefined when the output was not saved. */
  finish(ending: Ending = {}): CaptureRecord | undefined {
    this.#log?.close();
    let record: CaptureRecord | undefined;
    try {
      record = this.#writer?.finish(ending);
    } catch (error) {
      this.fail(error);
    }
    if (record === undefined) return undefined;
    if (record.omitted && !this.#keepEnd) {
      this.#warn(`only the first ${formatSize(this.#maxSize)} was saved; --max-size or maxSize raises the limit`);
    }
    const { settings, problems } = this.config;
    const bytes = record.sizes.stdout + record.sizes.stderr;
    // With a faulty config, the default limits might remove what the user meant to keep.
    if (problems.length === 0) attempt(() => pruneWhenDue(this.dir, settings, bytes));
    return record;
  }
}
