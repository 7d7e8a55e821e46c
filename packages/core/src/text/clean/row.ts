/** Never written, or erased: a space only when text follows it. */
export const BLANK = 0;
/** The second column of a wide character. */
export const WIDE_TAIL = -1;
/** A tab's first column, and the others it spans. */
export const TAB = -2;
export const TAB_TAIL = -3;
/** A byte that is not UTF-8 is stored as this plus its value. */
export const RAW_BYTE = 0x110000;

/** A code point or one of the values above. It is an object only when it has a style or combining marks. */
export type Cell = number | { code: number; style: string; marks?: number[] };

export function codeOf(cell: Cell | undefined): number {
  return typeof cell === "object" ? cell.code : (cell ?? BLANK);
}

export function nextTabStop(x: number, columns: number): number {
  return Math.min((x | 7) + 1, columns - 1);
}

/** One row of the screen. */
export class Row {
  /** Entries from `length` on are stale: shrinking the array would free it, and rows are reused. */
  readonly cells: Cell[] = [];
  length = 0;
  /** The line goes on in the next row. */
  wrapped = false;
  /** The columns that were filled when it wrapped: one less than all, if a wide character did not fit. */
  wrappedAt = 0;
  /** A line feed has left this row, so its line has an end even if nothing follows. */
  ended = false;

  /** Its text went out early, so it makes a line only if it is drawn on again. */
  released = false;

  reset(): this {
    this.length = 0;
    this.wrapped = this.ended = this.released = false;
    return this;
  }

  codeAt(x: number): number {
    return x < this.length ? codeOf(this.cells[x]) : BLANK;
  }

  isBlank(from = 0, to = this.length): boolean {
    for (let x = from; x < to; x++) if (this.codeAt(x) !== BLANK) return false;
    return true;
  }

  set(x: number, cell: Cell): void {
    if (x < this.length) {
      this.splitWide(x);
      this.splitWide(x + 1);
    } else {
      while (this.length < x) this.cells[this.length++] = BLANK;
      this.length++;
    }
    this.cells[x] = cell;
  }

  erase(from: number, to: number): void {
    this.splitWide(from);
    this.splitWide(to);
    if (to >= this.length) this.length = Math.min(this.length, from);
    else this.cells.fill(BLANK, from, to);
  }

  insert(x: number, count: number, columns: number): void {
    if (x >= this.length) return;
    this.splitWide(x);
    // What is pushed past the margin is lost.
    this.erase(Math.max(x, columns - count), columns);
    if (x >= this.length) return;
    const moved = this.length;
    while (this.length < moved + count) this.cells[this.length++] = BLANK;
    for (let from = moved - 1; from >= x; from--) this.cells[from + count] = this.cells[from] as Cell;
    this.cells.fill(BLANK, x, x + count);
  }

  delete(x: number, count: number): void {
    if (x >= this.length) return;
    this.splitWide(x);
    this.splitWide(x + count);
    this.length -= Math.min(count, this.length - x);
    this.cells.splice(x, count);
  }

  /** A wide character does not survive an edit between its two columns. */
  private splitWide(x: number): void {
    if (this.codeAt(x) === WIDE_TAIL) this.cells[x] = this.cells[x - 1] = BLANK;
  }
}
