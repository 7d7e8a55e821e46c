import { isBinary, type LinePiece, linePieces } from "@outkeep/core/history";
import type { Capture, ReadOptions } from "@outkeep/core/store";
import { decodeBytes, OutkeepError } from "@outkeep/core/system";
import { escapeInLines } from "../display";
import { type Choice, nonEmpty, type Picker } from "./choices";

/** A picker holds every label in memory. */
const MOST_LINES = 1_000_000;
const MOST_CHARACTERS = 64 * 1024 * 1024;
const LONGEST_LABEL = 2000;

// Lines are read as Latin-1, so that a file name that is not UTF-8 comes back as its bytes.
export const textOf = (latin1: string): string => decodeBytes(Buffer.from(latin1, "latin1"));

/** The lines that the user picks from a capture's clean text. Blank ones are not offered. */
export async function pickLines(capture: Capture, read: ReadOptions, pick: Picker): Promise<string[] | undefined> {
  if (isBinary(capture, read.output)) throw new OutkeepError("UNAVAILABLE", `capture ${capture.id} is not text`);
  const pieces = (): Iterable<LinePiece> => linePieces(capture.chunks({ ...read, form: "plain" }), "latin1");
  // They are kept as offered, since a running capture may redraw a line, and a finished one may be pruned meanwhile.
  const offered: string[] = [];
  function* choices(): Generator<Choice> {
    let size = 0;
    for (const { text, startsLine, endsLine } of pieces()) {
      size += text.length;
      if (size > MOST_CHARACTERS || offered.length === MOST_LINES) {
        return yield { key: "more", label: "(the lines from here on are left out: there are too many)" };
      }
      if (!startsLine || !/[^ \t]/.test(text)) continue;
      if (!endsLine) yield { key: "long", label: "(a line too long to pick)" };
      else yield { key: String(offered.push(text) - 1), label: escapeInLines(textOf(text.slice(0, LONGEST_LABEL))) };
    }
  }
  const all = nonEmpty(choices(), `capture ${capture.id} has no lines`);
  const keys = await pick({ title: "lines", choices: all, many: true });
  return keys?.flatMap((key) => offered[Number(key)] ?? []).map(textOf);
}
