import { LineWriter } from "./line-writer";
import { BLANK, type Cell, nextTabStop, RAW_BYTE, TAB, TAB_TAIL, WIDE_TAIL } from "./row";
import { TabStops } from "./tab-stops";
import { widthOf } from "./width";
import { Window } from "./window";

/** With no known width, a line is final each time it has grown by this much. */
const MOST_COLUMNS = 4096;
const MOST_ROWS = 500;
const DEFAULT_ROWS = 100;
/** Further marks on one character take cells of their own, so that a row stays bounded. */
const MOST_MARKS = 8;
const SPACE = 0x20;

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(Math.floor(value), max));

/** A cursor that draws text on a window of rows. */
export class Screen {
  readonly columns: number;
  readonly window: Window;
  readonly writer: LineWriter;
  readonly tabStops: TabStops;
  /** Equals `columns` after the last column is written: the next character wraps. */
  x = 0;
  y = 0;
  /** SGR parameters for new text. */
  style = "";
  autoWrap = true;
  inserting = false;
  private readonly unlimited: boolean;

  constructor(columns = 0, rows = 0) {
    this.unlimited = !(columns > 0);
    this.columns = columns > 0 ? clamp(columns, 2, MOST_COLUMNS) : MOST_COLUMNS;
    this.tabStops = new TabStops(this.columns);
    this.writer = new LineWriter(this.columns);
    this.window = new Window(rows > 0 ? clamp(rows, 1, MOST_ROWS) : DEFAULT_ROWS, this.writer);
  }

  /** Whether plain text from here on comes out as it went in. */
  get appending(): boolean {
    const plain = this.style === "" && this.autoWrap && !this.inserting && this.tabStops.areStandard;
    return plain && this.window.isLast(this.y) && this.window.at(this.y).length === this.x;
  }

  moveTo(x: number, y: number): void {
    this.x = clamp(x, 0, this.columns - 1);
    this.y = clamp(y, 0, this.window.height - 1);
  }

  /** Moves from where a terminal shows the cursor, which is never past the last column. It stops at a margin. */
  moveBy(right: number, down: number): void {
    const { top, bottom, height } = this.window;
    const y = clamp(this.y + down, this.y >= top ? top : 0, this.y <= bottom ? bottom : height - 1);
    this.moveTo(Math.min(this.x, this.columns - 1) + right, y);
  }

  /** Ends the line, and goes on in column `x` of the next. */
  newline(x = 0): void {
    this.window.at(this.y).ended = true;
    this.x = Math.min(x, this.columns - 1);
    this.lineDown();
  }

  private lineDown(): void {
    if (this.y === this.window.bottom) this.window.scrollUp();
    else if (this.y < this.window.height - 1) this.window.at(++this.y);
  }

  /** Draws printable ASCII. */
  printAscii(bytes: Buffer, start: number, end: number): void {
    let at = start;
    while (at < end) {
      if (this.x === this.columns && this.autoWrap) {
        this.wrap();
        at = this.copyWholeRows(bytes, at, end);
      }
      const row = this.window.at(this.y);
      if (this.x !== row.length || this.x === this.columns || this.style !== "") {
        this.put(bytes[at++] as number, 1);
        continue;
      }
      const { cells } = row;
      const stop = Math.min(end, at + this.columns - this.x);
      let { x } = this;
      while (at < stop) cells[x++] = bytes[at++] as number;
      this.x = row.length = x;
    }
  }

  print(code: number): void {
    const width = code >= RAW_BYTE ? 1 : widthOf(code);
    if (width === 0) this.attach(code);
    else this.put(code, width);
  }

  tab(): void {
    const stop = this.tabStops.after(this.x);
    const row = this.window.at(this.y);
    if (stop <= this.x) {
      // At the margin a tab moves nothing, but it still separates two fields.
      this.attach(0x09);
      return;
    }
    // A reader's tabs stop at every eighth column, so a tab to any other stop leaves spaces.
    if (stop === nextTabStop(this.x, this.columns) && row.isBlank(this.x, stop)) {
      for (let x = this.x; x < stop; x++) row.set(x, x === this.x ? this.styled(TAB) : TAB_TAIL);
    }
    this.x = stop;
  }

  /** Starts a fresh screen. What was on the old one is kept as text. */
  clear(): void {
    this.window.releaseAll(this.y, true);
    this.x = this.y = 0;
  }

  /** Makes every row above the cursor final. */
  releaseAbove(): void {
    this.window.release(this.y);
    this.y = 0;
  }

  private put(code: number, width: number): void {
    if (this.x + width > this.columns) {
      if (this.autoWrap) this.wrap();
      else this.x = this.columns - width;
    }
    const row = this.window.at(this.y);
    if (this.inserting) row.insert(this.x, width, this.columns);
    // A space over old text is how programs erase, and must not leave trailing spaces.
    const erases = code === SPACE && this.style === "" && this.x < row.length && row.codeAt(this.x) !== SPACE;
    row.set(this.x++, erases ? BLANK : this.styled(code));
    if (width === 2) row.set(this.x++, WIDE_TAIL);
  }

  private styled(code: number): Cell {
    return this.style === "" ? code : { code, style: this.style };
  }

  /** Adds a character of no width to the cell before the cursor. */
  private attach(code: number): void {
    const row = this.window.at(this.y);
    const before = this.x <= row.length ? row.cells[this.x - 1] : undefined;
    if (typeof before === "number") row.cells[this.x - 1] = { code: before, style: "", marks: [code] };
    else if (before && (before.marks?.length ?? 0) < MOST_MARKS) before.marks = [...(before.marks ?? []), code];
    else this.put(code, 1);
  }

  private wrap(): void {
    const row = this.window.at(this.y);
    row.wrapped = true;
    row.wrappedAt = this.x;
    this.x = 0;
    this.lineDown();
    if (this.unlimited) this.releaseAbove();
  }

  /** In a very long line, the rows that would scroll away before the end of this text need no cells. */
  private copyWholeRows(bytes: Buffer, start: number, end: number): number {
    const drawn = this.unlimited ? 1 : this.columns * this.window.height;
    const rows = Math.floor((end - start - drawn) / this.columns);
    if (rows < 1 || !this.appending) return start;
    this.releaseAbove();
    this.window.at(0).reset();
    this.writer.writeBytes(bytes, start, start + rows * this.columns);
    return start + rows * this.columns;
  }
}
