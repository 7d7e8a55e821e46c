import { type CaptureRecord, readNames, readSlots, terminalRefs } from "../store";
import { selectCaptures } from "./select";

/** Tells the REFs that lead to captures from one terminal, counting back only as far as it must. */
export class RefIndex {
  /** Completes "the last output …", when REF 0 is an output that was not saved. */
  readonly gap: string | undefined;
  readonly #terminal: string | undefined;
  readonly #back: Iterator<{ id: string } | { gap: string }>;
  readonly #numbers = new Map<string, number>();
  readonly #labels = new Map<string, string[]>();
  #count = 0;

  constructor(dir: string, terminal: string) {
    const [first] = terminalRefs(dir, terminal);
    this.gap = first && "gap" in first ? first.gap : undefined;
    // A terminal with no captures counts over those of all terminals.
    this.#terminal = first && terminal;
    this.#back = first ? terminalRefs(dir, terminal) : finished(dir);
    const slots = [...readSlots(dir, terminal)].filter(([slot]) => slot !== "last");
    for (const [label, id] of [...slots, ...readNames(dir)]) {
      this.#labels.set(id, [...(this.#labels.get(id) ?? []), `@${label}`]);
    }
  }

  /** The number, slot and name of a capture, as far as it has them. */
  refsOf({ id, terminal, state }: CaptureRecord): string[] {
    const isCounted = state !== "running" && terminal === (this.#terminal ?? terminal);
    while (isCounted && !this.#numbers.has(id)) {
      const { done, value } = this.#back.next();
      if (done) break;
      if ("id" in value) this.#numbers.set(value.id, this.#count);
      this.#count++;
    }
    const number = this.#numbers.get(id);
    return [...(number === undefined ? [] : [String(number)]), ...(this.#labels.get(id) ?? [])];
  }
}

function* finished(dir: string): Generator<{ id: string }> {
  for (const capture of selectCaptures(dir)) if (capture.state !== "running") yield capture;
}
