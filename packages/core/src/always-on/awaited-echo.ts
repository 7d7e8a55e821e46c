import { uptimeMs } from "../system";

/** Keys that were typed ahead are drawn as soon as the prompt is. */
const TYPED_AHEAD_MS = 1000;
/** Once the editor has begun to answer a key or to draw the line again, it ends within this time. */
const DRAWING_MS = 300;
const LONGEST = 1024;
const PRINTABLE = /^[ -~\x80-\xff]*$/;
/** The answer to these may come in parts, and late: Enter, completion, and the start of a paste. */
const OPEN_ENDED = /[\r\n\t]|\x1b\[200~/;
const UP_TO_ENTER = /^[^\r\n\x03]*[\r\n\x03]/;

/**
 * Tells what a line editor draws at a prompt from what a background job prints there. The editor draws only in answer
 * to keys, so text that comes while no answer is due is not the line's. The keys stay in memory.
 */
export class AwaitedEcho {
  /** Keys from before this prompt. A command may have read them, or the editor may still do so. */
  #ahead = "";
  /** The keys since then. */
  #typed = "";
  /** The echo that is due. Undefined when anything may be, as after a key that edits. */
  #due: string | undefined;
  /** When anything may be due: the time at which that is over. Undefined until the answer has begun. */
  #drawnAt: number | undefined;
  #isOpenEnded = false;
  #promptedAt = 0;
  #hasStarted = true;

  /** The keys since the prompt. */
  get typed(): string {
    return this.#typed;
  }

  get #isEarly(): boolean {
    return uptimeMs() < this.#promptedAt + TYPED_AHEAD_MS;
  }

  #settle(): void {
    if (this.#due !== undefined || this.#isEarly || this.#isOpenEnded) return;
    if (this.#drawnAt !== undefined && uptimeMs() > this.#drawnAt) this.#due = "";
  }

  #useUp(keys: RegExp | ""): void {
    this.#ahead = (this.#ahead + this.#typed).replace(keys, "").slice(-LONGEST);
    this.#typed = "";
  }

  prompted(): void {
    // An empty line, and one left by Ctrl-C, never start.
    this.#useUp(this.#hasStarted ? "" : UP_TO_ENTER);
    this.#hasStarted = false;
    this.#isOpenEnded = false;
    this.#due = "";
    this.#promptedAt = uptimeMs();
  }

  /** The prompt has been drawn again, and the line follows it. */
  redrawn(): void {
    this.#due = undefined;
    this.#drawnAt = uptimeMs() + DRAWING_MS;
  }

  keysTyped(keys: Buffer): void {
    const text = keys.toString("latin1");
    this.#settle();
    if (this.#due !== undefined && !this.#isEarly) this.#ahead = "";
    this.#typed = (this.#typed + text).slice(-LONGEST);
    this.#due = this.#due !== undefined && PRINTABLE.test(text) ? this.#due + text : undefined;
    this.#drawnAt = undefined;
    this.#isOpenEnded ||= OPEN_ENDED.test(text) || text.length >= LONGEST;
  }

  lineStarted(): void {
    this.#useUp(UP_TO_ENTER);
    this.#hasStarted = true;
    this.#due = undefined;
    this.#isOpenEnded = true;
  }

  /** Takes the next output. True when the editor did not draw it. */
  isForeign(text: string): boolean {
    this.#settle();
    if (this.#due === "") {
      const [start = ""] = text.split("\r");
      const mayBeAhead = this.#ahead !== "" && (this.#isEarly || (start !== "" && this.#ahead.includes(start)));
      if (!mayBeAhead) return true;
      this.#isOpenEnded = true;
    }
    this.#due = this.#due?.startsWith(text) ? this.#due.slice(text.length) : undefined;
    this.#drawnAt ??= uptimeMs() + DRAWING_MS;
    return false;
  }
}
