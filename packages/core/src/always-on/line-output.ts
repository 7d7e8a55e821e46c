import { type CaptureRecord, type Ending, LogFile, Recording, type RecordingOptions } from "../store";
import { Cleaner, Masker, maskText, withoutEscapes } from "../text";
import type { Printed } from "./printed";

/** Most lines end within these limits, and reach the disk after the prompt is back, or never. */
const IN_MEMORY = 256 * 1024;
const IN_MEMORY_MS = 250;

export interface LineOptions extends RecordingOptions {
  command: string;
  /** The user's own patterns, or undefined when nothing is masked. */
  mask: readonly string[] | undefined;
}

/** The output of one part of a command line, masked, on its way to the store and the log. */
export class LineOutput {
  /** Whether it may be written to the store before the line has ended. */
  maySave = true;
  /** Bytes so far. */
  size = 0;
  command: string;
  readonly #options: LineOptions;
  readonly printed: Printed;
  readonly #masker: Masker | undefined;
  /** Undefined once the output has left memory. */
  #held: Buffer[] | undefined = [];
  #timer: NodeJS.Timeout | undefined;
  #recording: Recording | undefined;
  #log: { file: LogFile; cleaner: Cleaner } | undefined;

  constructor(options: LineOptions, printed: Printed) {
    this.#options = options;
    this.command = options.command;
    this.printed = printed;
    this.#masker = options.mask && new Masker(options.mask);
  }

  /** The whole output, while it is in memory. */
  get held(): readonly Buffer[] | undefined {
    return this.#held;
  }

  /** Whether `save` would have all of it. */
  get isWhole(): boolean {
    return this.#held !== undefined || this.#recording !== undefined;
  }

  get masked(): number {
    return (this.#masker?.count ?? 0) + this.#maskedCommand().count;
  }

  #maskedCommand(): { text: string; count: number } {
    return this.#masker ? maskText(this.command, this.#options.mask) : { text: this.command, count: 0 };
  }

  /** Blank lines count, unless they are what the shell or a program prints around a signal, a job or a full screen. */
  hasPrinted(wasSignalled = false): boolean {
    if (this.#held === undefined) return true;
    const text = withoutEscapes(Buffer.concat(this.#held));
    const isDecoration = wasSignalled || this.printed.takeover.screens > 0 || this.printed.endsInJobNotice;
    // Under tmux, screen and Linux's console, a reset of the colours ends in a shift of the character set.
    return (isDecoration ? /[!-~\x80-\xff]/ : /[^\r\x0e\x0f]/).test(text);
  }

  /** Forgets the sequences and blank lines around a command that printed nothing. */
  clear(): void {
    if (this.#held === undefined) return;
    this.#held = [];
    this.size = 0;
  }

  write(bytes: Buffer): void {
    this.#push(this.printed.fromTerminal(bytes));
  }

  /** Takes text that a pager is fed. */
  feed(bytes: Buffer): void {
    this.#push(this.printed.fromPager(bytes));
  }

  #push(bytes: Buffer): void {
    this.#take(this.#masker?.push(bytes) ?? bytes);
    if (this.#held === undefined) return;
    if (this.size > IN_MEMORY) this.#spill();
    else if (this.maySave) this.#timer ??= setTimeout(() => this.#spillIfPrinted(), IN_MEMORY_MS);
  }

  #take(bytes: Buffer): void {
    if (bytes.length === 0) return;
    this.size += bytes.length;
    if (this.#held !== undefined) this.#held.push(Buffer.from(bytes));
    else this.#pass(bytes);
  }

  #pass(bytes: Buffer): void {
    this.#recording?.write("stdout", bytes);
    this.#log?.file.write(this.#log.cleaner.push(bytes));
  }

  #spillIfPrinted(): void {
    this.#timer = undefined;
    if (this.maySave && this.hasPrinted(true)) this.#spill();
  }

  #spill(): void {
    const held = this.#held;
    if (held === undefined) return;
    const { log, mask: _, ...options } = this.#options;
    const command = this.#maskedCommand().text;
    this.#held = undefined;
    if (this.maySave) this.#recording = new Recording({ ...options, command });
    if (log !== undefined) this.#log = { file: new LogFile(log, options.warn), cleaner: new Cleaner(options.tty) };
    this.#log?.file.begin(command);
    this.#pass(Buffer.concat(held));
  }

  /** Call when no more will come. */
  end(): void {
    clearTimeout(this.#timer);
    const rest = this.printed.end();
    this.#take(this.#masker?.push(rest) ?? rest);
    if (this.#masker) this.#take(this.#masker.end());
  }

  #closeLog(): void {
    this.#log?.file.write(this.#log.cleaner.end());
    this.#log?.file.close();
  }

  save(ending: Ending): CaptureRecord | undefined {
    this.maySave = true;
    this.#spill();
    this.#closeLog();
    return this.#recording?.finish({
      ...ending,
      command: this.#maskedCommand().text,
      masked: this.masked || undefined,
      paged: this.printed.isAllFed || undefined,
    });
  }

  /** Leaves nothing in the store. The log gets what it does not have yet only if asked. */
  drop(isLogged: boolean): void {
    clearTimeout(this.#timer);
    this.maySave = false;
    if (isLogged && this.#options.log !== undefined) this.#spill();
    this.#closeLog();
    this.#recording?.discard();
  }
}
