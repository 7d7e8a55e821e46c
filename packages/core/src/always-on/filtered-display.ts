import type { Size } from "../exec";
import { hasVisibleText, withoutEscapes } from "../text";
import { Display, type Screen } from "./display";
import { FilterProcess } from "./filter-process";

const NOTHING = Buffer.alloc(0);
/** An unfinished line that waits this long is a question, or progress, and must be seen. */
const QUESTION_MS = 200;
const LONGEST_LINE = 64 * 1024;
/** The alternate screen, keypad mode, a hidden cursor, cursor addressing, or a question to the terminal. */
const TAKES_SCREEN = /\x1b\[(?:\?(?:1049|1047|47|1|2004)h|\?25l|[\d;]*[HA]|6n)/;
/** Titles, folders and modes are for the terminal, and the filter's clean text has no place for them. */
const FOR_TERMINAL = /\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\[[?<=>][\d;]*[a-z]/g;

/** Shows each command's finished lines through a filter. All else goes straight to the screen, in its turn. */
export class FilteredDisplay extends Display {
  #command: string | undefined;
  readonly #size: () => Size;
  #isFiltering = false;
  #filter: FilterProcess | undefined;
  readonly #running = new Set<FilterProcess>();
  #partial = NOTHING;
  /** The start of the current line is on the screen, so its end goes there too. */
  #isLineShown = false;
  #timer: NodeJS.Timeout | undefined;
  #queue: Promise<unknown> | undefined;
  #isStalled = false;

  constructor(screen: Screen, command: string, size: () => Size) {
    super(screen);
    this.#command = command;
    this.#size = size;
  }

  #inTurn(step: () => unknown): void {
    const queue = Promise.resolve(this.#queue)
      .then(step)
      .finally(() => {
        if (this.#queue === queue) this.#queue = undefined;
      });
    this.#queue = queue;
  }

  #write(bytes: Buffer): void {
    if (this.#queue === undefined) this.screen.write(bytes);
    else {
      const copy = Buffer.from(bytes);
      this.#inTurn(() => this.screen.write(copy));
    }
  }

  #feed(bytes: Buffer): void {
    if (bytes.length === 0 || this.#command === undefined) return;
    for (const [sequence] of bytes.toString("latin1").matchAll(FOR_TERMINAL))
      this.screen.write(Buffer.from(sequence, "latin1"));
    this.#filter ??= this.#startFilter(this.#command);
    this.#filter.write(bytes);
  }

  #startFilter(command: string): FilterProcess {
    const filter = new FilterProcess(command, this.#size());
    this.#running.add(filter);
    this.#inTurn(async () => {
      const exitCode = await filter.showOn(this.screen);
      this.#running.delete(filter);
      if (exitCode !== null && exitCode !== 126 && exitCode !== 127) return;
      const what = exitCode === null ? "was stopped" : "cannot be run, and is now off";
      this.screen.write(Buffer.from(`outkeep: the filter ${what}; res shows the output\r\n`));
      if (exitCode !== null) this.#command = undefined;
    });
    return filter;
  }

  /** Ends the filter's input, and shows the unfinished line after its output. */
  #flush(): void {
    clearTimeout(this.#timer);
    this.#filter?.end();
    this.#filter = undefined;
    this.#isLineShown ||= /[ -~\x80-\xff]/.test(withoutEscapes(this.#partial));
    this.#write(this.#partial);
    this.#partial = NOTHING;
  }

  override show(bytes: Buffer): void {
    this.#flush();
    this.#isLineShown = bytes.at(-1) !== 0x0a;
    this.#write(bytes);
  }

  override showOutput(bytes: Buffer): void {
    const data = Buffer.concat([this.#partial, bytes]);
    this.#isFiltering &&= this.#command !== undefined && !TAKES_SCREEN.test(data.toString("latin1"));
    const shown = !this.#isFiltering ? data.length : this.#isLineShown ? data.indexOf(0x0a) + 1 || data.length : 0;
    this.#partial = NOTHING;
    if (shown > 0) this.show(data.subarray(0, shown));
    const end = data.length - shown > LONGEST_LINE ? data.length : Math.max(data.lastIndexOf(0x0a) + 1, shown);
    this.#feed(data.subarray(shown, end));
    this.#partial = data.subarray(end);
    this.#awaitRestOfLine();
  }

  #awaitRestOfLine(): void {
    clearTimeout(this.#timer);
    const partial = this.#partial;
    // If it was we who were late, a turn of the loop brings the rest first.
    const giveUp = (): unknown => setImmediate(() => this.#partial === partial && this.#flush());
    if (partial.length > 0) this.#timer = setTimeout(giveUp, QUESTION_MS);
  }

  override beginOutput(): void {
    this.#isFiltering = true;
    this.#isLineShown = false;
  }

  override endOutput(): void {
    if (this.#command !== undefined && hasVisibleText(this.#partial)) {
      this.#feed(this.#partial);
      this.#partial = NOTHING;
    }
    this.#flush();
    this.#isFiltering = false;
  }

  /** Ctrl-C ends a filter that is holding things up. */
  override keys(keys: Buffer): void {
    if (this.#isStalled && keys.includes(0x03)) for (const filter of this.#running) filter.kill();
  }

  override ready(): Promise<unknown> | undefined {
    const waiting = this.#filter === undefined ? this.#queue : this.#filter.drained();
    this.#isStalled = waiting !== undefined;
    if (waiting === undefined) return super.ready();
    // Nothing is read meanwhile, so the rest of the line cannot come.
    clearTimeout(this.#timer);
    return waiting.then(() => {
      this.#isStalled = false;
      this.#awaitRestOfLine();
      return super.ready();
    });
  }
}
