import { Entry } from "../../history";
import { Capture, findExcerpt, tryReadRecord } from "../../store";
import { attempt } from "../../system";
import type { LineageCommand } from "../lineage/graph";

const MOST_LINES = 20;
const MOST_CHARACTERS = 4000;

/** The last lines that a command printed. All of it passes the masker, since a secret may begin before the cut. */
export function endOfOutput(dir: string, { capture }: LineageCommand, patterns: readonly string[]): string {
  if (capture === null) return "[not saved]";
  const record = attempt(() => tryReadRecord(dir, capture));
  const saved = record ? new Capture(dir, record) : attempt(() => findExcerpt(dir, capture));
  if (saved === undefined) return "[no longer in the store]";
  const entry = new Entry(saved, patterns);
  let [text, length] = ["", 0];
  for (const piece of entry.shown("plain")) {
    text = (text + piece).slice(-MOST_CHARACTERS);
    length += piece.length;
  }
  const lines = text.trimEnd().split("\n");
  const isCut = length > MOST_CHARACTERS || lines.length > MOST_LINES;
  const notes = entry.shortfalls().map((note) => `[${note}]`);
  const shown = [...(isCut ? ["…"] : []), ...lines.slice(-MOST_LINES), ...notes].join("\n").trim();
  return shown || "[it printed nothing]";
}
