import type { LineSpan } from "@outkeep/core/text";
import { isClipped } from "./clip";
import { type Digest, type Finding, KEPT } from "./digest";
import { continuesError, KIND_NAMES } from "./kinds";

/** Bytes that each part gets before any part gets more. */
const SHARE = { firstError: 2400, otherError: 900, start: 700, end: 1500 };
/** How many lines the command that reads more asks for. */
const PAGE = 100;
/** How many lines that only mention an error are shown beside plain errors. */
const FEW = 5;

const isFresh = ({ isRepeat }: Finding): boolean => !isRepeat;
const count = (from: number, length: number, step: 1 | -1): number[] =>
  Array.from({ length }, (_, at) => from + at * step);

/** Chooses the lines of a digest that fit in so many bytes, the most useful first. */
export class Layout {
  readonly #digest: Digest;
  readonly #errors: Set<number>;
  readonly #shown = new Set<number>();
  /** The line of the most telling error. */
  readonly #lead: number | undefined;
  #room: number;

  constructor(digest: Digest, room: number) {
    this.#digest = digest;
    const plain = digest.findings.filter(({ kind }) => kind !== "mention");
    const mentions = digest.findings.filter(({ kind }) => kind === "mention");
    const firsts = KIND_NAMES.flatMap((name) => plain.find(({ kind }) => kind === name) ?? []);
    const [lead = mentions[0], ...others] = firsts;
    this.#errors = new Set(digest.findings.map(({ line }) => line));
    this.#lead = lead?.line;
    this.#room = room - this.#gapSize;
    const [start, end] = [count(1, KEPT.start, 1), count(digest.lineCount, KEPT.end, -1)];

    if (lead) this.#add([lead.line]);
    this.#add([digest.lineCount, 1]);
    for (const first of [plain[0], ...others, mentions[0]]) if (first) this.#add([first.line]);
    if (lead) this.#addContext(lead, SHARE.firstError, KEPT.after);
    this.#add(end, SHARE.end);
    this.#add(start.slice(0, 10), SHARE.start);
    for (const first of [plain[0], ...others]) if (first) this.#addContext(first, SHARE.otherError, KEPT.after);
    const [fresh, freshMentions] = [plain.filter(isFresh), mentions.filter(isFresh)];
    const vague = plain.length > 0 ? freshMentions.slice(0, FEW) : [...freshMentions, ...mentions];
    for (const { line } of [...fresh, ...vague, ...plain]) this.#add([line]);
    for (const finding of fresh) this.#addContext(finding, SHARE.otherError, 0);
    for (const { from, to } of this.#gaps()) if (to - from < 2) this.#add([from, to]);
    // With an error in view, more of the ends would only be more to read.
    if (plain.length > 0) return;
    this.#add(end, (this.#room * 2) / 3);
    this.#add(start);
  }

  /** No mark of a gap is longer than this. */
  get #gapSize(): number {
    return Buffer.byteLength(gapText({ from: this.#digest.lineCount - 1, to: this.#digest.lineCount }));
  }

  /** As grep -n prints it: a colon after the number of an error, and a dash after any other. */
  #lineText(line: number): string {
    return `${line}${this.#errors.has(line) ? ":" : "-"} ${this.#digest.lines.get(line)}\n`;
  }

  /** Shows lines until one does not fit, and returns the bytes left of `share`. */
  #add(lines: readonly number[], share = Number.POSITIVE_INFINITY): number {
    let left = share;
    for (const line of lines) {
      if (this.#shown.has(line) || !this.#digest.lines.has(line)) continue;
      const neighbours = [line - 1, line + 1].filter((other) => this.#shown.has(other)).length;
      const size = Buffer.byteLength(this.#lineText(line)) + (1 - neighbours) * this.#gapSize;
      if (size > Math.min(left, this.#room)) break;
      this.#shown.add(line);
      this.#room -= size;
      left -= size;
    }
    return left;
  }

  /** The lines that go on from an error, and with `reach` also those just before it. */
  #addContext({ line }: Finding, share: number, reach: number): void {
    const after = count(line + 1, reach || 3, 1);
    const stop = after.findIndex(
      (other, at) => !continuesError(this.#digest.lines.get(other) ?? "", reach > 0 && at < 2),
    );
    const own = stop === -1 ? after : after.slice(0, stop);
    const left = this.#add(count(line - 1, reach && KEPT.before, -1), share / 4);
    this.#add(own, left + (share * 3) / 4);
  }

  #gaps(): LineSpan[] {
    const edges = [0, ...[...this.#shown].sort((a, b) => a - b), this.#digest.lineCount + 1];
    const between = edges.slice(1).map((edge, at) => ({ from: (edges[at] ?? 0) + 1, to: edge - 1 }));
    return between.filter(({ from, to }) => from <= to);
  }

  text(): string {
    const parts = [
      ...this.#gaps().map((gap) => ({ line: gap.from, text: gapText(gap) })),
      ...[...this.#shown].map((line) => ({ line, text: this.#lineText(line) })),
    ];
    return parts
      .sort((a, b) => a.line - b.line)
      .map(({ text }) => text)
      .join("");
  }

  /** What to read next, up to line `last`: what is left out after the first error, or else before the end. */
  more(last: number): LineSpan | undefined {
    const gaps = this.#gaps().flatMap(({ from, to }) => (from <= last ? { from, to: Math.min(to, last) } : []));
    const next = gaps.find(({ from }) => from > (this.#lead ?? last));
    if (next) return { from: next.from, to: Math.min(next.from + PAGE - 1, last) };
    const before = gaps.at(-1);
    if (before) return { from: Math.max(before.to - PAGE + 1, before.from), to: before.to };
    const clipped = [...this.#shown].find((line) => line <= last && isClipped(this.#lineText(line)));
    return clipped === undefined ? undefined : { from: clipped, to: clipped };
  }
}

export function spanText({ from, to }: LineSpan): string {
  return from === to ? `${from}` : `${from}-${to}`;
}

function gapText(gap: LineSpan): string {
  return `[… ${spanText(gap)}]\n`;
}
