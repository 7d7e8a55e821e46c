import { Cleaner, type CleanOptions } from "./cleaner";

/** The head of a unified diff's hunk, perhaps in colour. */
const HUNK = /^(?:\x1b\[[\d;]*m)*@@+ -\d+(?:,\d+)? [-+]\d/m;
/** A line of a CRLF file: its own CR, git's end of a colour, and the terminal's CR before the LF. */
const OWN_RETURN = /\r(?=(?:\x1b\[[\d;]*m)*\r\n)/g;
const LINE_OF_HUNK = /^(?:\x1b\[[\d;]*m)*[-+ ]/;
/** U+FDD0 in UTF-8. Unicode keeps it for a program's own use. */
const STAND_IN = "\xef\xb7\x90";
const LONGEST_HELD = 64 * 1024;

/** Whether the start of a terminal's output shows it to be a diff. */
export function isDiff(start: Buffer): boolean {
  return HUNK.test(start.toString("latin1"));
}

function restored(text: Buffer): Buffer {
  return text.includes(STAND_IN, 0, "latin1")
    ? Buffer.from(text.toString("latin1").replaceAll(STAND_IN, "\r"), "latin1")
    : text;
}

/** As `Cleaner`, but keeps the carriage returns of a CRLF file's lines, without which a diff no longer applies. */
export class DiffCleaner {
  readonly #cleaner: Cleaner;
  /** The last line so far. */
  #held = "";

  constructor(options: CleanOptions) {
    this.#cleaner = new Cleaner(options);
  }

  *#clean(text: string): Generator<Buffer> {
    const marked = text.replace(/[^\n]*\n/gy, (line) =>
      LINE_OF_HUNK.test(line) ? line.replace(OWN_RETURN, STAND_IN) : line,
    );
    for (const piece of this.#cleaner.pieces(Buffer.from(marked, "latin1"))) yield restored(piece);
  }

  *pieces(chunk: Buffer): Generator<Buffer> {
    const text = this.#held + chunk.toString("latin1");
    const lineEnd = text.lastIndexOf("\n") + 1;
    const end = text.length - lineEnd > LONGEST_HELD ? text.length : lineEnd;
    this.#held = text.slice(end);
    yield* this.#clean(text.slice(0, end));
  }

  flush(): Buffer {
    return restored(this.#cleaner.flush());
  }

  end(): Buffer {
    const rest = Array.from(this.#clean(this.#held), (piece) => Buffer.from(piece));
    return Buffer.concat([...rest, restored(this.#cleaner.end())]);
  }
}
