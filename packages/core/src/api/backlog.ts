import type { StreamName } from "../store";

/** The command waits for its readers once this much is held. */
const FULL = 4 * 1024 * 1024;
/** Where the command cannot be made to wait, a reader this far behind loses its place. */
const LIMIT = 4 * FULL;
/** What holding a chunk costs beyond its bytes. */
const OVERHEAD = 256;

export interface Piece {
  stream: StreamName;
  bytes: Buffer;
}

/** A reader's place: the number of the piece that it gets next. */
export interface Place {
  next: number;
}

/** The output that the store did not take, held in bounded memory for the readers of a running command. */
export class Backlog {
  readonly places = new Set<Place>();
  readonly #pieces = new Map<number, Piece>();
  /** For each stream, the number of its last piece that is no longer held. */
  readonly #dropped = { stdout: -1, stderr: -1 };
  #first = 0;
  #size = 0;

  get isFull(): boolean {
    return this.#size > FULL;
  }

  add(stream: StreamName, chunk: Uint8Array): void {
    const number = this.#first + this.#pieces.size;
    // With a piece lost and no reader, nobody can have this stream whole.
    if (this.places.size === 0 && this.#dropped[stream] >= 0 && this.#pieces.size === 0) {
      this.#dropped[stream] = this.#first++;
      return;
    }
    this.#pieces.set(number, { stream, bytes: Buffer.from(chunk) });
    this.#size += chunk.length + OVERHEAD;
    this.trim();
  }

  /** Makes room by dropping the oldest pieces that every reader has had. */
  trim(): void {
    const needed = Math.min(...Array.from(this.places, ({ next }) => next));
    const room = this.places.size === 0 && this.isFull ? 0 : FULL;
    while (this.#size > (this.#first < needed ? room : LIMIT)) {
      const piece = this.#pieces.get(this.#first);
      if (piece === undefined) return;
      this.#size -= piece.bytes.length + OVERHEAD;
      this.#dropped[piece.stream] = this.#first;
      this.#pieces.delete(this.#first++);
    }
  }

  /** Moves a reader on by one piece of these streams. Undefined when it has had all so far. */
  take(place: Place, streams: readonly StreamName[]): Piece | "lost" | undefined {
    if (streams.some((stream) => this.#dropped[stream] >= place.next)) return "lost";
    for (place.next = Math.max(place.next, this.#first); this.#pieces.has(place.next); ) {
      const piece = this.#pieces.get(place.next++);
      if (piece !== undefined && streams.includes(piece.stream)) return piece;
    }
    return undefined;
  }
}
