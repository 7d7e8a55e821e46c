// Reads a shell line as words that remember where they stand, so that one word can be replaced and the rest left alone.

/** The variables whose values are known. `HOME` also serves `~`. */
export type Variables = Readonly<Record<string, string | undefined>>;

export interface Word {
  start: number;
  end: number;
  /** Its value, as far as that is certain: up to the first glob, unknown variable or substitution. */
  known: string;
  /** What follows, as shell text that means the same when it stands outside any quotes. */
  rest: string;
  /** The redirection that it is the target of. */
  operator?: string;
  /** Text that is not shell: the body of a here-document. */
  isBody?: boolean;
}

/** A simple command, or an edge of a subshell. */
export type Command = Word[] | "(" | ")";

const TOKEN =
  /(?<skip>[ \t]+|\\\n|#[^\n]*)|(?<open>[<>]?\()|(?<operator>\d*(?:<<<|<<-?|[<>]&|&>>?|>>|>\||<>|[<>]))|(?<end>[;&|\n)`])/y;
const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/y;
const EXPANSION = /\$(?:\{[^}]*\}|\(\([^)]*\)\)|[\d@*#?$!-])/y;
const ENDS_WORD = /[ \t\n;&|<>()]/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

class Reader {
  readonly commands: Command[] = [];
  readonly #line: string;
  readonly #variables: Record<string, string | undefined>;
  #at = 0;

  constructor(line: string, variables: Variables) {
    this.#line = line;
    this.#variables = Object.assign(Object.create(null), variables);
  }

  /** Reads commands up to `closing`, or to the end. */
  list(closing?: string): void {
    let words: Word[] = [];
    let operator: string | undefined;
    const delimiters: string[] = [];
    while (this.#at < this.#line.length) {
      const token = matchAt(TOKEN, this.#line, this.#at);
      const { open, operator: next, end } = token?.groups ?? {};
      if (token === null || (end === "`" && closing !== "`")) {
        const word = { ...this.#word(closing), operator };
        if (/^<<-?$/.test(operator ?? "")) delimiters.push(word.known);
        else words.push(word);
        operator = undefined;
        continue;
      }
      this.#at += token[0].length;
      if (open) this.#subshell(")");
      if (!token.groups?.skip) operator = next?.replace(/^\d+/, "");
      if (end === undefined) continue;
      if (end === "\n") words.push(...delimiters.splice(0).map((delimiter) => this.#body(delimiter)));
      this.#finish(words);
      words = [];
      if (end === closing) return;
    }
    this.#finish(words);
  }

  #subshell(closing: string): void {
    this.commands.push("(");
    this.list(closing);
    this.commands.push(")");
  }

  /** Follows what a command does to the variables. */
  #finish(words: Word[]): void {
    if (words.length === 0) return;
    this.commands.push(words);
    const [first, second] = words.filter(({ known }) => !/^(do|then|else|export|local|\{)$/.test(known));
    if (first?.known === "for") this.#variables[second?.known ?? ""] = undefined;
    if (first?.known === "cd") this.#variables.PWD = undefined;
    const [, name, value] = /^(\w+)=(.*)/s.exec(first?.known ?? "") ?? [];
    if (name !== undefined) this.#variables[name] = first?.rest === "" && !second ? value : undefined;
  }

  #body(delimiter: string): Word {
    const start = this.#at;
    for (let isLast = false; !isLast && this.#at < this.#line.length; ) {
      const end = this.#line.indexOf("\n", this.#at) + 1 || this.#line.length;
      isLast = this.#line.slice(this.#at, end).trim() === delimiter;
      this.#at = end;
    }
    return { start, end: this.#at, known: this.#line.slice(start, this.#at), rest: "", isBody: true };
  }

  /** Moves past what starts with `$` or a backquote, and gives its value if that is known. */
  #expansion(isQuoted: boolean): string | undefined {
    const variable = matchAt(VARIABLE, this.#line, this.#at);
    const other = variable ?? matchAt(EXPANSION, this.#line, this.#at);
    const opening = ["$(", "`"].find((each) => this.#line.startsWith(each, this.#at));
    this.#at += (other?.[0] ?? opening ?? "$").length;
    if (!other && !opening) return "$";
    if (!other) this.#subshell(opening === "`" ? "`" : ")");
    const value = variable ? this.#variables[variable[1] ?? variable[2] ?? ""] : undefined;
    // Outside quotes, the shell would split such a value or match it against files.
    return isQuoted || !/[\s*?[]/.test(value ?? "") ? value : undefined;
  }

  #word(closing: string | undefined): Word {
    const line = this.#line;
    const word = { start: this.#at, end: this.#at, known: "", rest: "" };
    let restAt: number | undefined;
    let isQuoted = false;
    while (this.#at < line.length) {
      const from = this.#at;
      const char = line.charAt(from);
      if (!isQuoted && (ENDS_WORD.test(char) || char === closing)) break;
      let text: string | undefined = char;
      if (char === "$" || char === "`") text = this.#expansion(isQuoted);
      else if (char === "'" && !isQuoted) {
        this.#at = line.indexOf("'", from + 1) + 1 || line.length;
        text = line.slice(from + 1, this.#at).replace(/'$/, "");
      } else {
        this.#at++;
        if (char === '"') [isQuoted, text] = [!isQuoted, ""];
        else if (char === "\\" && (!isQuoted || /["\\$`]/.test(line.charAt(this.#at)))) text = line.charAt(this.#at++);
        else if (!isQuoted && /[*?[]|\{(?=[^\s}]*(,|\.\.))/y.test(line.slice(from, from + 200))) text = undefined;
        else if (!isQuoted && char === "~" && /^(\w+=)?$/.test(line.slice(word.start, from)))
          text = /^[\w+-]/.test(line.charAt(this.#at)) ? undefined : this.#variables.HOME;
      }
      if (restAt !== undefined) continue;
      if (text === undefined) [restAt, word.rest] = [from, isQuoted ? '"' : ""];
      else word.known += text;
    }
    return { ...word, end: this.#at, rest: restAt === undefined ? "" : word.rest + line.slice(restAt, this.#at) };
  }
}

/** The commands of a line, those in substitutions too. */
export function readLine(line: string, variables: Variables): Command[] {
  const reader = new Reader(line, variables);
  reader.list();
  return reader.commands;
}
