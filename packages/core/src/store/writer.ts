import { closeSync, fstatSync } from "node:fs";
import {
  attempt,
  currentFolder,
  errnoOf,
  hostName,
  makeFolder,
  markProcess,
  openPrivate,
  type ProcessMark,
  userName,
  writeAll,
  writePrivate,
} from "../system";
import { newId } from "./id";
import { admitEntry } from "./inbox";
import { readEntry, removeEntry } from "./inbox-entry";
import { captureDir, capturePath, prepareStore, publish, terminalDir } from "./layout";
import { publishCapture, recoverCaptures } from "./lifecycle";
import { type CaptureRecord, replaceRecord, type StreamName, serializeRecord } from "./record";
import { removeCapture } from "./remove";
import { markRunning } from "./running";
import { TailBuffer } from "./tail-buffer";

type Described = "argv" | "command" | "cwd" | "merged" | "name" | "redirected" | "slot" | "tty";

export interface WriterOptions extends Partial<Pick<CaptureRecord, Described>> {
  dir: string;
  terminal: string;
  maxSize: number;
  /** Past the size limit, keep the end of stdout as well as its start. */
  keepEnd?: boolean;
  /** An id made in advance by `newId`. Another is taken if it is in use. */
  id?: string;
  /** When the command began, if that was before now. */
  startedAt?: number;
  /** Asks the shell for the command line and status. The value tells the shell which of its lines this is. */
  shellLine?: string;
  /** The inbox entry that this process began while it was a shell, and now goes on with. */
  inboxEntry?: string;
}

type Learned = "background" | "caveat" | "command" | "exitCode" | "masked" | "paged" | "resumed" | "signal";

export interface Ending extends Partial<Pick<CaptureRecord, Learned>> {
  /** The output stopped before the command had said everything. */
  interrupted?: boolean;
}

const LONGEST_END = 2 * 1024 * 1024;

let self: { user: string; recorder: ProcessMark } | undefined;

/** The one piece of code that writes captures. It throws; `Recording` turns that into a warning. */
export class CaptureWriter {
  readonly #dir: string;
  readonly #record: CaptureRecord;
  readonly #files: Partial<Record<StreamName | "order", number>> = {};
  readonly #tail: TailBuffer | undefined;
  #room: number;
  #omitted = 0;
  #lastStream: StreamName = "stdout";

  constructor({
    dir,
    id,
    maxSize,
    keepEnd,
    startedAt = Date.now(),
    shellLine,
    inboxEntry,
    ...described
  }: WriterOptions) {
    this.#dir = dir;
    this.#tail = keepEnd ? new TailBuffer(Math.min(Math.floor(maxSize / 2), LONGEST_END)) : undefined;
    this.#room = maxSize - (this.#tail?.capacity ?? 0);
    self ??= { user: userName(), recorder: markProcess() };
    this.#record = {
      id: "",
      ...described,
      command: described.command ?? null,
      cwd: described.cwd ?? currentFolder(),
      host: hostName(),
      user: self.user,
      start: new Date(startedAt).toISOString(),
      durationMs: null,
      exitCode: null,
      signal: null,
      state: "running",
      sizes: { stdout: 0, stderr: 0 },
      recorder: self.recorder,
    };
    prepareStore(dir);
    recoverCaptures(dir);
    if (inboxEntry !== undefined) {
      this.#takeOver(inboxEntry);
      return;
    }
    this.#create(id ?? newId(startedAt), shellLine !== undefined);
    try {
      markRunning(dir, this.#record);
      const pending = `${terminalDir(dir, described.terminal)}/pending`;
      if (shellLine !== undefined) writePrivate(pending, `${shellLine} ${capturePath(this.id)}\n`, "a");
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  get id(): string {
    return this.#record.id;
  }

  #takeOver(name: string): void {
    const entry = readEntry(this.#dir, name);
    if (entry?.recorder.pid !== process.pid) throw new Error("its start has gone from the store's inbox");
    const { id, start } = admitEntry(this.#dir, entry);
    Object.assign(this.#record, { id, start });
    try {
      this.#files.stdout = openPrivate(`${captureDir(this.#dir, id)}/stdout`, "a", false);
      this.#record.sizes.stdout = fstatSync(this.#files.stdout).size;
      this.#room = Math.max(this.#room - this.#record.sizes.stdout, 0);
      markRunning(this.#dir, this.#record);
      replaceRecord(this.#dir, this.#record);
      removeEntry(this.#dir, name);
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  #create(wantedId: string, wantsNote: boolean): void {
    for (let tries = 0; ; tries++) {
      this.#record.id = tries === 0 ? wantedId : newId(Date.parse(this.#record.start));
      try {
        publish(this.#dir, captureDir(this.#dir, this.id), (scratch) => {
          makeFolder(scratch);
          writePrivate(`${scratch}/record.json`, serializeRecord(this.#record));
          // The shell writes this file, and could not give it its mode.
          if (wantsNote) writePrivate(`${scratch}/shell`, "");
          this.#files.stdout = openPrivate(`${scratch}/stdout`, "w");
        });
        return;
      } catch (error) {
        this.#close();
        const isTaken = errnoOf(error) === "ENOTEMPTY" || errnoOf(error) === "EEXIST";
        if (!isTaken || tries === 20) throw error;
      }
    }
  }

  #file(name: StreamName | "order"): number {
    this.#files[name] ??= openPrivate(`${captureDir(this.#dir, this.id)}/${name}`, "w", false);
    return this.#files[name];
  }

  #save(stream: StreamName, bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const { sizes } = this.#record;
    if (stream !== this.#lastStream) writeAll(this.#file("order"), `${sizes.stdout} ${sizes.stderr}\n`);
    this.#lastStream = stream;
    writeAll(this.#file(stream), bytes);
    sizes[stream] += bytes.length;
  }

  write(stream: StreamName, chunk: Uint8Array): void {
    const kept = Math.min(chunk.length, this.#room);
    this.#room -= kept;
    this.#save(stream, kept === chunk.length ? chunk : chunk.subarray(0, kept));
    if (kept === chunk.length) return;
    this.#omitted += chunk.length - kept;
    this.#tail?.push(chunk.subarray(kept));
  }

  finish({ interrupted, ...ending }: Ending = {}): CaptureRecord {
    const headSize = this.#record.sizes.stdout;
    for (const part of this.#tail?.take() ?? []) {
      this.#save("stdout", part);
      this.#omitted -= part.length;
    }
    this.#close();
    const isCut = this.#omitted > 0;
    return publishCapture(this.#dir, {
      ...this.#record,
      ...Object.fromEntries(Object.entries(ending).filter(([, value]) => value !== undefined)),
      ...(isCut && { omitted: this.#omitted, omittedAt: this.#tail && headSize }),
      durationMs: Math.max(Date.now() - Date.parse(this.#record.start), 0),
      state: interrupted || ending.signal ? "interrupted" : isCut ? "cut" : "complete",
    });
  }

  /** Removes everything written so far. */
  discard(): void {
    attempt(() => this.#close());
    attempt(() => removeCapture(this.#dir, this.id));
  }

  #close(): void {
    for (const name of ["stdout", "stderr", "order"] as const) {
      const fd = this.#files[name];
      this.#files[name] = undefined;
      // A network file system reports a full disk only here.
      if (fd !== undefined) closeSync(fd);
    }
  }
}
