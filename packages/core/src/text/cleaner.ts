import { Parser } from "./clean/parser";
import { plainEnd, startOfLastLines } from "./clean/plain-lines";
import { Screen } from "./clean/screen";
import { Terminal } from "./clean/terminal";

export interface CleanOptions {
  /** The terminal's width, which tells where lines wrapped. Unlimited when left out or 0. */
  columns?: number;
  /** The terminal's height, which is how far up a program can redraw. 100 when left out or 0. */
  rows?: number;
  /** Keep colours and attributes, as SGR sequences that are closed on every line. */
  colors?: boolean;
}

const FULL_PIECE = 512 * 1024;
/** So many bytes of escape sequences draw at most about 1 MiB. */
const ESCAPES_AT_ONCE = 512;

/**
 * Turns what a program sent to a terminal into the text it left there. A line comes out once it has scrolled out
 * of the cursor's reach. A result is valid until the next call.
 */
export class Cleaner {
  private readonly screen: Screen;
  private readonly terminal: Terminal;
  private readonly parser: Parser;

  constructor({ columns, rows, colors = false }: CleanOptions = {}) {
    this.screen = new Screen(columns, rows);
    this.terminal = new Terminal(this.screen, colors);
    this.parser = new Parser(this.terminal);
  }

  /** Cells held for redrawing: never more than a screenful. */
  get held(): number {
    return this.screen.window.cellCount;
  }

  push(chunk: Buffer): Buffer {
    this.read(chunk);
    return this.screen.writer.out.take();
  }

  /** As `push`, for a large chunk. A few bytes can draw a whole row, so the result may come in several pieces. */
  *pieces(chunk: Buffer): Generator<Buffer> {
    const { out } = this.screen.writer;
    for (let at = 0; at < chunk.length; ) {
      if (out.length >= FULL_PIECE) yield out.take();
      const next = chunk.indexOf(0x1b, at);
      const end = next === -1 ? chunk.length : next + ESCAPES_AT_ONCE;
      this.read(chunk.subarray(at, end));
      at = end;
    }
    yield out.take();
  }

  /**
   * Gives the finished lines above the cursor now, for a reader that follows live output. If the program redraws
   * them later, the new state comes out as further lines.
   */
  flush(): Buffer {
    this.screen.y -= this.screen.window.releaseLines(this.screen.y);
    return this.screen.writer.out.take();
  }

  end(): Buffer {
    this.parser.end();
    this.screen.window.releaseAll(this.screen.y, false);
    this.screen.moveTo(0, 0);
    return this.screen.writer.out.take();
  }

  private read(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; ) {
      let plain = at;
      if (this.atFreshLine()) {
        plain = plainEnd(chunk, at);
        at = this.copyLines(chunk, at, plain);
      }
      at = this.parser.read(chunk, at, plain);
    }
  }

  private atFreshLine(): boolean {
    const { screen } = this;
    const ready = this.parser.idle && this.terminal.showsAsIs && screen.x === 0;
    return ready && screen.appending && screen.window.startsLine(screen.y);
  }

  /** Plain lines with a screenful of plain lines after them can never be redrawn, so they skip the screen. */
  private copyLines(chunk: Buffer, start: number, end: number): number {
    const { screen } = this;
    const stop = startOfLastLines(chunk, start, end, screen.window.height);
    if (stop > start) {
      screen.releaseAbove();
      screen.window.at(0).reset();
      screen.writer.writeLines(chunk, start, stop);
    }
    return stop;
  }
}

/** Cleans a whole output at once. The result is the caller's to keep. */
export function cleanBytes(bytes: Buffer, options?: CleanOptions): Buffer {
  const cleaner = new Cleaner(options);
  return Buffer.concat([Buffer.from(cleaner.push(bytes)), cleaner.end()]);
}
