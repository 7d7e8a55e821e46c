import { type Capture, captureDir, type OutputName, OutputReader, type Recording, type StreamName } from "../store";
import { attempt, OutkeepError } from "../system";
import { Backlog, type Place } from "./backlog";

/**
 * A running command's output, for any number of readers that each get it from its start. What the store has taken is
 * read from there, at no cost to the command. Only the rest passes through memory.
 */
export class LiveOutput {
  recording: Recording | undefined;
  /** The earlier capture that stands for the output. */
  reused: Capture | undefined;
  /** Whether the command runs on a terminal. */
  terminal: { columns: number; rows: number } | undefined;
  readonly #saved = { stdout: 0, stderr: 0 };
  readonly #backlog = new Backlog();
  readonly #waiting: (() => void)[] = [];
  #folder: string | undefined;
  #mayHoldCommand = true;
  #ending: { error?: unknown } | undefined;

  get hasReaders(): boolean {
    return this.#backlog.places.size > 0;
  }

  #change(): Promise<void> {
    return new Promise((wake) => this.#waiting.push(wake));
  }

  #announce(): void {
    for (const wake of this.#waiting.splice(0)) wake();
  }

  /** Takes a chunk, of which the store has the first `saved` bytes. */
  add(stream: StreamName, chunk: Uint8Array, saved: number): void {
    const { dir, id } = this.recording ?? {};
    if (dir !== undefined && id !== undefined) this.#folder ??= captureDir(dir, id);
    this.#saved[stream] += saved;
    if (saved < chunk.length) this.#backlog.add(stream, chunk.subarray(saved));
    this.#announce();
  }

  /** No command runs, and all of the output is in this capture. */
  takeFrom(capture: Capture): void {
    this.reused = capture;
    this.terminal = capture.record.tty;
    this.#folder = capture.dir;
    Object.assign(this.#saved, capture.record.sizes);
    this.#announce();
  }

  /** Settles when more output may come. */
  async room(): Promise<void> {
    while (this.#mayHoldCommand && this.#backlog.isFull) await this.#change();
  }

  /** The command has ended, so only what is in its pipes can follow, and no reader may hold up its result. */
  release(): void {
    this.#mayHoldCommand = false;
    this.#announce();
  }

  /** Each reader throws `error` once it has given the output. */
  end(error?: unknown): void {
    this.#ending ??= { error };
    this.release();
  }

  #missing(): OutkeepError {
    const why = this.recording?.failure?.message ?? "the capture was cut by the size limit, or removed";
    return new OutkeepError("NOT_SAVED", `part of the output is gone, and this reader came too late for it: ${why}`);
  }

  /** An empty chunk says that there is no more for now. A chunk is valid until the next is asked for. */
  async *chunks(output: OutputName): AsyncGenerator<Buffer> {
    const streams: StreamName[] = output === "all" ? ["stdout", "stderr"] : [output];
    const place: Place = { next: 0 };
    let files: OutputReader | undefined;
    let given = 0;
    const due = (): number => streams.reduce((sum, stream) => sum + this.#saved[stream], -given);
    this.#backlog.places.add(place);
    try {
      for (let isCaughtUp = true; ; ) {
        if (due() > 0) {
          const before = given;
          files ??= attempt(() => new OutputReader(this.#folder ?? "", output));
          for (const chunk of files?.chunks() ?? []) {
            // A write that failed may have left a part of its bytes, which the backlog has too.
            const part = chunk.subarray(0, due());
            given += part.length;
            yield part;
          }
          if (given === before) throw this.#missing();
          isCaughtUp = false;
          continue;
        }
        const piece = this.#backlog.take(place, streams);
        if (piece === "lost") throw this.#missing();
        this.#makeRoom();
        if (piece !== undefined || !isCaughtUp) yield piece?.bytes ?? Buffer.alloc(0);
        else if (this.#ending === undefined) await this.#change();
        else if (this.#ending.error === undefined) return;
        else throw this.#ending.error;
        isCaughtUp = piece === undefined;
      }
    } finally {
      files?.close();
      this.#backlog.places.delete(place);
      this.#makeRoom();
    }
  }

  #makeRoom(): void {
    if (!this.#backlog.isFull) return;
    this.#backlog.trim();
    if (!this.#backlog.isFull) this.#announce();
  }
}
