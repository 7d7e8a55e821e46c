/** A command whose output another gets: as words, from `$(…)`, or as a file, from `<(…)`. */
export interface Substitution {
  kind: "words" | "file";
  text: string;
}

/** A pipeline of a typed line. */
export interface Statement {
  /** Where it stands in the line. */
  start: number;
  end: number;
  /** Its text, with `_` in the place of each substitution. */
  text: string;
  substitutions: Substitution[];
  /** What comes before it, when that makes it depend on a status. */
  condition?: "&&" | "||";
  isBackground: boolean;
}

// Longer lines are pasted data, and their start decides everything that is asked here.
const LONGEST_LINE = 64 * 1024;
const SEPARATOR = /&&|\|\||[;\n)]|&(?![>|])/y;
/** Pieces in which no separator counts: quotes, an escape, redirections, and a pipe with the line break after it. */
const OPAQUE = /'[^']*'?|\\.?|[<>]&|&>|>\||(?:\|&|&\||\|(?!\|))\s*/sy;
const HERE_DOCUMENT = /<<<|<<-?\s*\\?(['"]?)([^\s'";&|<>()]+)\1/y;
const OPENING = /[$<>=]?\(|`/y;
/** A parenthesis after nothing but these words opens a subshell. Any other opens a substitution, as in fish. */
const BEFORE_GROUP = /^(?:\s|[!{]|\b(?:if|then|elif|else|while|until|do|time)\b)*$/;

function matchAt(pattern: RegExp, line: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(line);
}

/** The offset of what closes a substitution whose text begins at `from`. */
function endOfSubstitution(line: string, from: number, isBackquoted: boolean): number {
  const pieces = isBackquoted ? /\\.|`/gs : /'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[()]/gs;
  let depth = 1;
  for (let piece = matchAt(pieces, line, from); piece !== null; piece = pieces.exec(line)) {
    if (piece[0] === "(") depth++;
    else if ((piece[0] === ")" || piece[0] === "`") && --depth === 0) return piece.index;
  }
  return line.length;
}

/** The offset after the bodies of here-documents, which begin at `from` and end with these words. */
function afterBodies(line: string, from: number, words: readonly string[]): number {
  let at = from;
  for (const word of words) {
    for (let isLast = false; !isLast && at < line.length; ) {
      const end = line.indexOf("\n", at) + 1 || line.length;
      isLast = line.slice(at, end).trim() === word;
      at = end;
    }
  }
  return at;
}

/**
 * Splits a typed line at `;`, `&&`, `||`, `&` and line breaks, also inside braces, loops and subshells, whose
 * keywords stay with the statement that follows. It knows what bash, zsh, fish and tcsh share, and expands nothing.
 */
export function splitStatements(typed: string): Statement[] {
  const line = typed.slice(0, LONGEST_LINE);
  const statements: Statement[] = [];
  const bodies: string[] = [];
  const blank = (start: number): Statement => ({ start, end: start, text: "", substitutions: [], isBackground: false });
  let current = blank(0);
  let isQuoted = false;
  let at = 0;

  const take = (length: number, text = line.slice(at, at + length)): void => {
    current.text += text;
    at += length;
    current.end = at;
  };
  const finish = (separator: string): void => {
    const isEmpty = current.text.trim() === "";
    if (!isEmpty) statements.push(current);
    const last = statements.at(-1);
    if (separator === "&" && last !== undefined) last.isBackground = true;
    at += separator.length;
    if (separator === "\n") at = afterBodies(line, at, bodies.splice(0));
    const kept = isEmpty ? current.condition : undefined;
    current = { ...blank(at), condition: separator === "&&" || separator === "||" ? separator : kept };
  };
  const substitute = (opening: string): void => {
    const from = at + opening.length;
    const end = endOfSubstitution(line, from, opening === "`");
    current.substitutions.push({ kind: opening === "<(" ? "file" : "words", text: line.slice(from, end) });
    take(Math.min(end + 1, line.length) - at, opening === "=(" ? "=_" : "_");
  };

  while (at < line.length) {
    const char = line[at];
    const opening = matchAt(OPENING, line, at)?.[0];
    if (char === '"') {
      isQuoted = !isQuoted;
      take(1);
    } else if (isQuoted) {
      if (opening === "$(" || opening === "`") substitute(opening);
      else take(char === "\\" ? 2 : 1);
    } else if (opening === "(" && BEFORE_GROUP.test(current.text)) finish("(");
    else if (opening !== undefined) substitute(opening);
    else if (char === "#" && /(^|\s)$/.test(current.text.slice(-1))) at = `${line}\n`.indexOf("\n", at);
    else {
      const document = matchAt(HERE_DOCUMENT, line, at);
      const piece = document ?? matchAt(OPAQUE, line, at);
      const separator = piece === null ? matchAt(SEPARATOR, line, at)?.[0] : undefined;
      if (document?.[2] !== undefined) bodies.push(document[2]);
      if (separator !== undefined) finish(separator);
      else take(piece?.[0].length ?? 1);
    }
  }
  finish("");
  return statements;
}
