import { OpenString } from "./open-string";
import { RAW_BYTE } from "./row";

export interface ControlSequence {
  /** Its private marker or intermediate byte, such as `?`. */
  prefix: string;
  /** Never empty; an omitted parameter is 0. */
  parameters: number[];
  /** Bit n is set when a colon came before parameter n. */
  colons: number;
}

export interface Handler {
  ascii(bytes: Buffer, start: number, end: number): void;
  character(code: number): void;
  control(byte: number): void;
  /** `intermediate` is the byte between ESC and the final one, if any. */
  escape(final: string, intermediate: string): void;
  sequence(sequence: ControlSequence, final: string): void;
}

const ESC = 0x1b;
const MOST_PARAMETERS = 32;
const LARGEST_PARAMETER = 0xffff;
/** OSC, DCS, SOS, PM, APC, and screen's window title. */
const STRING_OPENERS = "]PX^_k";

/** Splits bytes into text, controls and escape sequences. It holds a character, a list of parameters, or an `OpenString`. */
export class Parser {
  private state: "text" | "escape" | "intermediate" | "sequence" | "string" | "string end" = "text";
  private sequence: ControlSequence = { prefix: "", parameters: [0], colons: 0 };
  private intermediate = "";
  private readonly open = new OpenString();
  /** The bytes of an unfinished UTF-8 character, first byte highest; how many they are; how many are to come. */
  private partial = 0;
  private seen = 0;
  private missing = 0;

  constructor(private readonly handler: Handler) {}

  /** Whether the next byte starts something new. */
  get idle(): boolean {
    return this.state === "text" && this.missing === 0;
  }

  /** Reads from `start` through the first line feed at or after `pause`, and returns where it stopped. */
  read(bytes: Buffer, start: number, pause: number): number {
    const { length } = bytes;
    let at = start;
    while (at < length) {
      let byte = bytes[at++] as number;
      if (this.missing > 0 && this.continueCharacter(byte)) continue;
      if (this.state === "string") this.continueString(byte);
      else if (this.state === "string end" && byte === 0x5c) this.closeString();
      else if (this.state === "string end") {
        // Another escape sequence begins, so this byte is read again.
        this.abandonString();
        this.abandonCharacter();
        this.state = "escape";
        at--;
      } else if (byte < 0x20 || byte === 0x7f) {
        this.control(byte);
        if (byte === 0x0a && at > pause) break;
      } else if (this.state !== "text") this.continueEscape(byte);
      else if (byte > 0x7f) this.beginCharacter(byte);
      else {
        const first = at - 1;
        for (; at < length; at++) {
          byte = bytes[at] as number;
          if (byte < 0x20 || byte > 0x7e) break;
        }
        this.handler.ascii(bytes, first, at);
      }
    }
    return at;
  }

  /** Passes on what was waiting for more input. */
  end(): void {
    if (this.open.length > 0) this.abandonString();
    this.abandonCharacter();
  }

  private continueString(byte: number): void {
    if (byte === ESC) this.state = "string end";
    else if (byte === 0x07) this.closeString();
    else if (byte === 0x18 || byte === 0x1a || !this.open.add(byte)) this.abandonString();
  }

  private closeString(): void {
    this.open.take();
    this.state = "text";
  }

  /** A string that is never closed hides the rest of its line, and not all that follows. */
  private abandonString(): void {
    this.state = "text";
    this.read(this.open.take(), 0, Number.POSITIVE_INFINITY);
  }

  /** Passes on the bytes of a character that will not be finished. */
  private abandonCharacter(): void {
    while (this.seen > 0) this.handler.character(RAW_BYTE + ((this.partial >> (8 * --this.seen)) & 0xff));
    this.missing = 0;
  }

  private control(byte: number): void {
    if (byte === ESC) this.state = "escape";
    else if (byte === 0x18 || byte === 0x1a) this.state = "text";
    else this.handler.control(byte);
  }

  private continueEscape(byte: number): void {
    if (byte > 0x7f) {
      this.state = "text";
      this.beginCharacter(byte);
    } else if (this.state === "sequence") this.continueSequence(byte);
    else if (byte < 0x30) {
      this.intermediate = this.state === "escape" ? String.fromCharCode(byte) : "several";
      this.state = "intermediate";
    } else if (this.state === "intermediate") {
      this.state = "text";
      this.handler.escape(String.fromCharCode(byte), this.intermediate);
    } else if (byte === 0x5b) {
      this.state = "sequence";
      this.sequence = { prefix: "", parameters: [0], colons: 0 };
    } else {
      const final = String.fromCharCode(byte);
      this.state = STRING_OPENERS.includes(final) ? "string" : "text";
      if (this.state === "text") this.handler.escape(final, "");
    }
  }

  private continueSequence(byte: number): void {
    const { sequence } = this;
    const { parameters } = sequence;
    const last = parameters.length - 1;
    if (byte >= 0x40) {
      this.state = "text";
      this.handler.sequence(sequence, String.fromCharCode(byte));
    } else if (byte < 0x30 || byte > 0x3b) sequence.prefix = String.fromCharCode(byte);
    else if (byte <= 0x39) {
      parameters[last] = Math.min((parameters[last] as number) * 10 + byte - 0x30, LARGEST_PARAMETER);
    } else if (parameters.length === MOST_PARAMETERS) sequence.prefix = "too long";
    else {
      if (byte === 0x3a) sequence.colons |= 1 << parameters.length;
      parameters.push(0);
    }
  }

  private beginCharacter(byte: number): void {
    if (byte < 0xc2 || byte > 0xf4) {
      this.handler.character(RAW_BYTE + byte);
      return;
    }
    this.partial = byte;
    this.seen = 1;
    this.missing = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
  }

  private continueCharacter(byte: number): boolean {
    // The narrower ranges rule out overlong forms, surrogates and values past U+10FFFF.
    const lowest = this.partial === 0xe0 ? 0xa0 : this.partial === 0xf0 ? 0x90 : 0x80;
    const highest = this.partial === 0xed ? 0x9f : this.partial === 0xf4 ? 0x8f : 0xbf;
    if (byte < lowest || byte > highest) {
      this.abandonCharacter();
      return false;
    }
    if (--this.missing > 0) {
      this.partial = (this.partial << 8) | byte;
      this.seen++;
      return true;
    }
    let code = (this.partial >> (8 * (this.seen - 1))) & (0x3f >> this.seen);
    for (let index = this.seen - 2; index >= 0; index--) code = (code << 6) | ((this.partial >> (8 * index)) & 0x3f);
    code = (code << 6) | (byte & 0x3f);
    this.seen = 0;
    // U+0080 to U+009F are controls, and some terminals read them as escapes.
    if (code > 0x9f) this.handler.character(code);
    return true;
  }
}
