import { clip, isClipped } from "./clip";
import { countLineFeeds, nextClue, shapeOf } from "./clues";
import { type Kind, kindOf } from "./kinds";

export interface Finding {
  line: number;
  kind: Kind;
  /** An earlier finding differs from it only in its numbers. */
  isRepeat: boolean;
}

/** How many lines are kept at each end, and on each side of a finding. */
export const KEPT = { start: 40, end: 80, before: 6, after: 40 };

const LF = 0x0a;
const BLOCK = 1024 * 1024;
/** What stays at each end of a line that fills a block. */
const LONG_LINE_EDGE = 1024;
/** A long line is judged by the stretch around each clue, and the next clue is looked for after this many bytes. */
const STRIDE = 100;
const MOST_CLUES_IN_A_LINE = 100;
const MOST_DULL = 10_000;
const MOST_OF_A_KIND = 30;
/** After so many plain errors the first is surely among them, and the rest of the output is only counted. */
export const MOST_ERRORS = 10_000;

/** Reads clean text of any size once, and keeps the few lines of which a brief can be made. */
export class Digest {
  /** By their numbers, counted from 1. */
  readonly lines = new Map<number, string>();
  /** The first of each kind, in their order. */
  readonly findings: Finding[] = [];
  lineCount = 0;
  /** How many lines are plainly errors, up to MOST_ERRORS. */
  errorCount = 0;
  readonly #block = Buffer.allocUnsafeSlow(BLOCK);
  readonly #view = new DataView(this.#block.buffer);
  readonly #seen = new Map<Kind, { shapes: Set<string>; repeats: number }>();
  /** The shapes of lines that had a clue and gave nothing. A log that says "0 errors" in each line is judged once. */
  readonly #dull = new Set<number>();
  #length = 0;
  #keepUntil = KEPT.start;
  /** The last lines before the block. */
  #recent: string[] = [];

  push(text: Buffer): void {
    for (let at = 0; at < text.length; ) {
      const count = text.copy(this.#block, this.#length, at);
      at += count;
      this.#length += count;
      if (this.#length === BLOCK) this.#readBlock();
    }
  }

  end(): void {
    if (this.#length > 0 && this.#block[this.#length - 1] !== LF) this.push(Buffer.of(LF));
    if (this.#length > 0) this.#readBlock();
    this.#keep(this.#recent, this.lineCount);
  }

  #readBlock(): void {
    const block = this.#block.subarray(0, this.#length);
    const end = block.lastIndexOf(LF) + 1;
    if (end === 0) {
      this.#judge(block, this.lineCount + 1);
      this.#length = LONG_LINE_EDGE + block.copy(block, LONG_LINE_EDGE, BLOCK - LONG_LINE_EDGE);
      return;
    }
    this.#readLines(block.subarray(0, end));
    this.#recent = this.#linesBefore(end, KEPT.end);
    this.#length = block.copy(block, 0, end);
  }

  #readLines(block: Buffer): void {
    for (let start = 0; start < block.length; ) {
      if (this.lineCount >= this.#keepUntil) {
        const clue = this.errorCount < MOST_ERRORS ? nextClue(this.#view, start, block.length) : -1;
        const next = clue === -1 ? block.length : block.lastIndexOf(LF, clue) + 1;
        this.lineCount += countLineFeeds(this.#view, start, next);
        start = next;
        if (clue === -1) return;
      }
      const end = block.indexOf(LF, start);
      this.#readLine(start, end);
      start = end + 1;
    }
  }

  #readLine(start: number, end: number): void {
    const number = ++this.lineCount;
    const shape = shapeOf(this.#block, start, end);
    if (number > this.#keepUntil && this.#dull.has(shape)) return;
    const line = this.#block.subarray(start, end);
    const { errorCount } = this;
    this.#judge(line, number);
    if (this.findings.at(-1)?.line === number) this.#keep(this.#linesBefore(start, KEPT.before), number - 1);
    else if (this.errorCount === errorCount && this.#dull.size < MOST_DULL) this.#dull.add(shape);
    if (number <= this.#keepUntil) this.#keep([clip(line)], number);
  }

  /** `line` is a part of the block. */
  #judge(line: Buffer, number: number): void {
    const offset = line.byteOffset;
    // The byte after a line may be needed to find a clue at its very end.
    const end = Math.min(offset + line.length + 1, this.#length);
    for (let from = offset, tries = 0; tries < MOST_CLUES_IN_A_LINE; tries++) {
      const at = nextClue(this.#view, from, end);
      if (at === -1 || this.findings.at(-1)?.line === number) return;
      from = at + STRIDE;
      const text = clip(line, at - offset);
      const kind = kindOf(text);
      if (kind !== undefined) this.#note(number, kind, text);
      if (!isClipped(text) || (kind !== undefined && kind !== "mention")) return;
    }
  }

  #note(line: number, kind: Kind, text: string): void {
    if (kind !== "mention" && kind !== "verdict") this.errorCount++;
    const seen = this.#seen.get(kind) ?? { shapes: new Set(), repeats: 0 };
    this.#seen.set(kind, seen);
    if (seen.shapes.size === MOST_OF_A_KIND) return;
    const shape = text.replace(/\d+/g, "");
    const isRepeat = seen.shapes.has(shape);
    if (isRepeat && ++seen.repeats > MOST_OF_A_KIND) return;
    seen.shapes.add(shape);
    this.findings.push({ line, kind, isRepeat });
    this.lines.set(line, text);
    this.#keepUntil = line + KEPT.after;
  }

  /** Keeps lines, of which the last has the number `last`. */
  #keep(texts: readonly string[], last: number): void {
    for (const [at, text] of texts.entries()) {
      const number = last - texts.length + 1 + at;
      if (!this.lines.has(number)) this.lines.set(number, text);
    }
  }

  /** Up to `count` lines that end at this offset of the block. */
  #linesBefore(offset: number, count: number): string[] {
    const texts: string[] = [];
    for (let end = offset; end > 0 && texts.length < count; ) {
      const start = end === 1 ? 0 : this.#block.lastIndexOf(LF, end - 2) + 1;
      texts.unshift(clip(this.#block.subarray(start, end - 1)));
      end = start;
    }
    return [...this.#recent, ...texts].slice(-count);
  }
}
