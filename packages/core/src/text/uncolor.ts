import { NO_BYTES } from "./byte-sink";
import { HunkReader } from "./hunks";

/** Colours, the erase that grep adds to them, and links. */
const STYLE = /\x1b\[[\d;:]*[mK]|\x1b\(B|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;
/** man's and pydoc's bold and underline: a character, or `_`, and a backspace before the character. */
const OVERSTRIKE = /_\x08|([ -~]|[\xc2-\xf4][\x80-\xbf]+)\x08(?=\1)/g;
const LINE = /[^\n]*\n|[^\n]+/g;
const LONGEST_HELD = 64 * 1024;

const unstyled = (text: string): string => text.replace(STYLE, "").replace(OVERSTRIKE, "");

/**
 * Takes out of the text that a pager was fed what was added only for its sake. Unlike `Cleaner` it keeps every other
 * byte, such as the carriage returns, form feeds and escape codes of the files in a diff, which must still apply.
 */
export class Uncolorer {
  /** The last line so far, in which a sequence may be unfinished. */
  #held = NO_BYTES;
  readonly #hunks = new HunkReader();

  *pieces(chunk: Buffer): Generator<Buffer> {
    const data = Buffer.concat([this.#held, chunk]);
    const lineEnd = data.lastIndexOf(0x0a) + 1;
    const escapeStart = Math.max(data.lastIndexOf(0x1b), data.length - LONGEST_HELD / 2);
    const end = data.length - lineEnd > LONGEST_HELD ? escapeStart : lineEnd;
    this.#held = data.subarray(end);
    yield this.#plain(data.subarray(0, end));
  }

  flush(): Buffer {
    return NO_BYTES;
  }

  end(): Buffer {
    const rest = this.#held;
    this.#held = NO_BYTES;
    return this.#plain(rest);
  }

  #plain(bytes: Buffer): Buffer {
    const hunks = this.#hunks;
    const mayHaveHunk = hunks.isInHunk || bytes.includes("@@ -");
    if (!mayHaveHunk && !bytes.includes(0x1b) && !bytes.includes(0x08)) return bytes;
    const text = bytes.toString("latin1");
    const plain = mayHaveHunk ? text.replace(LINE, (line) => hunks.ownText(line) ?? unstyled(line)) : unstyled(text);
    return Buffer.from(plain, "latin1");
  }
}
