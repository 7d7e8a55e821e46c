import { Cleaner, type CleanOptions } from "./cleaner";
import { HunkReader } from "./hunks";

/** The head of a hunk, perhaps in colour: of a unified diff, a context diff, or diff's own form. */
const HUNK =
  /^(?:\x1b\[[\d;]*m)*(?:@@+ -\d[\d,]* [-+]\d|\*\*\* \d[\d,]* \*{4}|\d[\d,]*[acd]\d[\d,]*(?:\x1b\[[\d;]*m)*\r?\n)/m;
const LINE_OF_HUNK = /^(?:\x1b\[[\d;]*m)*[-+ \\<>!]/;
/** A file's own control characters: all but a tab, a line feed and an escape, which may be the diff's colour. */
const OWN_CONTROL = /[\0-\x08\x0b-\x1a\x1c-\x1f]/g;
/** While the cleaner works they are U+FDD0 to U+FDEF, which Unicode keeps for a program's own use. This is their UTF-8. */
const STAND_IN_START = "\xef\xb7";
const FIRST_STAND_IN = 0x90;
const STAND_IN = /\xef\xb7([\x90-\xaf])/g;
const LONGEST_HELD = 64 * 1024;

/** Whether the start of a terminal's output shows it to be a diff. */
export function isDiff(start: Buffer): boolean {
  return HUNK.test(start.toString("latin1"));
}

const standInFor = (control: string): string =>
  STAND_IN_START + String.fromCharCode(FIRST_STAND_IN + control.charCodeAt(0));

function restored(text: Buffer): Buffer {
  if (!text.includes(STAND_IN_START, 0, "latin1")) return text;
  const control = (_: string, last: string): string => String.fromCharCode(last.charCodeAt(0) - FIRST_STAND_IN);
  return Buffer.from(text.toString("latin1").replace(STAND_IN, control), "latin1");
}

/** As `Cleaner`, but a hunk keeps its carriage returns, form feeds and the like, without which it no longer applies. */
export class DiffCleaner {
  readonly #cleaner: Cleaner;
  readonly #hunks = new HunkReader();
  /** The last line so far. */
  #held = "";
  #isInHunk = false;
  /** A terminal adds a CR to each line, unless it was opened for a caller that has none. */
  #lineEnd = "\r\n";

  constructor(options: CleanOptions) {
    this.#cleaner = new Cleaner(options);
  }

  *#clean(text: string): Generator<Buffer> {
    const marked = text.replace(/[^\n]*\n/gy, (line) => {
      const isOfHunk = this.#isInHunk && LINE_OF_HUNK.test(line);
      this.#isInHunk = isOfHunk || HUNK.test(line);
      const own = this.#hunks.ownText(line)?.replaceAll("\x1b", standInFor) ?? line;
      if (!isOfHunk) {
        this.#lineEnd = line.endsWith("\r\n") ? "\r\n" : "\n";
        return line;
      }
      const end = own.endsWith(this.#lineEnd) ? this.#lineEnd : "\n";
      return own.slice(0, -end.length).replace(OWN_CONTROL, standInFor) + end;
    });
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
