import { LongMatchWatch, matchIn, type Pattern } from "@outkeep/core/history";
import { OutkeepError } from "@outkeep/core/system";
import { withinTime } from "@outkeep/core/text";
import { type Block, linesOf, type Place } from "./blocks";
import { clip } from "./page";

/** In a line that comes in parts, no match is missed that is shorter than this. */
const OVERLAP = 2048;
const SHOWN_BEFORE = 100;
const MATCH_MS = 2000;

export interface Match {
  line: number;
  /** The line, or the part of it around the match with the offset of that. */
  shown: string;
}

/** Finds the first match in each line of a text that comes in blocks. */
export class Matcher {
  readonly #pattern: Pattern;
  /** All before this has been searched. */
  from: Place;
  /** The end of a long line's last part, which is searched again with the next. */
  #carried = "";
  readonly #watch: LongMatchWatch;
  /** Whether a match longer than the overlap may have been missed. */
  hasDoubt = false;

  constructor(pattern: Pattern, from: Place) {
    this.#pattern = pattern;
    this.from = from;
    this.#watch = new LongMatchWatch(pattern);
  }

  /** Rules most blocks out by their literal text, since a time limit costs more than a search. */
  #mayMatch(block: Block): boolean {
    const { fixed, expression, required } = this.#pattern;
    const text = this.#carried + block.text;
    if ((fixed === undefined ? required : [expression]).every((part) => text.search(part) !== -1)) return true;
    this.#carried = text.endsWith("\n") ? "" : text.slice(-OVERLAP);
    return false;
  }

  #search(block: Block): Match[] {
    const matches: Match[] = [];
    for (const part of linesOf(block, this.from)) {
      const endsLine = part.text.endsWith("\n");
      const text = this.#carried + (endsLine ? part.text.slice(0, -1) : part.text);
      const [line, column] = [part.line, part.column - this.#carried.length];
      const [start] = matchIn({ line, text, startsLine: column === 0, endsLine }, this.#pattern, OVERLAP) ?? [];
      this.#carried = endsLine || start !== undefined ? "" : text.slice(-OVERLAP);
      if (start === undefined) continue;
      const skipped = start > 2 * SHOWN_BEFORE ? start - SHOWN_BEFORE : 0;
      const place = column + skipped > 0 ? `[offset ${column + skipped}] …` : "";
      // Half of a character that was cut in two is dropped.
      matches.push({
        line,
        shown:
          place +
          clip(
            text
              .slice(skipped)
              .replace(/^[\udc00-\udfff]/, "")
              .replaceAll("\t", " "),
            900,
          ),
      });
    }
    return matches;
  }

  push(block: Block): Match[] {
    if (block.end.line < this.from.line) return [];
    // Only a block's first line can be a part of a longer one.
    const firstEnd = block.text.indexOf("\n");
    const text = this.#carried + (firstEnd === -1 ? block.text : block.text.slice(0, firstEnd));
    const piece = { text, startsLine: block.column === 0, endsLine: firstEnd !== -1 };
    const isDoubtful = block.line >= this.from.line && this.#watch.mayHaveMissed(piece);
    const matches = this.#mayMatch(block) ? withinTime(MATCH_MS, () => this.#search(block)) : [];
    if (matches === undefined) {
      throw new OutkeepError(
        "BAD_INPUT",
        "the regular expression takes too long: simplify it, or search for fixed text",
      );
    }
    if (isDoubtful && matches[0]?.line !== block.line) this.hasDoubt = true;
    const { line, column } = block.end;
    if (matches.at(-1)?.line === line) this.from = { line: line + 1, column: 0 };
    else this.from = { line, column: column - this.#carried.length };
    return matches;
  }
}
