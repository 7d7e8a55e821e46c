import { decodeBytes, encodeBytes } from "@outkeep/core/system";

/** A name that a program printed in quotes, and the place after it in the line. */
export interface Unquoted {
  text: string;
  end: number;
}

/** A name has more parts only if it is mostly quotes and controls. */
const MOST_PARTS = 16;

const NAMED: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** As git and `ls -Q` write a name. */
const C_STRING = /"((?:[^"\\]|\\.){0,4096})"/y;
/** A part of a name as `ls` writes it for a shell: `'a b'`, `"it's"`, `$'\n'` or `\'`. */
const SHELL_PART = /\$'((?:[^'\\]|\\.){0,4096})'|'([^']{0,4096})'|"([^"]{0,4096})"|\\(')/y;
/** As `ls -b` writes a name. */
const BACKSLASHED = /(?:[^\s\\]{0,255}\\.){1,32}[^\s\\]{0,255}/y;

/** An octal escape is one byte, and several may make one character. */
function withoutEscapes(text: string): string {
  const bytes = encodeBytes(text)
    .toString("latin1")
    .replace(/\\(?:([0-3][0-7]{2})|(.))/g, (_, octal: string | undefined, char: string) =>
      octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (NAMED[char] ?? char),
    );
  return decodeBytes(Buffer.from(bytes, "latin1"));
}

/** `pattern` must be sticky. */
export function matchAt(pattern: RegExp, line: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(line);
}

function shellWord(line: string, start: number): Unquoted[] {
  let [text, end] = ["", start];
  for (let count = 0; count < MOST_PARTS; count++) {
    const part = matchAt(SHELL_PART, line, end);
    if (part === null) break;
    text += part[1] === undefined ? (part[2] ?? part[3] ?? part[4]) : withoutEscapes(part[1]);
    end += part[0].length;
  }
  return end > start ? [{ text, end }] : [];
}

/** What a quoted name that starts here may stand for, the likeliest first. */
export function quotedAt(line: string, at: number): Unquoted[] {
  if (!`"'$`.includes(line.charAt(at))) return [];
  const [whole, inner] = matchAt(C_STRING, line, at) ?? [];
  const asC = whole ? [{ text: withoutEscapes(inner ?? ""), end: at + whole.length }] : [];
  return [...asC, ...shellWord(line, at)];
}

/** The same for a name with backslashes and no quotes. */
export function escapedAt(line: string, at: number): Unquoted[] {
  const [whole] = matchAt(BACKSLASHED, line, at) ?? [];
  return whole ? [{ text: withoutEscapes(whole), end: at + whole.length }] : [];
}
