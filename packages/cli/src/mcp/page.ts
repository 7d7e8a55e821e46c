import { OutkeepError } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import { escapeInLines } from "../history";

/** A result has at most 8,000 bytes. The rest is for its last lines, which say how to go on. */
const BODY_BYTES = 7200;
const FOOTER_BYTES = 700;

/** Text is measured as JSON, so that a result keeps its bound however a client counts. */
const sizeOf = (shown: string): number => Buffer.byteLength(JSON.stringify(shown)) - 2;

/** How much of the start of a text fits in so many bytes, once it is escaped. */
function fittingLength(text: string, room: number, show: (text: string) => string): number {
  if (text.length <= room && sizeOf(show(text)) <= room) return text.length;
  let [length, left] = [0, room];
  for (const character of text) {
    left -= sizeOf(show(character));
    if (left < 0) break;
    length += character.length;
  }
  return length;
}

/** One line of at most so many bytes, with no control in it. */
export function clip(text: string, bytes: number): string {
  const length = fittingLength(text, bytes - 3, escapeControls);
  return escapeControls(text.slice(0, length)) + (length < text.length ? "…" : "");
}

/** The text of one result. All that is added must be masked already. */
export class Page {
  #text = "";
  #room = BODY_BYTES;

  constructor(header: readonly string[] = []) {
    for (const line of header) this.add(`${line}\n`);
  }

  /** Adds as much of a text as fits, and returns the length of that. */
  fill(text: string): number {
    const length = fittingLength(text, this.#room, escapeInLines);
    const shown = escapeInLines(text.slice(0, length));
    this.#text += shown;
    this.#room -= sizeOf(shown);
    return length;
  }

  fits(text: string): boolean {
    return text.length <= this.#room && sizeOf(escapeInLines(text)) <= this.#room;
  }

  /** Adds all of a text, or nothing. */
  add(text: string): boolean {
    return this.fits(text) && this.fill(text) === text.length;
  }

  /** The page, with a last line in brackets. */
  end(footer: string): string {
    const lineEnd = this.#text === "" || this.#text.endsWith("\n") ? "" : "\n";
    return `${this.#text}${lineEnd}[${clip(footer, FOOTER_BYTES)}]`;
  }
}

/** The words for the next page, when that takes the arguments of this call and these. */
export function again(tool: string, more: object): string {
  return `next page: call ${tool} again with the same arguments and ${JSON.stringify(more)}`;
}

/** The page of a whole text that starts at `offset`. It ends with a line where it can. */
export function pageOf(
  header: readonly string[],
  text: string,
  offset: number,
  next: (offset: number) => string,
): string {
  if (offset > text.length)
    throw new OutkeepError("BAD_INPUT", `offset ${offset} is past the end, which is ${text.length}`);
  const page = new Page(header);
  for (let at = offset; at < text.length; ) {
    const line = text.slice(at, text.indexOf("\n", at) + 1 || text.length);
    if (!page.add(line)) return page.end(next(at === offset ? at + page.fill(line) : at));
    at += line.length;
  }
  return page.end("end");
}
