import { StringDecoder } from "node:string_decoder";
import { type Capture, type OutputName, OutputReader } from "@outkeep/core/store";
import { OutkeepError } from "@outkeep/core/system";
import { Cleaner, Masker } from "@outkeep/core/text";

/** A place in masked clean text. Lines count from 1, and the characters of a line from 0. */
export interface Place {
  line: number;
  column: number;
}

/** Whole lines, of which the first may have begun earlier. Or a part of one very long line. */
export interface Block extends Place {
  text: string;
  /** Where the next block starts. */
  end: Place;
}

const BLOCK = 48 * 1024;

function checked(masker: Masker, masked: Buffer): Buffer {
  if (masker.hasGivenUp)
    throw new OutkeepError("BAD_CONFIG", "one of the user's maskPatterns takes too long on this output");
  return masked;
}

/** A write to one stream may land inside a secret on the other. So each is also masked before they are joined. */
function* joinedStreams(capture: Capture, patterns: readonly string[]): Generator<Buffer> {
  const maskers = { stdout: new Masker(patterns), stderr: new Masker(patterns) };
  const [reader, cleaner] = [new OutputReader(capture.dir, "all"), new Cleaner(capture.record.tty)];
  try {
    for (const chunk of reader.chunks()) {
      const masker = maskers[reader.stream];
      yield* cleaner.pieces(checked(masker, masker.push(chunk)));
    }
    for (const masker of Object.values(maskers)) yield* cleaner.pieces(checked(masker, masker.end()));
    yield cleaner.end();
  } finally {
    reader.close();
  }
}

export function blockAt({ line, column }: Place, text: string): Block {
  const end = { line, column: column + text.length };
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) {
    end.line++;
    end.column = text.length - at - 1;
  }
  return { line, column, text, end };
}

/**
 * A capture's clean text, masked from its very start, so that no range or page can begin inside a secret.
 * Undefined is a step that gave no text yet, since much input may clean to little.
 */
export function* maskedBlocks(
  capture: Capture,
  output: OutputName,
  patterns: readonly string[],
): Generator<Block | undefined> {
  const { stdout, stderr } = capture.record.sizes;
  const isJoined = output === "all" && stdout > 0 && stderr > 0;
  const [masker, decoder] = [new Masker(patterns), new StringDecoder()];
  let [place, pending] = [{ line: 1, column: 0 }, ""];
  for (const chunk of isJoined ? joinedStreams(capture, patterns) : capture.chunks({ output, form: "plain" })) {
    const masked = checked(masker, masker.push(chunk));
    for (let at = 0; at < masked.length; at += BLOCK) {
      pending += decoder.write(masked.subarray(at, at + BLOCK));
      if (pending.length < BLOCK) continue;
      const block = blockAt(place, pending.slice(0, pending.lastIndexOf("\n") + 1 || pending.length));
      [place, pending] = [block.end, pending.slice(block.text.length)];
      yield block;
    }
    yield undefined;
  }
  pending += decoder.end(checked(masker, masker.end()));
  // A last line gets its line end, so that every line has one.
  if (pending !== "" || place.column > 0) yield blockAt(place, pending.endsWith("\n") ? pending : `${pending}\n`);
}

/** A block's lines from a place on, each with its LF. One without is a part of a line that goes on. */
export function* linesOf(block: Block, from: Place): Generator<Place & { text: string }> {
  const { text } = block;
  for (let [at, line] = [0, block.line]; at < text.length; line++) {
    const [column, end] = [at === 0 ? block.column : 0, text.indexOf("\n", at) + 1 || text.length];
    const skipped = line === from.line ? Math.min(Math.max(from.column - column, 0), end - at - 1) : 0;
    if (line >= from.line) yield { line, column: column + skipped, text: text.slice(at + skipped, end) };
    at = end;
  }
}
