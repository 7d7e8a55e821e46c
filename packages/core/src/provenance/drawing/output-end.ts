import { Entry } from "../../history";
import { Capture, tryReadRecord } from "../../store";
import { attempt } from "../../system";
import type { LineageCommand } from "../lineage/graph";

const MOST_LINES = 20;
const MOST_CHARACTERS = 4000;

/** The last lines that a command printed. All of it passes the masker, since a secret may begin before the cut. */
export function endOfOutput(dir: string, { capture }: LineageCommand, patterns: readonly string[]): string {
  const record = capture === null ? undefined : attempt(() => tryReadRecord(dir, capture));
  if (record === undefined) return capture === null ? "[not saved]" : "[no longer in the store]";
  const entry = new Entry(new Capture(dir, record), patterns);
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
