export const ESC = 0x1b;
/** What `peek` gives when there is no byte to read. */
export const NONE = -1;

/** No secret is looked for further than this from its start, which bounds what the masker holds back. */
const LONGEST_MATCH = 32 * 1024;
const LONGEST_COLOUR = 64;
/** How many bytes before a match a rule may look at. */
export const LOOK_BEHIND = 256;
/** Sequences that may come before a line's text: modes, cursor moves, a shell's marks and titles. */
const SEQUENCES = /\x1b(?:\(B|[=>]|\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

/** The offset after the colour code at `at`; `at` if there is none; NONE if `limit` cuts it short. */
export function skipColour(data: Buffer, at: number, limit: number): number {
  if (data[at] !== ESC) return at;
  if (at + 1 >= limit) return NONE;
  // `tput sgr0` selects the ASCII character set, and grep follows each colour with "erase line".
  if (data[at + 1] === 0x28) return at + 2 >= limit ? NONE : data[at + 2] === 0x42 ? at + 3 : at;
  if (data[at + 1] !== 0x5b) return at;
  for (let next = at + 2; next < at + LONGEST_COLOUR; next++) {
    if (next >= limit) return NONE;
    const byte = data[next] as number;
    if (byte === 0x6d || byte === 0x4b) return next + 1;
    if (byte < 0x30 || byte > 0x3b) break;
  }
  return at;
}

/** The codes that `skipColour` passes over. */
export const COLOURS = /\x1b(?:\(B|\[[0-;]{0,61}[mK])/g;

export function withoutColours(text: string): string {
  return text.replace(COLOURS, "");
}

/** The text of a stretch of bytes, without its colour codes. */
function visibleText(data: Buffer, start: number, end: number): string {
  return withoutColours(data.toString("latin1", start, end));
}

/** Reads the bytes a person would see, passing over colour codes. */
export class Reader {
  /** Set once a read needed bytes that have not arrived; whatever was concluded since is void. */
  starved = false;
  at = 0;
  /** The stretch that has been taken. */
  start = 0;
  end = 0;
  readonly view: DataView;
  private limit = 0;
  private complete = false;

  constructor(
    readonly data: Buffer,
    private readonly ended: boolean,
    /** The last bytes before `data`. */
    private readonly earlier: Buffer,
    /** The text is a command line, and not what a program printed. */
    readonly isCommand: boolean,
  ) {
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  /** Begins a new attempt. */
  restart(at: number): void {
    this.at = this.start = this.end = at;
    this.limit = Math.min(this.data.length, at + LONGEST_MATCH);
    this.complete = this.ended || this.limit === at + LONGEST_MATCH;
    this.starved = false;
  }

  /** Moves `at` to the next visible byte and returns it. */
  peek(): number {
    while (this.at < this.limit) {
      const next = skipColour(this.data, this.at, this.limit);
      if (next === this.at) return this.data[next] as number;
      if (next === NONE) break;
      this.at = next;
    }
    this.starved = !this.complete;
    return NONE;
  }

  /** The visible text of the stretch that has been taken. */
  taken(): string {
    return visibleText(this.data, this.start, this.end);
  }

  /** The visible text of the line up to `at`, led by the line end before it. It is the same in any chunking. */
  textBefore(at: number): string {
    const { data, earlier } = this;
    const near = data.toString("latin1", Math.max(at - LOOK_BEHIND, 0), at);
    const text = at >= LOOK_BEHIND ? near : (earlier.toString("latin1") + near).slice(-LOOK_BEHIND);
    const lineEnd = text.lastIndexOf("\n");
    const line = text.slice(Math.max(lineEnd, 0)).replace(SEQUENCES, "");
    // The mark keeps a line whose start is out of sight from passing for a short one.
    return lineEnd === -1 && text.length === LOOK_BEHIND ? `\u2026${line}` : line;
  }

  /** Takes the byte that `peek` gave. */
  take(): void {
    this.end = ++this.at;
  }

  /** Takes up to `max` bytes that `table` marks, which never includes ESC, and returns how many. */
  takeRun(table: Uint8Array, max: number): number {
    const { data } = this;
    let count = 0;
    while (count < max && this.peek() !== NONE) {
      const stop = Math.min(this.limit, this.at + max - count);
      let { at } = this;
      while (at < stop && table[data[at] as number] === 1) at++;
      if (at === this.at) break;
      count += at - this.at;
      this.at = this.end = at;
    }
    return count;
  }
}
