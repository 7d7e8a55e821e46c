import { isInSmallLetters, isLookAlike } from "./look-alikes";
import { run, type Step, secret } from "./pattern";
import type { Reader } from "./reader";
import { holdsSecret, secrecyOf } from "./secret-names";
import { type Place, readValue, takeRestOfLine } from "./value";

const [SPACE, EQUALS] = [0x20, 0x3d];
const MOST_FLAGS = 3;
const restOfName = run(/\w/, 0, 64);
const flagOrName = run(/[\w-]/, 0, 128);

/** What tools put before a line: a diff's sign, `#`, a list's dash, `set -x`'s plus, a line number, grep's file name. */
const MARGIN = String.raw`(?:^|[\n\r\0]|\xef\xbb\xbf)(?:[\w./~-]+:(?:\d+:)?| *\d+\t)?[-+<>#\t ]*`;
const DECLARER = String.raw`(?:export|readonly|local|declare|typeset|env|set)(?: -\w+)* `;
const STARTS_LINE = new RegExp(`${MARGIN}$`);
/** With no indentation, but for a diff's first column. */
const STARTS_FLUSH = /(?:^|[\n\r\0])[-+]?$/;
const DECLARED = new RegExp(`(?:${MARGIN}|[;&|] ?)${DECLARER}$`);
const EXPORTED = /(?:export|-x) $/;
const STARTS_WORD = /(?:[\s;"'[]|--[\w-]+=|Environment=|\s-[eD])$/;
const DECLARED_IN_CODE = /\b(?:const|let|var|final|static|[sS]tring) +$/;

function placeAfter(before: string, isCommand: boolean): Place | undefined {
  if (DECLARED.test(before)) return "declared";
  if (STARTS_LINE.test(before)) return isCommand ? "declared" : "line";
  if (!STARTS_WORD.test(before) || DECLARED_IN_CODE.test(before)) return undefined;
  // After `sh -c`, a quote opens a whole command and not one word.
  if (/ -\w*c ["']$/.test(before)) return "word";
  return before.endsWith('"') ? '"' : before.endsWith("'") ? "'" : "word";
}

/**
 * The rest of `NAME=value`, from a secret word in the name on. Its secret is the value. It must read as a line of
 * an environment or as a word of a command, and not as code.
 */
export const assignedValue: Step = (reader) => {
  restOfName(reader);
  if (reader.peek() !== EQUALS) return false;
  const [before, name] = splitName(reader.textBefore(reader.start), reader.taken());
  const place = secrecyOf(name) && placeAfter(before, reader.isCommand);
  if (!place || (isInSmallLetters(name) && !STARTS_FLUSH.test(before) && !EXPORTED.test(before))) return false;
  reader.take();
  return takeSecretValue(reader, name, place);
};

/** The rest of fish's `set -x NAME value` or tcsh's `setenv NAME value`, which have no equals sign. */
export const valueSetByWords: Step = (reader) => {
  for (let flags = 0; flags <= MOST_FLAGS; flags++) {
    secret(reader);
    flagOrName(reader);
    const word = reader.taken();
    if (reader.peek() !== SPACE) return false;
    reader.take();
    if (!word.startsWith("-")) return secrecyOf(word) !== undefined && takeSecretValue(reader, word, "declared");
  }
  return false;
};

function takeSecretValue(reader: Reader, name: string, place: Place): boolean {
  secret(reader);
  const value = readValue(reader, place);
  // A private key is left to its own rule, which needs the header and follows the lines after it.
  if (value === undefined || value.text.startsWith("-----BEGIN")) return false;
  if (isLookAlike(name, value) || !holdsSecret(name, value.text)) return false;
  if (place === "line" && !value.quote) takeRestOfLine(reader);
  return true;
}

/** Moves the start of the name from the end of `before` to `rest`. */
function splitName(before: string, rest: string): [before: string, name: string] {
  let at = before.length;
  while (at > 0 && /\w/.test(before.charAt(at - 1))) at--;
  // Java's -DNAME=value, and docker's -eNAME=value.
  if (/\s-[eD][A-Z]/.test((before + rest).slice(Math.max(at - 2, 0), at + 2))) at++;
  return [before.slice(0, at), before.slice(at) + rest];
}
