import { OutkeepError } from "@outkeep/core/system";

/** Something to pick. */
export interface Choice {
  /** Letters and digits. */
  key: string;
  /** One line, with no control but colours. */
  label: string;
}

export interface Question {
  title: string;
  /** A picker takes no more of them than it needs. */
  choices: Iterable<Choice>;
  many?: boolean;
  /** The keys are ids, and each has a preview. */
  hasPreview?: boolean;
}

/** Resolves to the keys that were picked, or to undefined when the user gave up. */
export type Picker = (question: Question) => Promise<string[] | undefined>;

/** Throws now if there is nothing to pick, so that no empty picker opens. */
export function nonEmpty(choices: Generator<Choice>, message: string): Iterable<Choice> {
  const first = choices.next();
  if (first.done) throw new OutkeepError("NO_CAPTURE", message);
  return (function* all() {
    yield first.value;
    yield* choices;
  })();
}
