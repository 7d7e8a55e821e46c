import { OutkeepError } from "../system";

/** Lines counted from 1, both ends included. */
export interface LineSpan {
  from: number;
  to: number;
}

export type LineRange = LineSpan | { last: number };

const LF = 0x0a;

function parseRange(text: string): LineRange | undefined {
  const last = text === "last" ? 1 : Number(/^-(\d+)$/.exec(text)?.[1]);
  if (last >= 1) return { last };
  const match = /^(\d+)(?:(-)(\d*))?$/.exec(text);
  const from = Number(match?.[1]);
  const to = match?.[2] ? Number(match[3] || Number.POSITIVE_INFINITY) : from;
  return from >= 1 && to >= from ? { from, to } : undefined;
}

/** Reads "3", "2-5", "2-", "last" and "-20" (the last 20), or several with commas. An error calls the text `label`. */
export function parseLineRanges(text: string, label = "--lines"): LineRange[] {
  return text.split(",").map((part) => {
    const range = parseRange(part.trim());
    if (range !== undefined) return range;
    const named = `${part === text ? "" : `${JSON.stringify(part)} in `}${label} ${JSON.stringify(text)}`;
    const forms = "3, 2-5, 2-, last or -20 (the last 20), counting from 1, with commas between several";
    throw new OutkeepError("BAD_INPUT", `${named} is not a range: use ${forms}`);
  });
}

/** The ranges in rising order, with no line twice. `countAll` is called only if one counts from the end. */
export function resolveRanges(ranges: readonly LineRange[], countAll: () => number): LineSpan[] {
  const total = ranges.some((range) => "last" in range) ? Math.max(countAll(), 1) : 0;
  const spans = ranges.map((range) =>
    "last" in range ? { from: Math.max(total - range.last + 1, 1), to: total } : { ...range },
  );
  const joined: LineSpan[] = [];
  for (const span of spans.sort((a, b) => a.from - b.from)) {
    const before = joined.at(-1);
    if (before !== undefined && span.from <= before.to) before.to = Math.max(before.to, span.to);
    else joined.push(span);
  }
  return joined;
}

/** `end` is the byte that ends a line. A last line without one counts too. */
export function countLines(chunks: Iterable<Buffer>, end = LF): number {
  let count = 0;
  let isMidLine = false;
  for (const chunk of chunks) {
    for (let at = chunk.indexOf(end); at !== -1; at = chunk.indexOf(end, at + 1)) count++;
    if (chunk.length > 0) isMidLine = chunk.at(-1) !== end;
  }
  return count + (isMidLine ? 1 : 0);
}

/** Cuts the spans that `resolveRanges` gives out of a stream, chunk by chunk, holding nothing. */
export class LineSelector {
  readonly #spans: readonly LineSpan[];
  readonly #end: number;
  #index = 0;
  #line = 1;
  #matched = 0;

  constructor(spans: readonly LineSpan[], end = LF) {
    this.#spans = spans;
    this.#end = end;
  }

  get isDone(): boolean {
    return this.#index === this.#spans.length;
  }

  /** The first span of which no byte has come yet. */
  get unmatched(): LineSpan | undefined {
    return this.#spans[this.#matched];
  }

  #skipTo(line: number, chunk: Buffer, start: number): number {
    let at = start;
    while (this.#line < line) {
      at = chunk.indexOf(this.#end, at) + 1;
      if (at === 0) return chunk.length;
      this.#line++;
    }
    return at;
  }

  /** The selected parts of the next chunk, each with the number of the line in which it starts. */
  *select(chunk: Buffer): Generator<{ line: number; bytes: Buffer }> {
    for (let at = 0; at < chunk.length && !this.isDone; ) {
      const { from, to } = this.#spans[this.#index] as LineSpan;
      const start = this.#skipTo(from, chunk, at);
      const line = this.#line;
      at = this.#skipTo(to + 1, chunk, start);
      if (at === start) return;
      this.#matched = this.#index + 1;
      if (this.#line > to) this.#index++;
      yield { line, bytes: chunk.subarray(start, at) };
    }
  }
}
