import { DiffTooLarge, diffLines } from "@outkeep/core/history";
import type { Capture, OutputName } from "@outkeep/core/store";
import { OutkeepError } from "@outkeep/core/system";
import type { Call } from "../call";
import { headerOf, textStreams } from "../describe";
import { pageOf } from "../page";
import { defineTool, offsetArgument, refArgument, streamArgument } from "../tool";
import type { Found, View } from "../view";

/** Both texts are held in memory, with a number for each line. */
const MOST_CHARACTERS = 1_200_000;
const MOST_LINES = 30_000;
/** Of lines that both sides have. The search takes memory with the square of this. */
const MOST_MOVES = 2000;

function previousRun(view: View, { id, record }: Capture): Found {
  const { finished } = view.census;
  for (const earlier of record.command === null ? [] : finished.slice(finished.indexOf(id) + 1)) {
    const capture = view.get(earlier);
    if (capture?.record.command === record.command && capture.record.cwd === record.cwd) return { capture, notes: [] };
  }
  throw new OutkeepError(
    "NO_CAPTURE",
    `no earlier run of the command of ${id} in its folder is known: give from and to`,
  );
}

async function maskedLines(capture: Capture, stream: OutputName, call: Call): Promise<string[]> {
  const output = textStreams(capture, stream);
  if (output === undefined)
    throw new OutkeepError("UNAVAILABLE", `capture ${capture.id} is binary, and is not compared`);
  let text = "";
  for await (const block of call.text(capture, output).blocks({ line: 1, column: 0 }, call)) {
    text += block.text;
    if (text.length > MOST_CHARACTERS || block.end.line > MOST_LINES + 1) {
      throw new DiffTooLarge(
        `capture ${capture.id} has over ${MOST_LINES} lines or ${MOST_CHARACTERS} characters; use search or read`,
      );
    }
  }
  return text.match(/[^\n]*\n/g) ?? [];
}

export const diff = defineTool({
  title: "Compare two outputs",
  description: `Show what changed between two captures, as a unified diff of their masked clean text. With no arguments \
it compares the newest capture with the run before it of the same command in the same folder.`,
  shape: {
    from: refArgument('The older capture: an id, "@name" or a number. Default: the previous run of the same command.'),
    to: refArgument('The newer capture. Default: "0", the newest.'),
    stream: streamArgument,
    offset: offsetArgument("From the last line of the page before."),
  },
  async run({ from, to, stream, offset = 0 }, call) {
    const newer = call.view.find(to);
    const older = from === undefined ? previousRun(call.view, newer.capture) : call.view.find(from);
    const output = stream ?? "all";
    const before = await maskedLines(older.capture, output, call);
    const patch = diffLines(before, await maskedLines(newer.capture, output, call), 3, MOST_MOVES);
    const header = [
      `--- ${headerOf(older, output, call).join("\n")}`,
      `+++ ${headerOf(newer, output, call).join("\n")}`,
    ];
    const next = (at: number): string =>
      `more follows; next page: diff ${JSON.stringify({ from: older.capture.id, to: newer.capture.id, stream, offset: at })}`;
    return pageOf(header, patch || "Their masked clean text is the same.\n", offset, next);
  },
});
