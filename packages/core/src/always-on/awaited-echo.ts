import { uptimeMs } from "../system";

/** Keys that were typed ahead are drawn as soon as the prompt is. */
const TYPED_AHEAD_MS = 1000;
const LONGEST = 1024;
const PRINTABLE = /^[ -~\x80-\xff]*$/;

/**
 * Tells what a line editor draws at a prompt from what a background job prints there. The editor draws only in answer
 * to keys, so text that comes while no answer is due is not the line's. The keys stay in memory.
 */
export class AwaitedEcho {
  /** Keys from before this prompt. A command may have read them, or the editor may still do so. */
  #ahead = "";
  /** The keys since then. */
  #typed = "";
  /** The echo that is due. Undefined when anything may be, as after a key that edits or completes. */
  #due: string | undefined;
  #promptedAt = 0;

  get #isEarly(): boolean {
    return uptimeMs() < this.#promptedAt + TYPED_AHEAD_MS;
  }

  prompted(): void {
    this.#ahead = (this.#ahead + this.#typed).slice(-LONGEST);
    this.#typed = "";
    this.#due = "";
    this.#promptedAt = uptimeMs();
  }

  /** Until the next line's prompt, all that comes is taken for the editor's. */
  expectAnything(): void {
    this.#due = undefined;
  }

  keysTyped(keys: Buffer): void {
    const text = keys.toString("latin1");
    if (this.#due !== undefined && !this.#isEarly) this.#ahead = "";
    this.#typed = (this.#typed + text).slice(-LONGEST);
    this.#due = this.#due !== undefined && PRINTABLE.test(text) ? this.#due + text : undefined;
  }

  /** A line has started, so the keys up to an Enter are used. */
  lineStarted(): void {
    this.#ahead = (this.#ahead + this.#typed).replace(/^[^\r\n]*[\r\n]/, "");
    this.#typed = "";
    this.#due = undefined;
  }

  /** Takes the next output. True when the editor did not draw it. */
  isForeign(text: string): boolean {
    if (this.#due !== "") {
      this.#due = this.#due?.startsWith(text) ? this.#due.slice(text.length) : undefined;
      return false;
    }
    const [start = ""] = text.split("\r");
    const mayBeTypedAhead = this.#ahead !== "" && (this.#isEarly || (start !== "" && this.#ahead.includes(start)));
    if (mayBeTypedAhead) this.#due = undefined;
    return !mayBeTypedAhead;
  }
}
