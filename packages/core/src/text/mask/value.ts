import { ESC, NONE, type Reader } from "./reader";

/**
 * Where `NAME=` stands: at the start of a line of output, where it sets a variable for a shell, as some other word
 * of a line, or just inside one of the two quotes.
 */
export type Place = "line" | "declared" | "word" | '"' | "'";

export interface Value {
  /** Without the quotes around it. */
  text: string;
  quote?: string;
  /** Only blanks or the line's end follow. */
  endsWord: boolean;
}

const LONGEST = 8192;
const [SPACE, DOUBLE_QUOTE, HASH, DOLLAR, SINGLE_QUOTE, BACKSLASH] = [0x20, 0x22, 0x23, 0x24, 0x27, 0x5c];

const endsLine = (byte: number): boolean =>
  byte === NONE || byte === 0x0a || byte === 0x0d || byte === 0 || byte === ESC;
const isBlank = (byte: number): boolean => byte === SPACE || byte === 0x09;
const isQuote = (byte: number): boolean => byte === DOUBLE_QUOTE || byte === SINGLE_QUOTE;
const isOperator = (byte: number): boolean => byte === 0x3b || byte === 0x26 || byte === 0x7c;

/** Reads a variable's value, and leaves it as the reader's stretch. Undefined if what is there reads as code. */
export function readValue(reader: Reader, place: Place): Value | undefined {
  if (place === '"' || place === "'") {
    const isClosed = takeUpTo(reader, place.charCodeAt(0), false);
    const text = reader.taken();
    return isClosed && !text.startsWith(" ") ? { text, quote: place, endsWord: true } : undefined;
  }
  const { start } = reader;
  const quoted = readQuoted(reader, place);
  if (quoted || reader.starved) return quoted;
  // Quotes that close before a comma or a bracket hold a string in code.
  if (reader.at > start && /^[,)\]}]?$/.test(peekText(reader, place))) return undefined;
  reader.at = reader.start = reader.end = start;
  takeWord(reader, place);
  const text = reader.taken();
  if (place === "word" && /^[^\w$]*["']|[,)]$/.test(text) && !/^(["']).*\1$/.test(text)) return undefined;
  return { text, endsWord: !isOperator(reader.peek()) };
}

/** The next character; "?" at the end of a line of output, where a quote that never closes is part of the value. */
function peekText(reader: Reader, place: Place): string {
  const byte = reader.peek();
  return endsLine(byte) ? (place === "word" ? "" : "?") : String.fromCharCode(byte);
}

/** A value that is one quoted string. The quotes are left out of the stretch. */
function readQuoted(reader: Reader, place: Place): Value | undefined {
  const { start } = reader;
  // bash and zsh show a value with a control character as $'…'.
  const hasDollar = reader.peek() === DOLLAR;
  if (hasDollar) reader.take();
  const quote = reader.peek();
  if (!isQuote(quote)) {
    reader.at = start;
    return undefined;
  }
  reader.take();
  reader.start = reader.end;
  if (!takeUpTo(reader, quote, place !== "word", quote === DOUBLE_QUOTE || hasDollar)) return undefined;
  const { end } = reader;
  const text = reader.taken();
  reader.take();
  const next = reader.peek();
  const endsWord = endsLine(next) || isBlank(next);
  if (!endsWord && !isOperator(next)) return undefined;
  // Over several lines, or with a blank first, it is as likely to be the gap between two strings.
  if ((/[\r\n]/.test(text) && !endsLine(next)) || (place === "word" && text.startsWith(" "))) return undefined;
  reader.end = end;
  return { text, quote: String.fromCharCode(quote), endsWord };
}

/** Takes all before the closing `quote`, and says whether that came. */
function takeUpTo(reader: Reader, quote: number, spansLines: boolean, hasEscapes = quote === DOUBLE_QUOTE): boolean {
  for (let count = 0; count < LONGEST; count++) {
    const byte = reader.peek();
    if (byte === quote) return true;
    if (endsLine(byte) && !(spansLines && (byte === 0x0a || byte === 0x0d))) break;
    reader.take();
    if (hasEscapes && byte === BACKSLASH && !endsLine(reader.peek())) reader.take();
  }
  return false;
}

/** Takes one word of a shell, or in a line of output, where quotes and operators mean nothing, up to a blank. */
function takeWord(reader: Reader, place: Place): void {
  const isShell = place !== "line";
  for (let byte = reader.peek(); !endsLine(byte) && !isBlank(byte); byte = reader.peek()) {
    if (isShell && isOperator(byte)) return;
    const { end } = reader;
    reader.take();
    if (!isShell) continue;
    if (byte === BACKSLASH && !endsLine(reader.peek())) reader.take();
    else if (isQuote(byte)) {
      if (takeUpTo(reader, byte, false)) reader.take();
      else if (place === "word" && !reader.starved) {
        // It closes a string that began before the name.
        reader.at = reader.end = end;
        return;
      }
    }
  }
}

/** printenv does not quote, so a value may hold blanks. Blanks at its end and a comment after it stay. */
export function takeRestOfLine(reader: Reader): void {
  let { end } = reader;
  let followsBlank = false;
  for (let byte = reader.peek(); !endsLine(byte); byte = reader.peek()) {
    reader.take();
    const opensComment = followsBlank && byte === HASH && isBlank(reader.peek());
    const continuesLine = followsBlank && byte === BACKSLASH && endsLine(reader.peek());
    if (opensComment || continuesLine) break;
    followsBlank = isBlank(byte);
    if (!followsBlank) end = reader.end;
  }
  reader.end = end;
}
