import { NO_BYTES } from "../byte-sink";
import { type Candidate, Finder } from "./finder";
import { ESC, LOOK_BEHIND, type Reader } from "./reader";

/** How many bytes before a token decide whether it starts a word. */
const WORD_CONTEXT = 32;
/**
 * A rule that fails after a long read rests until this far before where it stopped. A start in between would fail
 * the same way, and trying each would take quadratic time.
 */
const RETRY_MARGIN = 40;

let sharedFinder: Finder | undefined;

const isAlphanumeric = (byte = 0): boolean =>
  (byte >= 0x30 && byte <= 0x39) || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);

/** Tries the rules along one stream. */
export class Matcher {
  /** The last bytes before the reader's, and how many came before the reader's in all. */
  earlier = NO_BYTES;
  private offset = 0;
  private readonly restsUntil = new Map<Candidate, number>();

  /**
   * Finds the first match from `from` on, and leaves its secret as the reader's stretch. Without one, `reader.start`
   * is where the undecided bytes begin.
   */
  find(reader: Reader, from: number): Candidate | undefined {
    sharedFinder ??= new Finder();
    const { data, view } = reader;
    for (let at = sharedFinder.next(view, from); at < data.length; at = sharedFinder.next(view, at + 1)) {
      let second = data[at + 1] ?? ESC;
      if (second === ESC) {
        reader.restart(at + 1);
        second = reader.peek();
      }
      for (const rule of sharedFinder.candidates(data[at] as number)) {
        if (second >= 0 && (second | 0x20) !== rule.second) continue;
        const matches = this.matches(rule, reader, at);
        if (reader.starved) {
          reader.start = at;
          return undefined;
        }
        if (matches) return rule;
      }
    }
    reader.start = data.length;
    return undefined;
  }

  /** Notes that the first `count` bytes of `data` will not be read again. */
  pass(data: Buffer, count: number): void {
    const recent = data.subarray(Math.max(0, count - LOOK_BEHIND), count);
    this.earlier = Buffer.concat([this.earlier, recent]).subarray(-LOOK_BEHIND);
    this.offset += count;
  }

  private matches(rule: Candidate, reader: Reader, at: number): boolean {
    reader.restart(at);
    if (!rule.lead(reader) || this.offset + at < (this.restsUntil.get(rule) ?? 0)) return false;
    if (rule.wordStart && !this.startsWord(reader.data, at)) return false;
    const isShaped = rule.steps.every((step) => step(reader));
    if (reader.starved) return false;
    if (isShaped && (rule.accept?.(reader.taken()) ?? true)) return true;
    if (reader.at - at > 2 * RETRY_MARGIN) this.restsUntil.set(rule, this.offset + reader.at - RETRY_MARGIN);
    return false;
  }

  /** The letter that ends an escape sequence, `\n` or `%3D` is no part of a word. */
  private startsWord(data: Buffer, at: number): boolean {
    const before = (back: number): number => (back <= at ? data[at - back] : this.earlier.at(at - back)) ?? 0;
    const last = before(1);
    if (!isAlphanumeric(last)) return true;
    if (before(2) === 0x5c) return last === 0x6e || last === 0x72 || last === 0x74;
    if (before(3) === 0x25 && /[0-9A-F]{2}/.test(String.fromCharCode(before(2), last))) return true;
    if (before(2) === ESC || (before(2) === 0x28 && before(3) === ESC)) return true;
    let back = 2;
    while (back < WORD_CONTEXT - 1 && before(back) >= 0x30 && before(back) <= 0x3f) back++;
    return before(back) === 0x5b && before(back + 1) === ESC;
  }
}
