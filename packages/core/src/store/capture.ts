import { closeSync, existsSync } from "node:fs";
import type { Readable } from "node:stream";
import { builtin, OutkeepError, openPrivate, quoted, writeAll, writePrivate } from "../system";
import { Cleaner, DiffCleaner, isDiff, Uncolorer } from "../text";
import { captureDir, prepareStore, publish } from "./layout";
import { type OutputName, OutputReader } from "./output";
import { type CaptureRecord, type CaptureState, readRecord, readSettledRecord } from "./record";
import { shortfalls } from "./shortfall";

export interface ReadOptions {
  /** "all" is both streams, in the order they arrived. Default: "stdout". */
  output?: OutputName;
  /**
   * "raw" is the saved bytes, "plain" is clean text, and "colors" is clean text that keeps its colours.
   * Default: "raw" for a capture from a pipe, and "plain" for one from a terminal. Text that a pager was fed loses
   * only its colours, and a diff keeps the control characters of its files.
   */
  form?: "raw" | "plain" | "colors";
}

type Form = NonNullable<ReadOptions["form"]> | "uncolored" | "diff";

const FOLLOW_POLL_MS = 25;
/** A diff has its first hunk within this many bytes. */
const DIFF_START = 64 * 1024;

function checkChoice(name: string, value: string, known: readonly string[]): void {
  if (!known.includes(value))
    throw new OutkeepError("BAD_INPUT", `${name} ${quoted(value)} is not one of ${known.join(", ")}`);
}

/** A saved capture. Its output stays on disk, and is read when asked for. */
export class Capture {
  /** The capture's folder. */
  readonly dir: string;
  #record: CaptureRecord;
  readonly #store: string;

  constructor(storeDir: string, record: CaptureRecord) {
    this.#store = storeDir;
    this.#record = record;
    this.dir = captureDir(storeDir, record.id);
  }

  get record(): CaptureRecord {
    return this.#record;
  }

  get id(): string {
    return this.#record.id;
  }

  /** Null when unknown. */
  get exitCode(): number | null {
    return this.#record.exitCode;
  }

  get signal(): NodeJS.Signals | null {
    return this.#record.signal;
  }

  get state(): CaptureState {
    return this.#record.state;
  }

  /** Each way in which the output is not what the command printed. Empty when it is whole. */
  shortfalls({ output }: ReadOptions = {}): string[] {
    return shortfalls(this.dir, this.#record, output);
  }

  #settled({ output = "stdout", form }: ReadOptions): { output: OutputName; form: Form } {
    checkChoice("output", output, ["stdout", "stderr", "all"]);
    if (form !== undefined) checkChoice("form", form, ["raw", "plain", "colors"]);
    return { output, form: form ?? this.#usualForm() };
  }

  #usualForm(): Form {
    if (this.#record.paged) return "uncolored";
    if (!this.#record.tty) return "raw";
    const [start] = this.chunks({ form: "raw" }, Buffer.allocUnsafe(DIFF_START));
    return start !== undefined && isDiff(start) ? "diff" : "plain";
  }

  #cleaner(form: Form): Cleaner | Uncolorer | DiffCleaner | undefined {
    if (form === "diff") return new DiffCleaner({ ...this.#record.tty });
    if (form === "uncolored") return new Uncolorer();
    return form === "raw" ? undefined : new Cleaner({ ...this.#record.tty, colors: form === "colors" });
  }

  /** The output, read synchronously into one buffer: a chunk is valid only until the next is asked for. */
  *chunks(options: ReadOptions = {}, buffer?: Buffer): Generator<Buffer> {
    const { output, form } = this.#settled(options);
    const reader = new OutputReader(this.dir, output, buffer);
    const cleaner = this.#cleaner(form);
    try {
      for (const chunk of reader.chunks()) yield* cleaner?.pieces(chunk) ?? [chunk];
      if (cleaner) yield cleaner.end();
    } finally {
      reader.close();
    }
  }

  /** The output so far, then the rest as it is saved, until the capture ends. `record` is then the final one. */
  async *follow(options: ReadOptions = {}): AsyncGenerator<Buffer> {
    const { output, form } = this.#settled(options);
    const reader = new OutputReader(this.dir, output);
    const cleaner = this.#cleaner(form);
    try {
      for (;;) {
        const hasEnded = readSettledRecord(this.#store, this.id).state !== "running";
        for (const chunk of reader.chunks()) {
          for (const piece of cleaner?.pieces(chunk) ?? [chunk]) yield Buffer.from(piece);
        }
        if (cleaner) yield Buffer.from(hasEnded ? cleaner.end() : cleaner.flush());
        if (hasEnded) break;
        // Polled, because file events do not cross a network home.
        await new Promise((resolve) => setTimeout(resolve, FOLLOW_POLL_MS));
      }
      this.#record = readRecord(this.#store, this.id);
    } finally {
      reader.close();
    }
  }

  *#ownChunks(options?: ReadOptions): Generator<Buffer> {
    for (const chunk of this.chunks(options)) if (chunk.length > 0) yield Buffer.from(chunk);
  }

  stream(options?: ReadOptions): Readable {
    return builtin("node:stream").Readable.from(this.#ownChunks(options), { objectMode: false });
  }

  async bytes(options?: ReadOptions): Promise<Buffer> {
    return Buffer.concat([...this.#ownChunks(options)]);
  }

  /** The output as UTF-8, with its final newline. */
  async text(options?: ReadOptions): Promise<string> {
    return (await this.bytes(options)).toString();
  }

  /** Each line without its LF or CRLF. */
  async *lines(options?: ReadOptions): AsyncGenerator<string> {
    const decoder = new (builtin("node:string_decoder").StringDecoder)();
    let partial = "";
    for (const chunk of this.chunks(options)) {
      const lines = decoder.write(chunk).split("\n");
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? "";
      for (const line of lines) yield line.endsWith("\r") ? line.slice(0, -1) : line;
    }
    partial += decoder.end();
    if (partial !== "") yield partial;
  }

  /** A file that holds the output. One that is not stored as it is asked for is made in the capture's folder. */
  async path(options: ReadOptions = {}): Promise<string> {
    const { output, form } = this.#settled(options);
    if (form === "raw" && output !== "all") {
      const file = `${this.dir}/${output}`;
      if (output === "stderr" && !existsSync(file)) writePrivate(file, "", "a");
      return file;
    }
    const file = `${this.dir}/${output}.${form}${this.state === "running" ? ".so-far" : ""}`;
    if (this.state !== "running" && existsSync(file)) return file;
    prepareStore(this.#store);
    const build = (scratch: string): void => {
      const fd = openPrivate(scratch, "w");
      try {
        for (const chunk of this.chunks(options)) writeAll(fd, chunk);
      } finally {
        closeSync(fd);
      }
    };
    publish(this.#store, file, build, false);
    return file;
  }

  toJSON(): CaptureRecord {
    return this.#record;
  }
}
