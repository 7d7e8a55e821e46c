import type { LineWriter } from "./line-writer";
import { Row } from "./row";

/** The rows that the cursor can still reach. A row that leaves them is final, and goes to the writer. */
export class Window {
  /** The row at which a line feed scrolls; status lines sit below it. */
  bottom: number;
  /** The first row that scrolls; a heading sits above it. */
  top = 0;
  private isHeadingOut = false;
  /** Rows exist only once they are used, so that a short output costs little. */
  private rows: Row[] = [];
  /** The last row written goes on in the first row here. */
  private continued = false;

  constructor(
    readonly height: number,
    private readonly writer: LineWriter,
  ) {
    this.bottom = height - 1;
  }

  get cellCount(): number {
    return this.rows.reduce((sum, row) => sum + row.cells.length, 0);
  }

  at(y: number): Row {
    while (this.rows.length <= y) this.rows.push(new Row());
    return this.rows[y] as Row;
  }

  /** Whether `y` is the last row, and nothing keeps it from scrolling away. */
  isLast(y: number): boolean {
    return y >= this.rows.length - 1 && this.top === 0 && this.bottom === this.height - 1;
  }

  setMargins(top: number, bottom: number): void {
    this.top = top;
    this.bottom = bottom;
    this.isHeadingOut = false;
  }

  /** A terminal discards what scrolls out under a heading. Here it is kept, after the heading. */
  scrollUp(): void {
    this.at(this.bottom);
    if (this.top > 0 && !this.isHeadingOut) this.releaseHeading();
    const row = (this.top === 0 ? this.rows.shift() : this.rows.splice(this.top, 1)[0]) as Row;
    this.write(row);
    if (this.rows.length === this.bottom) this.rows.push(row.reset());
    else this.rows.splice(this.bottom, 0, row.reset());
  }

  insertRows(y: number, count: number): void {
    if (y < this.top || y > this.bottom || y >= this.rows.length) return;
    const added = Math.min(count, this.bottom + 1 - y);
    this.unwrap(y - 1);
    this.rows.splice(y, 0, ...Array.from({ length: added }, () => new Row()));
    this.rows.splice(this.bottom + 1, added);
  }

  deleteRows(y: number, count: number): void {
    if (y < this.top || y > this.bottom) return;
    const removed = this.rows.splice(y, Math.min(count, this.bottom + 1 - y));
    this.unwrap(y - 1);
    const kept = this.bottom + 1 - removed.length;
    if (this.rows.length > kept) this.rows.splice(kept, 0, ...removed.map((row) => row.reset()));
  }

  eraseAbove(y: number): void {
    for (const row of this.rows.slice(0, y)) row.reset();
  }

  eraseBelow(y: number): void {
    this.rows.length = Math.min(this.rows.length, y + 1);
  }

  unwrap(y: number): void {
    const row = this.rows[y];
    if (row) row.wrapped = false;
  }

  /** Writes the first `count` rows and forgets them. */
  release(count: number): void {
    this.at(count);
    for (const row of this.rows.splice(0, count)) this.write(row);
  }

  /** Writes the whole lines above row `y`, and returns how many rows they took. */
  releaseLines(y: number): number {
    let count = Math.min(y, this.rows.length);
    while (count > 0 && this.at(count - 1).wrapped) count--;
    this.release(count);
    return count;
  }

  /** Writes everything down to the last text or the cursor's row `y`. `closeLine` ends an unfinished last line. */
  releaseAll(y: number, closeLine: boolean): void {
    const lastText = this.rows.findLastIndex((row) => !row.isBlank());
    const last = Math.max(lastText, Math.min(y, this.rows.length - 1), 0);
    this.release(last);
    const row = this.at(0);
    this.writer.writeRow(row);
    const hasText = last === lastText || this.continued;
    this.writer.endLine(hasText && (closeLine || row.ended));
    this.continued = false;
    this.rows = [];
  }

  /** Whether row `y` begins a line. */
  startsLine(y: number): boolean {
    return y === 0 ? !this.continued : !this.at(y - 1).wrapped;
  }

  private releaseHeading(): void {
    this.isHeadingOut = true;
    this.unwrap(this.top - 1);
    for (const row of this.rows.slice(0, this.top)) {
      this.write(row);
      row.reset().released = true;
    }
  }

  private write(row: Row): void {
    if (row.released && row.isBlank()) return;
    this.writer.writeRow(row);
    this.continued = row.wrapped;
    if (!row.wrapped) this.writer.endLine(true);
  }
}
