import type { Capture, OutputName } from "@outkeep/core/store";
import { type Block, maskedBlocks, type Place } from "./blocks";

interface Pacer {
  pace(): Promise<void>;
}

/** Enough for the next page, and for the last lines once they have been counted. */
const KEPT_BLOCKS = 12;
const IDLE_MS = 120_000;

const isBefore = (a: Place, b: Place): boolean => a.line < b.line || (a.line === b.line && a.column < b.column);

/** Masked clean text that remembers how far it was read. Going on from there is quick, and going back starts again. */
export class MaskedText {
  /** Known once the end has been reached. */
  lineCount: number | undefined;
  /** The last reading was stopped by its call's time limit. */
  isPaused = false;
  readonly #open: () => Generator<Block | undefined>;
  #source: Generator<Block | undefined> | undefined;
  #recent: Block[] = [];

  constructor(open: () => Generator<Block | undefined>) {
    this.#open = open;
  }

  /** The blocks from the one that holds a place. */
  async *blocks(from: Place, pacer: Pacer): AsyncGenerator<Block> {
    if (this.#recent[0] && isBefore(from, this.#recent[0])) this.close();
    this.#source ??= this.#open();
    this.isPaused = false;
    yield* this.#recent.filter(({ end }) => isBefore(from, end));
    for (;;) {
      this.isPaused = true;
      await pacer.pace();
      this.isPaused = false;
      const { done, value: block } = this.#next(this.#source);
      if (done) break;
      if (block === undefined) continue;
      if (this.#recent.push(block) > KEPT_BLOCKS) this.#recent.shift();
      if (isBefore(from, block.end)) yield block;
    }
    this.lineCount = (this.#recent.at(-1)?.end.line ?? 1) - 1;
  }

  /** A generator that has thrown says that it is done, which would pass a part off as the whole. */
  #next(source: Generator<Block | undefined>): IteratorResult<Block | undefined, undefined> {
    try {
      return source.next();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  async countLines(pacer: Pacer): Promise<number> {
    if (this.lineCount === undefined) await this.blocks({ line: Number.POSITIVE_INFINITY, column: 0 }, pacer).next();
    return this.lineCount ?? 0;
  }

  close(): void {
    this.#source?.return(undefined);
    [this.#source, this.#recent] = [undefined, []];
  }
}

/** Keeps the text that was read last open for a while, since the next call most likely wants its next page. */
export class TextCache {
  #held: { key: string; text: MaskedText; timer: NodeJS.Timeout } | undefined;

  open(capture: Capture, output: OutputName, patterns: readonly string[]): MaskedText {
    const key = JSON.stringify([capture.id, capture.dir, capture.state, output, patterns]);
    // A running capture may have grown or redrawn its lines.
    if (this.#held?.key !== key || (capture.state === "running" && !this.#held.text.isPaused)) {
      this.#drop();
      const text = new MaskedText(() => maskedBlocks(capture, output, patterns));
      this.#held = { key, text, timer: setTimeout(() => this.#drop(), IDLE_MS).unref() };
    }
    this.#held.timer.refresh();
    return this.#held.text;
  }

  #drop(): void {
    clearTimeout(this.#held?.timer);
    this.#held?.text.close();
    this.#held = undefined;
  }
}
