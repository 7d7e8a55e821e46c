import { isBinary, linePieces } from "@outkeep/core/history";
import type { Capture, ReadOptions } from "@outkeep/core/store";
import { OutkeepError } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import { type Choice, nonEmpty, type Picker } from "../choices";
import { textOf } from "../lines";
import { pathFinder } from "./paths";
import { urlsIn } from "./urls";
import { wordsIn } from "./words";

const FINDERS = {
  words: () => wordsIn,
  paths: ({ record }: Capture) => pathFinder(record.command, record.cwd),
  urls: () => urlsIn,
};

export type PieceKind = keyof typeof FINDERS;

/** Finding pieces is slower than splitting lines, and the menu holds every one. */
const MOST_MIB = 8;
const MOST_PIECES = 200_000;
const LONGEST_PIECE = 8192;

/** The words, paths or URLs that the user picks from a capture's clean text. Each is offered once. */
export async function pickPieces(
  kind: PieceKind,
  capture: Capture,
  read: ReadOptions,
  pick: Picker,
): Promise<string[] | undefined> {
  const { id, record } = capture;
  if (isBinary(capture, read.output)) throw new OutkeepError("UNAVAILABLE", `capture ${id} is not text`);
  const find = FINDERS[kind](capture);
  const offered = new Set<string>();
  function* choices(): Generator<Choice> {
    let size = 0;
    for (const { text, startsLine, endsLine } of linePieces(capture.chunks({ ...read, form: "plain" }), "latin1")) {
      size += text.length + 1;
      if (size > MOST_MIB * 2 ** 20 || offered.size >= MOST_PIECES) {
        if (offered.size > 0)
          return yield { key: "more", label: `(the ${kind} from here on are left out: too much output)` };
        throw new OutkeepError("NO_CAPTURE", `capture ${id} has no ${kind} in its first ${MOST_MIB} MiB`);
      }
      // A very long line comes in parts, and a word that is cut between two is no word.
      const from = startsLine ? 0 : text.indexOf(" ") + 1 || text.length;
      for (const piece of find(textOf(text.slice(from, endsLine ? undefined : text.lastIndexOf(" ") + 1)))) {
        if (offered.has(piece) || piece.length > LONGEST_PIECE) continue;
        yield { key: String(offered.add(piece).size - 1), label: escapeControls(piece) };
      }
    }
  }
  const none = `capture ${id} has no ${kind}${kind === "paths" ? ` that exist (it ran in ${record.cwd})` : ""}`;
  const keys = await pick({ title: kind, choices: nonEmpty(choices(), none), many: true });
  const pieces = [...offered];
  return keys?.flatMap((key) => pieces[Number(key)] ?? []);
}
