import type { Reader } from "./reader";

/**
 * One part of a pattern: reads on and says whether the part is there. Regular expressions would not do,
 * because they can neither see through colour codes nor tell "no" from "not yet".
 */
export type Step = (reader: Reader) => boolean;

export interface Rule {
  /** The fixed text that the pattern starts with: three characters or more. */
  lead: string;
  steps: Step[];
  /** The lead is a label in any case, and stays. */
  labelled?: boolean;
  /** The lead also occurs inside ordinary words, so it counts only at the start of one. */
  wordStart?: boolean;
  /** A last check on the visible text of the secret. */
  accept?: (text: string) => boolean;
  /** The match is a private key's header: it stays, and what follows is masked. */
  opensKey?: boolean;
}

const tables = new Map<RegExp, Uint8Array>();

/** A 1 for each byte in a class. */
function tableOf(characters: RegExp): Uint8Array {
  const table =
    tables.get(characters) ?? new Uint8Array(256).map((_, byte) => Number(characters.test(String.fromCharCode(byte))));
  tables.set(characters, table);
  return table;
}

export function literal(text: string, anyCase = false): Step {
  const other = anyCase ? text.toUpperCase() : text;
  return (reader) => {
    for (let index = 0; index < text.length; index++) {
      const byte = reader.peek();
      if (byte !== text.charCodeAt(index) && byte !== other.charCodeAt(index)) return false;
      reader.take();
    }
    return true;
  };
}

/** From `min` to `max` characters of a class, as many as there are. */
export function run(characters: RegExp, min: number, max: number): Step {
  const table = tableOf(characters);
  return (reader) => reader.takeRun(table, max) >= min;
}

/** Exactly `count` characters of a class, with no more after them. */
export function exactly(characters: RegExp, count: number): Step {
  const table = tableOf(characters);
  return (reader) => reader.takeRun(table, count + 1) === count;
}

/** Characters of a class up to the last `stop` among them, which is left out. */
export function upToLast(stop: string, characters: RegExp, max: number): Step {
  const table = tableOf(characters);
  return (reader) => {
    let found = 0;
    for (let count = 0; count < max; count++) {
      if (count > 0 && reader.peek() === stop.charCodeAt(0)) found = reader.end;
      if (reader.takeRun(table, 1) === 0) break;
    }
    reader.end = found;
    return found > 0;
  };
}

/** The next character, which is not taken. */
export function before(character: string): Step {
  return (reader) => reader.peek() === character.charCodeAt(0);
}

/** What was read so far is context; the secret starts here. */
export const secret: Step = (reader) => {
  reader.peek();
  reader.start = reader.end = reader.at;
  return true;
};
