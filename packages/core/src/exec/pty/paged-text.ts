import { hasVisibleText, NO_BYTES } from "../../text";

const LONGEST_HELD = 4096;

/**
 * Joins a terminal's output with the text that its pagers were fed. Around a pager, the shell and the command send
 * the terminal a few sequences and line ends. If that is all, they are dropped, and the capture is the fed text alone.
 */
export class PagedText {
  /** The terminal's output, until it has something to see in it. */
  #held: Buffer | undefined = NO_BYTES;
  #wasFed = false;

  /** Whether all that has come out was fed to a pager. */
  get isAllFed(): boolean {
    return this.#wasFed && this.#held !== undefined;
  }

  fromTerminal(bytes: Buffer): Buffer {
    if (this.#held === undefined) return bytes;
    const data = Buffer.concat([this.#held, bytes]);
    // The start of a sequence is not text, though it may look so.
    const settled = data.subarray(0, /\x1b(?:\[[0-?]*)?$/.exec(data.toString("latin1"))?.index);
    this.#held = data.length > LONGEST_HELD || hasVisibleText(settled) ? undefined : data;
    return this.#held === undefined ? data : NO_BYTES;
  }

  fromPager(bytes: Buffer): Buffer {
    this.#wasFed = true;
    if (this.#held !== undefined) this.#held = NO_BYTES;
    return bytes;
  }

  end(): Buffer {
    const rest = this.#wasFed ? NO_BYTES : (this.#held ?? NO_BYTES);
    if (this.#held !== undefined) this.#held = NO_BYTES;
    return rest;
  }
}
