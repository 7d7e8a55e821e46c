import { isBinary, linePieces } from "@outkeep/core/history";
import { captureFor } from "../../res";

const LONGEST_SHOWN = 2000;

/** The first lines of both streams, as clean text. */
export function previewOf(ref: string | undefined, form: "plain" | "colors", count: number): string[] {
  const capture = captureFor(ref);
  if (isBinary(capture, "all")) return ["[binary output]"];
  const lines: string[] = [];
  const chunks = capture.chunks({ output: "all", form }, Buffer.allocUnsafe(16 * 1024));
  for (const { text, endsLine } of linePieces(chunks, "utf8")) {
    const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN).replace(/\x1b[[\d;]*$/, "")}…` : text;
    if (lines.push(shown) === count || !endsLine) break;
  }
  return lines;
}
