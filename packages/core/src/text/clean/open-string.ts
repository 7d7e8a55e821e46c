import { ByteSink } from "../byte-sink";

/** Encoded data, such as a clipboard's or an image's, comes in long runs of lines without a space. */
const MOST_DATA = 1024 * 1024;
const MOST_WORDS = 4096;

/**
 * What a string sequence holds from its first line break on. It may be more of the string, or output after a string
 * that is never closed. Only an end mark tells, so it is kept until one comes or it has grown too long.
 */
export class OpenString {
  private readonly kept = new ByteSink();
  private most = MOST_DATA;

  get length(): number {
    return this.kept.length;
  }

  /** Returns false once the string is to be taken for one that never ends. */
  add(byte: number): boolean {
    if (this.length === 0 && byte !== 0x0a) return true;
    if (byte === 0x20) this.most = MOST_WORDS;
    this.kept.appendByte(byte);
    return this.length < this.most;
  }

  /** Valid until the next `add`. */
  take(): Buffer {
    this.most = MOST_DATA;
    return this.kept.take();
  }
}
