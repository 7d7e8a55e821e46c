import { formatSize } from "@outkeep/core/config";
import { decodeBytes } from "@outkeep/core/system";
import { Cleaner, type CleanOptions, escapeControls } from "@outkeep/core/text";
import { wholeCharacters } from "./clip";
import { Digest, MOST_ERRORS } from "./digest";
import { Layout, spanText } from "./layout";

/** What the last line of a brief says. */
export interface Facts {
  /** "status 2". */
  status: string;
  /** How the output falls short of what the command printed. */
  notes: string[];
  /** The command that prints the output, less its options for the form and the lines. Absent when it is not saved. */
  reader?: string;
  /** How many lines that command can give, when it is not all of them. */
  savedLines?: number;
}

const MOST_BYTES = 8000;
const LONGEST_NOTES = 600;
/** Kept free in a brief that is cut anyway, for a warning that comes after it. */
const SPARE = 200;
const BINARY_SHOWN = 256;

/** A stray NUL does not make a log binary. */
function isBinary(start: Buffer): boolean {
  const countOf = (wanted: number): number => start.filter((byte) => byte === wanted).length;
  return countOf(0) * 16 > countOf(0x0a);
}

/** The first bytes of a stream. */
class Start {
  readonly #bytes = Buffer.allocUnsafe(MOST_BYTES);
  size = 0;

  push(chunk: Buffer): void {
    if (this.size < MOST_BYTES) chunk.copy(this.#bytes, this.size);
    this.size += chunk.length;
  }

  get bytes(): Buffer {
    return this.#bytes.subarray(0, this.size);
  }
}

/** Takes a command's output as it comes, and gives at most 8,000 bytes about it. */
export class Brief {
  readonly #cleaner: Cleaner;
  readonly #digest = new Digest();
  readonly #raw = new Start();
  readonly #clean = new Start();
  /** Undefined until enough has come. What came through a terminal is text, whatever it holds. */
  #isBinary: boolean | undefined;

  constructor(tty?: CleanOptions) {
    this.#cleaner = new Cleaner(tty);
    if (tty) this.#isBinary = false;
  }

  push(chunk: Buffer): void {
    this.#raw.push(chunk);
    if (this.#raw.size >= MOST_BYTES) this.#isBinary ??= isBinary(this.#raw.bytes);
    if (!this.#isBinary) for (const piece of this.#cleaner.pieces(chunk)) this.#take(piece);
  }

  #take(text: Buffer): void {
    this.#clean.push(text);
    this.#digest.push(text);
  }

  #lastLine({ status, notes, reader }: Facts, size: string, options: string): string {
    const said = Buffer.from(escapeControls(notes.join("; ")));
    const note = said.length > LONGEST_NOTES ? `${wholeCharacters(said, 0, LONGEST_NOTES)}…` : said.toString();
    const parts = [status, `${formatSize(this.#raw.size)} ${size}`, note, reader && `more: ${reader} ${options}`];
    return `${parts.filter(Boolean).join("; ")}\n`;
  }

  /** `used` is how many of the 8,000 bytes have gone to warnings. */
  end(facts: Facts, used: number): Buffer {
    if (this.#isBinary ?? isBinary(this.#raw.bytes)) {
      const start = escapeControls(decodeBytes(this.#raw.bytes.subarray(0, BINARY_SHOWN)));
      const cut = this.#raw.size > BINARY_SHOWN ? " […]" : "";
      return Buffer.from(`${start}${cut}\n${this.#lastLine(facts, "of binary output", "--raw")}`);
    }
    this.#take(this.#cleaner.end());
    this.#digest.end();
    const { lineCount, errorCount } = this.#digest;
    const errors = errorCount < 2 ? "" : `, ${errorCount}${errorCount >= MOST_ERRORS ? " or more" : ""} like errors`;
    const lastLine = (lines?: string): string =>
      this.#lastLine(
        facts,
        `in ${lineCount} line${lineCount === 1 ? "" : "s"}${errors}`,
        `--plain${lines ? ` --lines ${lines}` : ""}`,
      );
    const room = Math.max(MOST_BYTES - used, MOST_BYTES / 2);

    const whole = this.#clean.bytes;
    const after = facts.notes.length === 0 ? "" : `${(whole.at(-1) ?? 0x0a) === 0x0a ? "" : "\n"}${lastLine()}`;
    if (this.#clean.size + Buffer.byteLength(after) <= room) return Buffer.concat([whole, Buffer.from(after)]);

    const layout = new Layout(this.#digest, room - SPARE - Buffer.byteLength(lastLine(`${lineCount}-${lineCount}`)));
    const more = layout.more(facts.savedLines ?? lineCount);
    return Buffer.from(layout.text() + lastLine(more && spanText(more)));
  }
}
