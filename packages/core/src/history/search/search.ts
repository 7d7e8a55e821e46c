import type { Capture, OutputName } from "../../store";
import { isBinary, isGone } from "../content";
import { checkCount, type Filter, narrows, selectCaptures } from "../select";
import { type FoundLine, searchLines } from "./lines";
import { compilePattern, type Pattern, type PatternOptions } from "./pattern";
import { scoutedIds } from "./scout";
import { Sieve, STREAMS } from "./sieve";

export interface SearchOptions extends Filter, PatternOptions {
  /** How many lines to give on each side of a match. */
  context?: number;
  /** Give only the first match of each capture. */
  firstOnly?: boolean;
  /** Search a capture's two streams as one, in their order. Where it has both, a hit's source is then "all". */
  together?: boolean;
  /** Is told of an output in which a match may have been missed. The library's default is a line on stderr. */
  onWarning?: (message: string) => void;
}

export interface SearchHit extends FoundLine {
  capture: Capture;
  source: "command" | OutputName;
  /** The output is not text. It gets one hit, whose `text` is empty. */
  binary?: true;
}

/** Searches one capture after another for one pattern. */
export class Searcher {
  readonly #pattern: Pattern;
  readonly #sieve: Sieve;
  readonly #context: number;
  readonly #firstOnly: boolean;
  readonly #together: boolean;
  readonly #onWarning: SearchOptions["onWarning"];
  readonly #buffer = Buffer.allocUnsafe(64 * 1024);

  constructor(
    pattern: string | RegExp,
    { context = 0, firstOnly = false, together = false, onWarning, ...options }: SearchOptions,
  ) {
    this.#pattern = compilePattern(pattern, options);
    this.#sieve = new Sieve(this.#pattern);
    this.#context = firstOnly ? 0 : checkCount("context", context);
    this.#firstOnly = firstOnly;
    this.#together = together;
    this.#onWarning = onWarning;
  }

  /** The captures to search, the latest start first. Some that cannot match are left out. */
  captures(dir: string, filter: Filter): Generator<Capture> {
    return selectCaptures(dir, filter, narrows(filter) ? undefined : scoutedIds(dir, this.#pattern));
  }

  /**
   * The hits in the command line, then in stdout, then in stderr. One that vanishes meanwhile gives no more.
   * `beforeRead` is called before each block of output is read, so that a caller can show what it has gathered.
   */
  *hits(capture: Capture, beforeRead?: () => void): Generator<SearchHit> {
    const { command, sizes } = capture.record;
    const sources = this.#together && sizes.stdout > 0 && sizes.stderr > 0 ? (["all"] as const) : STREAMS;
    try {
      if (command !== null && this.#sieve.commandMayMatch(command)) {
        for (const found of searchLines([Buffer.from(command)], this.#pattern, 0)) {
          yield { capture, source: "command", ...found };
          if (this.#firstOnly) return;
        }
      }
      for (const source of sources) {
        beforeRead?.();
        const streams = source === "all" ? STREAMS : [source];
        if (!streams.some((stream) => this.#sieve.outputMayMatch(capture.dir, capture.record, stream))) continue;
        for (const hit of this.#outputHits(capture, source, beforeRead)) {
          yield hit;
          if (this.#firstOnly) return;
        }
      }
    } catch (error) {
      if (!isGone(error)) throw error;
    }
  }

  *#outputHits(capture: Capture, source: OutputName, beforeRead?: () => void): Generator<SearchHit> {
    const binary = isBinary(capture, source);
    const chunks = capture.chunks({ output: source, form: binary ? "raw" : "plain" }, this.#buffer);
    let doubted: number | undefined;
    const onDoubt = (line: number): void => {
      doubted ??= line;
    };
    for (const found of searchLines(
      announced(chunks, beforeRead),
      this.#pattern,
      binary ? 0 : this.#context,
      onDoubt,
    )) {
      if (binary) return yield { capture, source, line: found.line, text: "", match: [0, 0], binary };
      yield { capture, source, ...found };
    }
    if (doubted === undefined) return;
    this.#onWarning?.(
      `capture ${capture.id}: line ${doubted} is over 1 MiB, and a match of over 16 KiB may have been missed`,
    );
  }
}

function* announced(chunks: Iterable<Buffer>, beforeRead?: () => void): Generator<Buffer> {
  for (const chunk of chunks) {
    yield chunk;
    beforeRead?.();
  }
}

const CAPTURES_A_TURN = 100;

/** Hits as they are found, the newest capture first. The event loop gets a turn between captures. */
export async function* searchStore(
  dir: string,
  pattern: string | RegExp,
  options: SearchOptions = {},
): AsyncGenerator<SearchHit> {
  const searcher = new Searcher(pattern, options);
  let count = 0;
  for (const capture of searcher.captures(dir, options)) {
    for (const hit of searcher.hits(capture)) yield hit;
    if (++count % CAPTURES_A_TURN === 0) await new Promise(setImmediate);
  }
}
