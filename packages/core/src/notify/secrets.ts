import { holdsSecret, MASK, maskText, SECRET_WORD, type TextKind } from "../text";

// A notice leaves the machine and is never needed exactly, so it is masked more widely than stored output is.

const VALUE = `(?:\\${MASK}(?=,)|'[^'\\n]*'?|"[^"\\n]*"?|[^\\s'"]+)`;
/** `DB_PASSWORD=x`, `--token=x`, `"secret": "x"` and `--password x`. */
const LABELLED = new RegExp(
  `(${SECRET_WORD}["']?(?:=|: ?)|(?<![\\w-])-[\\w-]{0,32}${SECRET_WORD} (?!-))${VALUE}`,
  "gi",
);
const SECRET_OPTION = new RegExp(`^-[\\w-]{0,32}${SECRET_WORD}$`, "i");
/** A shorter value would match by chance. */
const SHORTEST_VALUE = 6;

export type Mask = (text: string, kind?: TextKind) => string;

/** Masks what the masker does, whatever follows a label such as "password", and the values of secret variables. */
export function maskFor(env: NodeJS.ProcessEnv, patterns?: readonly string[]): Mask {
  const values = Object.entries(env)
    .flatMap(([name, value = ""]) => (holdsSecret(name, value) && value.length >= SHORTEST_VALUE ? [value] : []))
    .sort((a, b) => b.length - a.length);
  return (text, kind) =>
    values
      .reduce((rest, value) => rest.replaceAll(value, MASK), maskText(text, patterns, kind).text)
      .replace(LABELLED, `$1${MASK}`);
}

/** JSON with every string masked. In a list of arguments, a label and its secret are two strings. */
export function maskedJson(value: unknown, mask: Mask): string {
  return JSON.stringify(value, function (this: unknown, key, each: unknown) {
    if (typeof each !== "string") return each;
    return Array.isArray(this) && SECRET_OPTION.test(String(this[Number(key) - 1])) ? MASK : mask(each);
  });
}
