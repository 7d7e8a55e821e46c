import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { ifPresent, OutkeepError } from "../system";
import type { StreamName } from "./record";

export type OutputName = StreamName | "all";

/** Half a pipe, so that both its ends can work at once. Writes that fill it make them take turns. */
const BLOCK = 32 * 1024;

/** Reads a capture's files. Once open, it outlasts their removal; on a running capture it can be read again for more. */
export class OutputReader {
  /** The stream of the chunk that was given last. */
  stream: StreamName = "stdout";
  readonly #folder: string;
  readonly #output: OutputName;
  readonly #files: Partial<Record<StreamName | "order", number>> = {};
  readonly #at = { stdout: 0, stderr: 0, order: 0 };
  readonly #buffer: Buffer;

  /** `buffer` is reused for every chunk. */
  constructor(folder: string, output: OutputName, buffer: Buffer = Buffer.allocUnsafe(BLOCK)) {
    this.#folder = folder;
    this.#output = output;
    this.#buffer = buffer;
    if (this.#file("stdout") === undefined) {
      throw new OutkeepError("NO_CAPTURE", `the output in ${folder} is gone; it may have been removed or pruned`);
    }
    if (output !== "stdout") this.#file("stderr");
    if (output === "all") this.#file("order");
  }

  #file(name: StreamName | "order"): number | undefined {
    this.#files[name] ??= ifPresent(() => openSync(`${this.#folder}/${name}`, "r"));
    return this.#files[name];
  }

  size(stream: StreamName): number {
    const fd = this.#file(stream);
    return fd === undefined ? 0 : fstatSync(fd).size;
  }

  *#upTo(stream: StreamName, end: number): Generator<Buffer> {
    while (this.#at[stream] < end) {
      const fd = this.#file(stream);
      const wanted = Math.min(this.#buffer.length, end - this.#at[stream]);
      const count = fd === undefined ? 0 : readSync(fd, this.#buffer, 0, wanted, this.#at[stream]);
      if (count === 0) return;
      this.#at[stream] += count;
      this.stream = stream;
      yield this.#buffer.subarray(0, count);
    }
  }

  /** Each line of `order` holds both sizes at a moment when the writer changed streams. */
  *#switches(): Generator<number[]> {
    const fd = this.#file("order");
    if (fd === undefined) return;
    const block = Buffer.allocUnsafe(16 * 1024);
    for (;;) {
      const text = block.toString("latin1", 0, readSync(fd, block, 0, block.length, this.#at.order));
      const whole = text.slice(0, text.lastIndexOf("\n") + 1);
      if (whole === "") return;
      this.#at.order += whole.length;
      for (const line of whole.slice(0, -1).split("\n")) yield line.split(" ").map(Number);
    }
  }

  /** Everything saved since the last call. A chunk is valid until the next one is asked for. */
  *chunks(): Generator<Buffer> {
    if (this.#output !== "all") return yield* this.#upTo(this.#output, this.size(this.#output));
    // Sizes are taken first, so every switch before them is already in `order`.
    const last = [this.size("stdout"), this.size("stderr")];
    for (const marks of [this.#switches(), [last]]) {
      for (const [stdout = 0, stderr = 0] of marks) {
        yield* this.#upTo("stdout", stdout);
        yield* this.#upTo("stderr", stderr);
      }
    }
  }

  close(): void {
    for (const fd of Object.values(this.#files)) if (fd !== undefined) closeSync(fd);
  }
}
