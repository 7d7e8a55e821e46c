import { uptimeMs } from "../../system";

const CR = 0x0d;
const LF = 0x0a;
const LINE_END = Buffer.from("\r\n");
const NOTHING = Buffer.alloc(0);
/** An echo comes at once. Output that comes later is the command's, even when it spells the same. */
const PATIENCE_MS = 500;
const LONGEST = 2 * 1024 * 1024;
/** The kernel drops echo for which it has no room. That takes a paste of more than this. */
const NEVER_DROPPED = 2048;
const PROBE = 8;

/** What a terminal in its usual mode prints for some keys. */
function echoOf(keys: Buffer): Buffer {
  const text = keys.toString("latin1").replace(/[^\t -~\x80-\xff]/g, (key) => {
    if (key === "\r" || key === "\n") return "\r\n";
    if (key === "\x7f") return "\b \b";
    const caret = key === "\x04" ? "" : `^${String.fromCharCode(key.charCodeAt(0) + 64)}`;
    // After the key of a signal, the shell ends the line that shows it.
    return "\x03\x1a\x1c".includes(key) ? `${caret}\r\n` : caret;
  });
  return Buffer.from(text, "latin1");
}

/**
 * Takes the echo of typed keys out of a terminal's output. Nothing marks an echo as one, so it is known by being
 * the very next output after the keys. One that lands amid a command's own output stays.
 */
export class EchoFilter {
  #expected = NOTHING;
  #deadline = 0;
  #isMidLine = false;

  typed(keys: Buffer): void {
    const earlier = uptimeMs() < this.#deadline ? this.#expected : NOTHING;
    if (earlier.length < LONGEST) this.#expected = Buffer.concat([earlier, echoOf(keys)]);
    this.#deadline = Math.max(this.#deadline, uptimeMs() + PATIENCE_MS);
  }

  /** How many bytes at the start of a chunk are echo. */
  #match(chunk: Buffer): number {
    const expected = this.#expected;
    if (expected.length === 0 || uptimeMs() > this.#deadline) return 0;
    let count = 0;
    let at = 0;
    for (let next = 0; next !== -1; ) {
      for (at = next; count < chunk.length; count++) {
        if (chunk[count] === expected[at]) at++;
        // tcsh ends the line of a ^C with CR CR LF.
        else if (chunk[count] !== CR || expected[at] !== LF) break;
      }
      const mayHaveGap = count < chunk.length && expected.length - at > NEVER_DROPPED;
      next = mayHaveGap ? expected.indexOf(chunk.subarray(count, count + PROBE), at) : -1;
    }
    const endsInControl = expected[at - 2] === 0x5e && (at === expected.length || expected[at] === CR);
    // Output that only begins like the keys, as "yes" after the key "y", is not their echo.
    if (count < chunk.length && !endsInControl) count = count === 0 ? 0 : chunk.lastIndexOf(LF, count - 1) + 1;
    this.#expected = count === chunk.length ? expected.subarray(at) : NOTHING;
    // A long paste that has begun to echo goes on only as fast as the command reads it.
    const isPaste = expected.length > NEVER_DROPPED || this.#deadline === Number.POSITIVE_INFINITY;
    this.#deadline = isPaste && this.#expected.length > 0 ? Number.POSITIVE_INFINITY : uptimeMs() + PATIENCE_MS;
    return count;
  }

  /** Splits a chunk. The Enter that ends an answer stays in `output`, where it ends the line of the question. */
  split(chunk: Buffer): { echo: Buffer; rest: Buffer; output: Buffer } {
    const echo = chunk.subarray(0, this.#match(chunk));
    const rest = echo.length === 0 ? chunk : chunk.subarray(echo.length);
    const output = this.#isMidLine && echo.includes(LF) ? Buffer.concat([LINE_END, rest]) : rest;
    if (output.length > 0) this.#isMidLine = output.at(-1) !== LF && output.at(-1) !== CR;
    return { echo, rest, output };
  }
}
