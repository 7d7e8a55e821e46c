import { type LinePiece, LONGEST_LINE, linePieces } from "../content";
import { LongMatchWatch } from "./long-match";
import type { Pattern } from "./pattern";

export interface FoundLine {
  /** Counted from 1, in clean text. */
  line: number;
  text: string;
  /** Where the first match starts and ends in `text`. Null for a line of context. */
  match: [start: number, end: number] | null;
  /** The line is over 1 MiB, and `text` is a part of it. */
  clipped?: true;
}

/** Is told the number of a line in which a match may have been missed. */
type OnDoubt = (line: number) => void;

/** In a line that is read in pieces, no match is missed that is shorter than this. */
const OVERLAP = 16 * 1024;
/** How much of such a line is given on each side of the start of its match. */
const EXCERPT = 200;
const MOST_HELD = 16 * LONGEST_LINE;

export function matchIn(
  { text, startsLine, endsLine }: LinePiece,
  pattern: Pattern,
  overlap: number,
): FoundLine["match"] {
  const { expression, required } = pattern;
  if (!required.every((part) => part.test(text))) return null;
  // The edges of a piece are not those of the line, so "^" and "$" must not match there.
  expression.lastIndex = startsLine ? 0 : 1;
  const found = expression.exec(text);
  if (found === null) return null;
  const end = found.index + found[0].length;
  return !endsLine && end === text.length && found.index > text.length - overlap ? null : [found.index, end];
}

function describe({ line, text, startsLine, endsLine }: LinePiece, match: FoundLine["match"]): FoundLine {
  if (startsLine && endsLine) return { line, text, match };
  const from = Math.max((match?.[0] ?? 0) - EXCERPT, 0);
  // Copied, since a slice would keep the whole piece in memory.
  const part = Buffer.from(text.slice(from, from + 2 * EXCERPT)).toString();
  return { line, text: part, match: match && [match[0] - from, Math.min(match[1] - from, part.length)], clipped: true };
}

/** Each line once, with its match if it has one. With `matchesOnly`, the others are left out. */
function* judgeLines(
  chunks: Iterable<Buffer>,
  pattern: Pattern,
  matchesOnly: boolean,
  onDoubt?: OnDoubt,
): Generator<FoundLine> {
  const watch = new LongMatchWatch(pattern);
  const overlap = OVERLAP + (pattern.fixed?.length ?? 0);
  let unmatched: FoundLine | undefined;
  let matchedLine = 0;
  for (const piece of linePieces(chunks, "utf8", overlap)) {
    if (piece.line === matchedLine) continue;
    const match = matchIn(piece, pattern, overlap);
    if (match) {
      matchedLine = piece.line;
      yield describe(piece, match);
    } else {
      if (watch.mayHaveMissed(piece)) onDoubt?.(piece.line);
      if (matchesOnly) continue;
      if (piece.startsLine) unmatched = describe(piece, null);
      if (piece.endsLine && unmatched) yield unmatched;
    }
  }
}

/** The lines that match, with `context` lines on each side. */
export function* searchLines(
  chunks: Iterable<Buffer>,
  pattern: Pattern,
  context: number,
  onDoubt?: OnDoubt,
): Generator<FoundLine> {
  const earlier = new Map<number, FoundLine>();
  let oldest = 1;
  let held = 0;
  let showUntil = 0;
  for (const found of judgeLines(chunks, pattern, context === 0, onDoubt)) {
    if (found.match) showUntil = found.line + context;
    if (found.line <= showUntil) {
      yield* earlier.values();
      yield found;
      earlier.clear();
      [oldest, held] = [found.line + 1, 0];
      continue;
    }
    earlier.set(found.line, found);
    held += weightOf(found);
    while (earlier.size > context || held > MOST_HELD) {
      held -= weightOf(earlier.get(oldest) as FoundLine);
      earlier.delete(oldest++);
    }
  }
}

function weightOf({ text }: FoundLine): number {
  return text.length + 100;
}
