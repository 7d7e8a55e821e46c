import type { Size } from "../exec";
import { cleanBytes } from "../text";
import { AwaitedEcho } from "./awaited-echo";
import { mayHideSpace } from "./hidden-space";

const LONGEST_PROMPT = 16 * 1024;
const LONGEST_ECHO = 256 * 1024;
/** An echo with no editing in it, what readline prints after Enter, and the copy that `set -v` prints. */
const UNEDITED = /^([ -~]*)\r\n(?:\x1b\[\?2004l\r)?(?:\1\r\n)?$/;
// Characters of no width. They stay with a prompt's last cell, however often the editor draws it again.
const AFTER_PROMPT = "\u2063";
const AFTER_CONTINUATION = "\u2064";
const CONTINUATION = new RegExp(`^.*${AFTER_CONTINUATION}`, "gm");
const INDENTED_ROW = new RegExp(`\\n(?!.*${AFTER_CONTINUATION}) +\\S`);

/**
 * Reads a command line off the screen. bash tells it to no hook before the command runs, short of a fork or of
 * taking the DEBUG trap, and the proxy must know then whether to record. It stays in memory.
 */
export class TypedLine {
  /** The line that was taken last shows no leading space, but its keys may have had one. */
  isInDoubt = false;
  /** The last row of the prompt, which the editor moves across. */
  #prompt: string | undefined;
  #echo = "";
  #hasOverflowed = false;
  #wasEntered = false;
  /** What followed the first line of the last text, until the next prompt. */
  #rest: string | undefined;
  /** The last text that was left out as a background job's. It may turn out to be the start of a prompt. */
  #foreign = "";
  readonly #awaited = new AwaitedEcho();
  readonly #size: () => Size;

  constructor(size: () => Size) {
    this.#size = size;
  }

  /** What comes from here on is not the line. */
  entered(): void {
    this.#wasEntered = true;
  }

  keysTyped(keys: Buffer): void {
    this.#awaited.keysTyped(keys);
  }

  push(bytes: Buffer): void {
    if (this.#wasEntered) return;
    const text = bytes.toString("latin1");
    const isForeign = this.#prompt !== undefined && this.#awaited.isForeign(text);
    this.#foreign = isForeign ? (this.#foreign + text).slice(-LONGEST_PROMPT) : "";
    if (isForeign) return;
    this.#echo += text;
    if (this.#echo.length <= LONGEST_ECHO) return;
    this.#hasOverflowed = this.#prompt !== undefined;
    this.#echo = this.#echo.slice(-LONGEST_PROMPT);
  }

  /** A prompt has just been drawn, or drawn again. */
  prompted(isContinuation: boolean): void {
    this.#rest = undefined;
    if (this.#wasEntered) this.reset();
    const end = Buffer.from(isContinuation ? AFTER_CONTINUATION : AFTER_PROMPT).toString("latin1");
    if (this.#prompt !== undefined) {
      this.#echo += this.#foreign + end;
      this.#foreign = "";
      this.#awaited.redrawn();
    } else {
      this.#awaited.prompted();
      this.#prompt = this.#echo.slice(this.#echo.lastIndexOf("\n") + 1).slice(-LONGEST_PROMPT) + end;
      this.#echo = "";
    }
  }

  /**
   * The line that is starting. Undefined when no prompt was seen, or the line was too long to keep.
   * Before 5.1, bash runs its prompt hooks between pasted lines and draws no prompt. The next is then in the rest.
   */
  take(): string | undefined {
    const shown = this.#prompt === undefined ? this.#rest : this.#shown();
    const text = shown?.replace(CONTINUATION, "").trimEnd();
    this.isInDoubt = /^\S/.test(text ?? "") && mayHideSpace(this.#awaited.typed, INDENTED_ROW.test(shown ?? ""));
    this.#awaited.lineStarted();
    this.#rest = /\n(.+)/s.exec(text ?? "")?.[1];
    return afterExpansion(text);
  }

  #shown(): string | undefined {
    if (this.#prompt === undefined || this.#hasOverflowed) return undefined;
    const plain = UNEDITED.exec(this.#echo)?.[1];
    if (plain !== undefined) return plain;
    const shown = cleanBytes(Buffer.from(this.#prompt + this.#echo, "latin1"), this.#size()).toString();
    const start = shown.lastIndexOf(AFTER_PROMPT) + 1;
    return start === 0 ? undefined : shown.slice(start);
  }

  reset(): void {
    this.#prompt = undefined;
    this.#echo = "";
    this.#foreign = "";
    this.#hasOverflowed = false;
    this.#wasEntered = false;
    this.isInDoubt = false;
  }
}

/** After `!!` and its like, bash prints the line that it will run below the typed one. */
function afterExpansion(text: string | undefined): string | undefined {
  return /^(?:\^|\S.*![^\s=(]|![^\s=(]).*\n(.+)$/.exec(text ?? "")?.[1] ?? text;
}
