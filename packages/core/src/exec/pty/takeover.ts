import { AltScreenFilter } from "../../text";

const KEYPAD_ON = "\x1b[?1h\x1b=";
/** How less begins when it stays on the main screen. Some other programs turn the keypad on and only print. */
const LESS_BEGINS = `${KEYPAD_ON}\r`;
/** What a pager answers to a key, on any terminal: it wipes its prompt. */
const WIPES_PROMPT = /^\r(?:\x1b\[K| +\r)/;

/** Leaves full-screen drawing out of a terminal's output, and notices when a pager or its like has shown the text. */
export class Takeover {
  /** How often a program has drawn a full screen. */
  screens = 0;
  /** A program showed text screen by screen, so what it drew is not what it was given. */
  wasPaged = false;
  /** It did so on the main screen, where its drawing is not left out. */
  wasPagedInline = false;
  readonly #drawing = new AltScreenFilter();
  #awaitsAnswer = false;

  get isDrawing(): boolean {
    return this.#drawing.active;
  }

  keysTyped(): void {
    this.wasPaged ||= this.isDrawing;
    this.#awaitsAnswer = true;
  }

  /** Returns what is not drawing. It is valid until the next call. */
  push(chunk: Buffer): Buffer {
    const { active: wasDrawing, held } = this.#drawing;
    const visible = this.#drawing.push(chunk);
    const hasDrawn = visible.length + this.#drawing.held < chunk.length + held;
    if (hasDrawn && !wasDrawing) this.screens++;
    const isPager =
      (this.#awaitsAnswer && WIPES_PROMPT.test(chunk.toString("latin1", 0, 512))) ||
      (chunk.includes(0x1b) && chunk.includes(hasDrawn ? KEYPAD_ON : LESS_BEGINS));
    this.#awaitsAnswer &&= chunk.length === 0;
    this.wasPaged ||= isPager;
    this.wasPagedInline ||= isPager && !hasDrawn;
    return visible;
  }

  end(): Buffer {
    return this.#drawing.end();
  }
}

/** The record's caveat for that. */
export const SHOWN_BY_PAGER = "what a pager or a full-screen program showed of it is missing, or saved as it was drawn";
