import { UsageError } from "../program";

/** Lines counted from 1, both ends included. */
export type LineRange = { from: number; to: number } | "last";

export function parseLineRange(text: string): LineRange {
  if (text === "last") return text;
  const match = /^(\d+)(?:(-)(\d*))?$/.exec(text);
  const from = Number(match?.[1]);
  const to = match?.[2] ? Number(match[3] || Number.POSITIVE_INFINITY) : from;
  if (from >= 1 && to >= from) return { from, to };
  throw new UsageError(`--lines ${JSON.stringify(text)} is not a range: use 3, 2-5, 2- or last, counting from 1`);
}

export function countLines(chunks: Iterable<Buffer>): number {
  let count = 0;
  let isMidLine = false;
  for (const chunk of chunks) {
    for (let at = chunk.indexOf(0x0a); at !== -1; at = chunk.indexOf(0x0a, at + 1)) count++;
    if (chunk.length > 0) isMidLine = chunk.at(-1) !== 0x0a;
  }
  return count + (isMidLine ? 1 : 0);
}

/** Cuts a range of lines out of a stream, chunk by chunk, holding nothing. */
export class LineSelector {
  readonly #from: number;
  readonly #to: number;
  #line = 1;
  /** Whether any byte was in the range. */
  hasMatched = false;

  constructor(from: number, to: number) {
    this.#from = from;
    this.#to = to;
  }

  get isDone(): boolean {
    return this.#line > this.#to;
  }

  #skipTo(line: number, chunk: Buffer, start: number): number {
    let at = start;
    while (this.#line < line) {
      at = chunk.indexOf(0x0a, at) + 1;
      if (at === 0) return chunk.length;
      this.#line++;
    }
    return at;
  }

  select(chunk: Buffer): Buffer {
    const start = this.#skipTo(this.#from, chunk, 0);
    const part = chunk.subarray(start, this.#skipTo(this.#to + 1, chunk, start));
    this.hasMatched ||= part.length > 0;
    return part;
  }
}
