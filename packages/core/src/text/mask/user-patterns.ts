import { decodeBytes, encodeBytes, quoted } from "../../system";
import { NO_BYTES } from "../byte-sink";
import { Carry } from "../carry";
import { compilePattern } from "./expression";
import { MASK } from "./mark";
import { COLOURS, withoutColours } from "./reader";
import { withinTime } from "./time-limit";

/** A longer line is searched in parts, which overlap so that a match of up to `OVERLAP` characters is not cut. */
const LONGEST_LINE = 32 * 1024;
const OVERLAP = 4096;
/** The most bytes that are searched under one time limit. */
const AT_ONCE = 64 * 1024;
const TIME_LIMIT_MS = 2000;

type Span = [start: number, end: number];

/** Masks what the user's regular expressions match. Each sees one line at a time, without its colour codes. */
export class UserPatterns {
  /** Secrets masked so far. */
  count = 0;
  hasGivenUp = false;
  private readonly expressions: RegExp[];
  private readonly carry = new Carry();
  /** The index of the pattern that is being tried, to name it if it never returns. */
  private trying = 0;

  constructor(private readonly patterns: readonly string[]) {
    this.expressions = patterns.map(compilePattern);
  }

  get held(): number {
    return this.carry.length;
  }

  push(chunk: Buffer): Buffer {
    const results: Buffer[] = [];
    for (let at = 0; at < chunk.length && !this.hasGivenUp; at += AT_ONCE) {
      results.push(this.pushPart(chunk.subarray(at, at + AT_ONCE)));
    }
    return Buffer.concat(results);
  }

  end(): Buffer {
    const rest = this.carry.takeBefore(NO_BYTES);
    return rest.length === 0 || this.hasGivenUp ? NO_BYTES : this.search(rest, (text) => this.maskLines(text));
  }

  private pushPart(part: Buffer): Buffer {
    const linesEnd = Math.max(part.lastIndexOf(0x0a), part.lastIndexOf(0x0d)) + 1;
    if (linesEnd > 0) {
      const lines = this.search(this.carry.takeBefore(part.subarray(0, linesEnd)), (text) => this.maskLines(text));
      this.carry.add(part, linesEnd);
      return lines;
    }
    this.carry.add(part);
    if (this.held <= LONGEST_LINE) return NO_BYTES;
    return this.search(this.carry.takeBefore(NO_BYTES), (text) => this.maskStartOfLine(text));
  }

  /** A pattern that backtracks without end must neither freeze the terminal nor let unsearched text through. */
  private search(bytes: Buffer, mask: (text: string) => string): Buffer {
    const text = decodeBytes(bytes);
    const masked = withinTime(TIME_LIMIT_MS, () => mask(text));
    if (masked !== undefined) return encodeBytes(masked);
    this.hasGivenUp = true;
    this.count++;
    const pattern = quoted(this.patterns[this.trying]);
    return Buffer.from(`${MASK} (all from here on: ${pattern} in maskPatterns took too long)\n`);
  }

  private maskLines(text: string): string {
    return text.replace(/[^\r\n]+/g, (line) => this.replace(line, this.find(line)));
  }

  /** Keeps the end of an unfinished line, with any match that reaches into it, for the next search. */
  private maskStartOfLine(line: string): string {
    const spans = this.find(line);
    let cut = line.length - OVERLAP;
    const across = spans.find(([start, end]) => start < cut && end > cut);
    if (across) cut = cut - across[0] <= OVERLAP ? across[0] : across[1];
    // The two halves of a character outside the Basic Multilingual Plane stay together.
    if ((line.codePointAt(cut - 1) ?? 0) > 0xffff) cut++;
    this.carry.add(encodeBytes(line.slice(cut)));
    const before = spans.filter(([, end]) => end <= cut);
    return this.replace(line.slice(0, cut), before);
  }

  /** The matches in a line, in order. Those that overlap are joined. */
  private find(line: string): Span[] {
    const visible = line.includes("\x1b") ? withoutColours(line) : line;
    const found: Span[] = [];
    for (this.trying = 0; this.trying < this.expressions.length; this.trying++) {
      const expression = this.expressions[this.trying] as RegExp;
      if (visible.search(expression) === -1) continue;
      for (const { 0: text, index } of visible.matchAll(expression)) {
        if (text !== "" && text !== MASK) found.push([index, index + text.length]);
      }
    }
    if (found.length === 0) return found;
    const spans: Span[] = [];
    for (const span of found.sort(([a], [b]) => a - b)) {
      const last = spans.at(-1);
      if (last && span[0] < last[1]) last[1] = Math.max(last[1], span[1]);
      else spans.push(span);
    }
    return visible === line ? spans : withColours(spans, line);
  }

  /** Colour codes from inside a match follow the mask, so that later text keeps its colour. */
  private replace(line: string, spans: Span[]): string {
    let result = "";
    let copied = 0;
    for (const [start, end] of spans) {
      result += line.slice(copied, start) + MASK + (line.slice(start, end).match(COLOURS)?.join("") ?? "");
      copied = end;
    }
    this.count += spans.length;
    return result + line.slice(copied);
  }
}

/** Turns ordered spans of a line's visible text into spans of the line itself. */
function withColours(spans: Span[], line: string): Span[] {
  const colours = line.matchAll(COLOURS);
  let next = colours.next().value;
  let skipped = 0;
  const place = (visibleAt: number): number => {
    for (; next && next.index <= visibleAt + skipped; next = colours.next().value) skipped += next[0].length;
    return visibleAt + skipped;
  };
  return spans.map(([start, end]) => [place(start), place(end - 1) + 1]);
}
