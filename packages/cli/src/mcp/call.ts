import { setImmediate } from "node:timers/promises";
import type { Capture, OutputName } from "@outkeep/core/store";
import { maskText } from "@outkeep/core/text";
import type { MaskedText, TextCache } from "./masked-text";
import type { Scope } from "./scope";
import { View } from "./view";

/** Clients commonly give up after a minute. */
export const CALL_MS = 30_000;
const TURN_MS = 50;

/** Thrown when a call has used its time. A tool then answers with what it has, and with how to go on. */
export class OutOfTime extends Error {}

/** What a tool has while it answers one call. */
export class Call {
  readonly view: View;
  readonly signal: AbortSignal;
  readonly #patterns: readonly string[];
  readonly #texts: TextCache;
  readonly #deadline = performance.now() + CALL_MS;
  #turnEnd = 0;

  constructor(scope: Scope, texts: TextCache, patterns: readonly string[], signal: AbortSignal) {
    this.view = new View(scope, this.mask);
    this.#texts = texts;
    this.#patterns = patterns;
    this.signal = signal;
  }

  /** For commands, names and paths. Mask before shortening or escaping, which could hide a secret's shape. */
  readonly mask = (text: string): string => maskText(text, this.#patterns).text;

  text(capture: Capture, output: OutputName): MaskedText {
    return this.#texts.open(capture, output, this.#patterns);
  }

  /** Await between steps of long work. It lets the server hear of a cancelled call or a closed stdin. */
  async pace(): Promise<void> {
    const now = performance.now();
    if (now > this.#deadline) throw new OutOfTime();
    if (now < this.#turnEnd) return;
    await setImmediate();
    this.signal.throwIfAborted();
    this.#turnEnd = performance.now() + TURN_MS;
  }
}
