import type { LinePiece } from "../content";
import type { Pattern } from "./pattern";
import { hasRepeat } from "./required";

/**
 * A very long line is searched in overlapping pieces, so a match that is longer than the overlap can be missed. This
 * follows the pieces that had no match, and tells when the line as a whole could still have one.
 */
export class LongMatchWatch {
  readonly #required: RegExp[];
  readonly #mayBeLong: boolean;
  #unseen: RegExp[] = [];

  constructor({ expression, fixed, required }: Pattern) {
    this.#required = required;
    this.#mayBeLong = fixed === undefined && hasRepeat(expression);
  }

  /** True only for a line's last piece. */
  mayHaveMissed({ text, startsLine, endsLine }: Omit<LinePiece, "line">): boolean {
    if (!this.#mayBeLong || (startsLine && endsLine)) return false;
    this.#unseen = (startsLine ? this.#required : this.#unseen).filter((part) => !part.test(text));
    return endsLine && this.#unseen.length === 0;
  }
}
