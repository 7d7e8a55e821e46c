import { isAltScreenMode } from "../alt-screen";
import { ASCII, designate, lineDrawingFor } from "./charsets";
import type { ControlSequence, Handler } from "./parser";
import type { Screen } from "./screen";
import { Style } from "./style";

const MOST_INSERTED = 16;

/** Gives controls and escape sequences their effect on a screen. Those that change no text are ignored. */
export class Terminal implements Handler {
  /** On the alternate screen, where nothing is kept. */
  private hidden = false;
  private readonly style: Style | undefined;
  private charsets = ASCII;
  private saved = { x: 0, y: 0, charsets: ASCII };
  /** The cursor was last placed by "go home": erasing from there is `clear`, not a redraw. */
  private homed = false;
  private lastPrinted = 0;

  constructor(
    private readonly screen: Screen,
    colors: boolean,
  ) {
    this.style = colors ? new Style() : undefined;
  }

  /** Whether text is shown, and as the characters that were sent. */
  get showsAsIs(): boolean {
    return !this.hidden && !this.charsets.drawsLines[this.charsets.inUse];
  }

  ascii(bytes: Buffer, start: number, end: number): void {
    if (!this.showsAsIs) {
      if (!this.hidden) for (const byte of bytes.subarray(start, end)) this.character(lineDrawingFor(byte));
      return;
    }
    this.screen.printAscii(bytes, start, end);
    this.lastPrinted = bytes[end - 1] as number;
    this.homed = false;
  }

  character(code: number): void {
    if (this.hidden) return;
    this.screen.print(code);
    this.lastPrinted = code;
    this.homed = false;
  }

  control(byte: number): void {
    const { screen } = this;
    if (this.hidden) return;
    this.lastPrinted = 0;
    if (byte >= 0x0a && byte <= 0x0c) {
      // Output from a pipe has no CR before its LF. A vertical tab or a form feed keeps the column.
      screen.newline(byte === 0x0a ? 0 : screen.x);
      this.homed = false;
    } else if (byte === 0x0d) screen.x = 0;
    else if (byte === 0x09) screen.tab();
    else if (byte === 0x08) screen.moveBy(-1, 0);
    else if (byte === 0x0e || byte === 0x0f) this.charsets = { ...this.charsets, inUse: byte === 0x0e ? 1 : 0 };
  }

  escape(final: string, intermediate = ""): void {
    const { screen } = this;
    if (final === "c" && intermediate === "") this.reset();
    else if (this.hidden) return;
    else if (intermediate === "(" || intermediate === ")")
      this.charsets = designate(this.charsets, intermediate, final);
    else if (intermediate !== "") return;
    else if (final === "7") this.saved = { x: screen.x, y: screen.y, charsets: this.charsets };
    else if (final === "8") {
      screen.moveTo(this.saved.x, this.saved.y);
      this.charsets = this.saved.charsets;
    } else if (final === "H") screen.tabStops.set(screen.x, true);
    else if (final === "D") screen.newline(screen.x);
    else if (final === "E") screen.newline();
    else if (final === "M" && screen.y !== screen.window.top) screen.moveBy(0, -1);
    else if (final === "M") screen.window.insertRows(screen.y, 1);
  }

  sequence({ prefix, parameters, colons }: ControlSequence, final: string): void {
    if (prefix === "?" && (final === "h" || final === "l")) this.setPrivateModes(parameters, final === "h");
    if (prefix === "!" && final === "p" && !this.hidden) this.resetModes();
    if (prefix !== "" || this.hidden) return;
    if (final === "m") {
      if (this.style) this.screen.style = this.style.apply(parameters, colons);
    } else if (!this.move(final, parameters[0] || 1, parameters[1] || 1)) this.edit(final, parameters);
  }

  private setPrivateModes(modes: readonly number[], on: boolean): void {
    if (modes.some(isAltScreenMode)) this.hidden = on;
    if (modes.includes(7) && !this.hidden) this.screen.autoWrap = on;
  }

  private move(final: string, first: number, second: number): boolean {
    const { screen } = this;
    if (final === "A") screen.moveBy(0, -first);
    else if (final === "B") screen.moveBy(0, first);
    else if (final === "e") screen.moveTo(screen.x, screen.y + first);
    else if (final === "C" || final === "a") screen.moveBy(first, 0);
    else if (final === "D") screen.moveBy(-first, 0);
    else if (final === "E") screen.moveBy(-screen.columns, first);
    else if (final === "F") screen.moveBy(-screen.columns, -first);
    else if (final === "I" || final === "Z") this.moveByTabs(first, final === "I");
    else if (final === "G" || final === "`") screen.moveTo(first - 1, screen.y);
    else if (final === "d") screen.moveTo(screen.x, first - 1);
    else if (final === "H" || final === "f") screen.moveTo(second - 1, first - 1);
    else return false;
    this.homed = (final === "H" || final === "f") && first === 1 && second === 1;
    this.lastPrinted = 0;
    return true;
  }

  private moveByTabs(count: number, isForward: boolean): void {
    const { screen } = this;
    if (screen.x === screen.columns) return;
    const edge = isForward ? screen.columns - 1 : 0;
    for (let left = count; left > 0 && screen.x !== edge; left--) {
      screen.x = isForward ? screen.tabStops.after(screen.x) : screen.tabStops.before(screen.x);
    }
  }

  private edit(final: string, [first = 0, second = 0]: readonly number[]): void {
    const { screen } = this;
    // These act on the last column, also when the next character would have wrapped.
    if (final === "@" || final === "P" || final === "X") screen.moveBy(0, 0);
    const { window, x, y, columns } = screen;
    const count = first || 1;
    if (final === "K") this.eraseInLine(first);
    else if (final === "J") this.eraseInDisplay(first);
    else if (final === "X") window.at(y).erase(x, x + count);
    else if (final === "@") window.at(y).insert(x, count, columns);
    else if (final === "P") window.at(y).delete(x, count);
    else if (final === "L" || final === "M") {
      if (final === "L") window.insertRows(y, count);
      else window.deleteRows(y, count);
      if (y >= window.top && y <= window.bottom) screen.x = 0;
    } else if (final === "g" && first === 0) screen.tabStops.set(x, false);
    else if (final === "g" && first === 3) screen.tabStops.clear();
    else if (final === "T") window.insertRows(window.top, count);
    else if (final === "S") for (let left = Math.min(count, window.height); left > 0; left--) window.scrollUp();
    else if (final === "s") this.escape("7");
    else if (final === "u") this.escape("8");
    else if ((final === "h" || final === "l") && first === 4) screen.inserting = final === "h";
    else if (final === "b" && this.lastPrinted !== 0) {
      // Each insertion shifts the row, so a row of them would take the square of its width.
      const most = screen.inserting ? MOST_INSERTED : columns;
      for (let left = Math.min(count, columns, most); left > 0; left--) screen.print(this.lastPrinted);
    } else if (final === "r") {
      const bottom = Math.min(second || window.height, window.height);
      if (count >= bottom) return;
      window.setMargins(count - 1, bottom - 1);
      screen.moveTo(0, 0);
    }
  }

  private eraseInLine(part: number): void {
    const { window, x, y, columns } = this.screen;
    const row = window.at(y);
    if (part === 0 && x < columns) {
      row.erase(x, columns);
      row.wrapped = false;
    } else if (part === 1) row.erase(0, x + 1);
    else if (part === 2) {
      row.erase(0, columns);
      row.wrapped = false;
      window.unwrap(y - 1);
    }
  }

  private eraseInDisplay(part: number): void {
    const { window, y } = this.screen;
    if (part === 2 || (part === 0 && this.homed)) this.screen.clear();
    else if (part === 0) {
      this.eraseInLine(0);
      window.eraseBelow(y);
      window.at(y).ended = false;
    } else if (part === 1) {
      this.eraseInLine(1);
      window.eraseAbove(y);
    }
  }

  private reset(): void {
    this.screen.clear();
    this.screen.tabStops.reset();
    this.hidden = false;
    this.resetModes();
  }

  /** The soft reset, which `tput init` and `reset` send. */
  private resetModes(): void {
    const { screen } = this;
    this.charsets = ASCII;
    screen.style = this.style?.apply([0], 0) ?? "";
    screen.window.setMargins(0, screen.window.height - 1);
    screen.autoWrap = true;
    screen.inserting = false;
  }
}
