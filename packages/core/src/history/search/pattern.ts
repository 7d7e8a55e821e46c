import { encodeBytes, OutkeepError, quoted, reasonOf } from "../../system";
import { requiredParts } from "./required";

export interface PatternOptions {
  /** Read a string as an extended regular expression. Default: it is fixed text. */
  regex?: boolean;
  ignoreCase?: boolean;
}

export interface Pattern {
  /** Global, so that a search can start inside a line. */
  expression: RegExp;
  /** What text must hold for the expression to be worth trying. */
  required: RegExp[];
  /** The pattern's text, when it is fixed text. */
  fixed?: string;
  /** The bytes that every match consists of, when case counts too. */
  bytes?: Buffer;
}

const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: "A-Za-z0-9",
    alpha: "A-Za-z",
    blank: " \\t",
    cntrl: "\\x00-\\x1f\\x7f",
    digit: "0-9",
    graph: "!-~",
    lower: "a-z",
    print: " -~",
    punct: "!-/:-@\\[-`{-~",
    space: "\\s",
    upper: "A-Z",
    xdigit: "0-9A-Fa-f",
  }),
);

export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** Rewrites what grep -E knows and JavaScript would silently read as something else. */
function fromExtended(source: string): string {
  const inBrackets = (body: string): string =>
    body.replace(/^]/, "\\]").replace(/\[:(\w+):]/g, (whole, name: string) => {
      const range = POSIX_CLASSES.get(name);
      if (range === undefined) throw new Error(`there is no class ${whole}`);
      return range;
    });
  return source.replace(/\\.|\[(\^?)(]?(?:\[:\w+:]|\\.|[^\\\]])*)]/gs, (whole, not?: string, body?: string) => {
    if (body !== undefined) return `[${not}${inBrackets(body)}]`;
    return whole === "\\<" ? "\\b(?=\\w)" : whole === "\\>" ? "\\b(?<=\\w)" : whole;
  });
}

function ofExpression(source: string | RegExp, flags: string): Pattern {
  const expression = new RegExp(source, flags);
  return { expression, required: requiredParts(expression) };
}

export function compilePattern(pattern: string | RegExp, { regex, ignoreCase }: PatternOptions = {}): Pattern {
  const flags = ignoreCase ? "gi" : "g";
  if (pattern instanceof RegExp) {
    return ofExpression(pattern, [...new Set(pattern.flags.replace("y", "") + flags)].join(""));
  }
  try {
    if (pattern.includes("\n")) throw new Error("a match cannot span lines");
    // Unicode mode refuses escapes that grep takes, such as \-, so it is used only where it is asked for.
    if (regex) return ofExpression(fromExtended(pattern), /\\[pPu]\{/.test(pattern) ? `${flags}u` : flags);
    const bytes = encodeBytes(pattern);
    const fixed = bytes.toString();
    const expression = new RegExp(literalPattern(fixed), flags);
    return { expression, required: [], fixed, bytes: ignoreCase ? undefined : bytes };
  } catch (error) {
    const why = reasonOf(error).replace(/^Invalid regular expression: .*: /, "");
    throw new OutkeepError("BAD_INPUT", `${quoted(pattern)} is not a pattern: ${why.toLowerCase()}`);
  }
}
