// The shell's hooks tell the proxy where a command starts and ends by marks in the output itself, which keeps
// them in order with it:  ESC ] 6973 ; SECRET ; FIELDS SECRET BEL.  The fields are separated by 0x1f. The secret
// closes a mark too, so that a command line needs no escaping.

const ESC = 0x1b;
const NOTHING = Buffer.alloc(0);
const CANCEL = Buffer.of(0x18);
export const LONGEST_MARK = 1024 * 1024;

export function markEnds(secret: string): { open: string; close: string } {
  return { open: `\x1b]6973;${secret};`, close: `${secret}\x07` };
}

export interface MarkHandler {
  /** Everything that is not a mark. The bytes may be those given to `push`. */
  text(bytes: Buffer): void;
  mark(fields: string[]): void;
}

/** Splits a terminal's output into text and this terminal's marks, however it is chunked. */
export class MarkParser {
  readonly #open: Buffer;
  readonly #close: Buffer;
  readonly #handler: MarkHandler;
  readonly #decode: (bytes: Buffer) => string;
  /** The start of an opening, or inside a mark its fields so far. */
  #held = NOTHING;
  #isInMark = false;
  /** How many of the held bytes `release` has passed on as text. */
  #shown = 0;

  constructor(secret: string, handler: MarkHandler, decode: (bytes: Buffer) => string = String) {
    const { open, close } = markEnds(secret);
    this.#open = Buffer.from(open);
    this.#close = Buffer.from(close);
    this.#handler = handler;
    this.#decode = decode;
  }

  /** Bytes that are waiting for the rest of a mark. */
  get held(): number {
    return this.#held.length - this.#shown + (this.#isInMark ? 1 : 0);
  }

  push(chunk: Buffer): void {
    const data = this.#held.length === 0 ? chunk : Buffer.concat([this.#held, chunk]);
    this.#held = NOTHING;
    for (let at = 0; at < data.length; ) at = this.#isInMark ? this.#readMark(data, at) : this.#readText(data, at);
  }

  #readText(data: Buffer, from: number): number {
    const first = data.indexOf(ESC, from);
    const found = first === -1 ? -1 : data.indexOf(this.#open, first);
    const last = found === -1 && first !== -1 ? data.lastIndexOf(ESC) : -1;
    const mayOpen = last !== -1 && data.subarray(last).equals(this.#open.subarray(0, data.length - last));
    const end = found !== -1 ? found : mayOpen ? last : data.length;
    const start = from + this.#shown;
    if (end > start) this.#handler.text(data.subarray(start, end));
    // The terminal has seen the beginning of this mark, and must be told to forget it.
    if (found !== -1 && found < start) this.#handler.text(CANCEL);
    if (found !== -1 || end > from) this.#shown = 0;
    this.#isInMark = found !== -1;
    if (mayOpen) this.#held = Buffer.from(data.subarray(last));
    return found === -1 ? data.length : found + this.#open.length;
  }

  #readMark(data: Buffer, from: number): number {
    const window = data.subarray(from, from + LONGEST_MARK);
    const end = window.indexOf(this.#close);
    // Ctrl-C empties a terminal's buffers, and can take the end of a mark with it.
    const next = window.subarray(0, end === -1 ? window.length : end).indexOf(this.#open);
    if (next !== -1) return from + next + this.#open.length;
    if (end === -1 && window.length < LONGEST_MARK) {
      this.#held = Buffer.from(window);
      return data.length;
    }
    this.#isInMark = false;
    if (end === -1) return from + window.length;
    // The terminal has turned each newline into CR LF.
    this.#handler.mark(this.#decode(window.subarray(0, end)).replaceAll("\r\n", "\n").split("\x1f"));
    return from + end + this.#close.length;
  }

  /** Stops waiting, when nothing has come for a while. An opening that goes on later is still known as one. */
  release(): void {
    const rest = this.#held.subarray(this.#shown);
    if (this.#isInMark) this.#held = NOTHING;
    this.#isInMark = false;
    this.#shown = this.#held.length;
    if (rest.length > 0) this.#handler.text(rest);
  }
}
