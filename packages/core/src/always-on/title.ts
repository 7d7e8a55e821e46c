import { NO_BYTES } from "../text";

const TITLES = /^(?:\x1b\][012];[^\x07\x1b]*(?:\x07|\x1b\\))*/;
const UNFINISHED = /^(?:\x1b(?:\](?:[012](?:;[^\x07\x1b]*\x1b?)?)?)?)?$/;
const LONGEST = 4096;

/**
 * Drops a window title at the very start of a line's output. fish sets one after its last hook, and cuts the command
 * line in it too short for a secret there to be recognised.
 */
export class TitleFilter {
  /** Undefined once other output has come. */
  #held: string | undefined = "";

  push(chunk: Buffer): Buffer {
    if (this.#held === undefined) return chunk;
    const rest = (this.#held + chunk.toString("latin1")).replace(TITLES, "");
    this.#held = rest.length < LONGEST && UNFINISHED.test(rest) ? rest : undefined;
    return this.#held === undefined ? Buffer.from(rest, "latin1") : NO_BYTES;
  }
}
