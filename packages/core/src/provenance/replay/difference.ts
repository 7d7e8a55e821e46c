import { readFileSync } from "node:fs";
import { attempt, builtin } from "../../system";
import { maskText } from "../../text";
import { native, regularFile } from "../files";

const LARGEST = 16 * 1024 * 1024;
const LONGEST_QUOTE = 160;

function contentOf(file: string): { text: string; isPacked: boolean } | undefined {
  if ((regularFile(file)?.size ?? Number.POSITIVE_INFINITY) > LARGEST) return undefined;
  return attempt(() => {
    const bytes = readFileSync(native(file));
    const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const content = isPacked ? builtin("node:zlib").gunzipSync(bytes, { maxOutputLength: LARGEST }) : bytes;
    return { text: content.toString("latin1"), isPacked };
  });
}

/** How two files differ, in a few words. Many tools put the date in a header, which a checksum cannot tell from more. */
export function describeDifference(original: string, again: string): string | undefined {
  const [a, b] = [contentOf(original), contentOf(again)];
  if (a === undefined || b === undefined) return undefined;
  if (a.text === b.text) return "only in its gzip wrapping: unpacked, it is the same";
  if (a.text.includes("\0") || b.text.includes("\0")) return undefined;
  const [before = [], after = []] = [a, b].map(({ text }) => text.replace(/\n$/, "").split("\n"));
  const first = after.findIndex((line, at) => line !== before[at]);
  const count = after.filter((line, at) => line !== before[at]).length;
  const extent =
    before.length === after.length
      ? `in ${count} of ${after.length} lines`
      : `${after.length} lines, not ${before.length}`;
  const unpacked = b.isPacked ? "unpacked, " : "";
  if (first === -1) return count === 0 && before.length === after.length ? "in its last line break" : unpacked + extent;
  const line = maskText(Buffer.from(after[first] ?? "", "latin1").toString(), undefined, "output").text;
  const quote = line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line;
  return `${unpacked}${extent}; line ${first + 1} is now: ${quote}`;
}
