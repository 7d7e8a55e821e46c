import { matchAt, quotedAt } from "./unquote";
import { withoutSurroundings } from "./urls";

const WORD = /\S+/y;
const SPACE = /\s+/y;
/** `file:12`, `file:12:5` and `file(12,5)`, and what grep puts after them. */
const LOCATION = /^(([^:(]*[^\d:(][^:(]*)(?::\d+(?::\d+)?(?=:|$)|\(\d+,\d+\)))(?::(.*))?$/;

function partsOf(token: string): string[] {
  const word = withoutSurroundings(token.replace(/^[([{"'`‘“]+/, "").replace(/^<(.*)>[.,:;]?$/, "$1"));
  const [, location, file = "", rest = ""] = (word.length < 500 && LOCATION.exec(word)) || [];
  return location === undefined ? [word] : [file, location, withoutSurroundings(rest)];
}

/**
 * The words of a line, without the punctuation around them. A quoted name is one word, and a place in a file is
 * offered both whole and as the file alone. Marks that stand by themselves, such as "->", are left out.
 */
export function wordsIn(line: string): string[] {
  const words: string[] = [];
  for (let at = 0; at < line.length; at += matchAt(SPACE, line, at)?.[0].length ?? 0) {
    const name = quotedAt(line, at).find(({ end }) => !/[\p{L}\p{N}]/u.test(line.charAt(end)));
    const token = name ? "" : (matchAt(WORD, line, at)?.[0] ?? "");
    words.push(...(name ? [name.text] : partsOf(token)));
    at = name?.end ?? at + token.length;
  }
  return words.filter((word) => /[\p{L}\p{N}\p{Extended_Pictographic}\udc80-\udcff]/u.test(word));
}
