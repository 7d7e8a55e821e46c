import { OutkeepError } from "@outkeep/core/system";
import { type LineSpan, parseLineRanges, resolveRanges } from "@outkeep/core/text";
import * as z from "zod";
import { linesOf, type Place } from "../blocks";
import { type Call, OutOfTime } from "../call";
import { headerOf, textStreams } from "../describe";
import type { MaskedText } from "../masked-text";
import { Page } from "../page";
import { defineTool, offsetArgument, refArgument, streamArgument } from "../tool";

/** What is still to be shown: the spans, and the characters of their first line that have been. */
interface Rest {
  spans: LineSpan[];
  offset: number;
}

const rangeText = ({ from, to }: LineSpan): string =>
  from === to ? `${from}` : `${from}-${Number.isFinite(to) ? to : ""}`;

/** Adds lines until the page is full or none is left. `rest` is kept up to date, also when time runs out. */
async function fill(page: Page, text: MaskedText, rest: Rest, call: Call): Promise<Place | undefined> {
  let last: Place | undefined;
  for (let span = rest.spans[0]; span !== undefined; rest.spans.shift(), span = rest.spans[0]) {
    const from = { line: span.from, column: rest.offset };
    let mark = `[from line ${from.line}${from.column > 0 ? `, offset ${from.column}` : ""}]\n`;
    blocks: for await (const block of text.blocks(from, call)) {
      for (const part of linesOf(block, from)) {
        if (part.line > span.to) break blocks;
        if (!page.fits(mark + part.text)) {
          // Only a line that has begun, or that would fit on no page, is cut.
          if (last === undefined || part.column > 0)
            rest.offset = part.column + (page.add(mark) ? page.fill(part.text) : 0);
          return part;
        }
        page.add(mark + part.text);
        [mark, last] = ["", part];
        [span.from, rest.offset] = part.text.endsWith("\n")
          ? [part.line + 1, 0]
          : [part.line, part.column + part.text.length];
        if (span.from > span.to) break blocks;
      }
    }
    rest.offset = 0;
  }
  return last;
}

export const read = defineTool({
  title: "Read saved output",
  description: `Read what a command printed, without running it again. With no arguments it gives the start of the newest \
capture, such as the error that the user just saw. Errors are often at the end: for that, give lines "-50". \
The text is clean and masked. A page has at most 8,000 bytes, and its last line says how to get the next.`,
  shape: {
    ref: refArgument(
      'An id from list or search, "@name", or a number: "0" (the default) is the newest, "1" the one before.',
    ),
    lines: z
      .string()
      .max(200)
      .optional()
      .describe('Such as "3", "20-80", "20-", "-50" (the last 50) or "1-10,90-99". Default: from the start.'),
    offset: offsetArgument("Characters to skip in the first of those lines, to read on inside a very long one."),
    stream: streamArgument,
  },
  async run({ ref, lines = "1-", offset = 0, stream }, call) {
    const ranges = parseLineRanges(lines, "lines");
    const found = call.view.find(ref);
    const page = new Page(headerOf(found, stream ?? "all", call));
    const output = textStreams(found.capture, stream ?? "all");
    if (output === undefined) return page.end("end");
    const text = call.text(found.capture, output);
    const next = (range: string, skip: number): string =>
      `read ${JSON.stringify({ ref: found.capture.id, lines: range, offset: skip || undefined, stream })}`;
    const rest: Rest = { spans: [], offset };
    const left = (): string => next(rest.spans.map(rangeText).join(",") || lines, rest.offset);
    let last: Place | undefined;
    try {
      const count = ranges.some((range) => "last" in range) ? await text.countLines(call) : 0;
      rest.spans = resolveRanges(ranges, () => count);
      last = await fill(page, text, rest, call);
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      return page.end(`time ran out in this large capture; it goes on from where it is with: ${left()}`);
    }
    const { lineCount } = text;
    const total = lineCount === undefined ? "" : `; it has ${lineCount} line${lineCount === 1 ? "" : "s"}`;
    if (rest.spans.length > 0) return page.end(`more follows${total}; next page: ${left()}`);
    if (last === undefined && lineCount)
      throw new OutkeepError("BAD_INPUT", `no such line: capture ${found.capture.id} has ${lineCount}`);
    return page.end(`end${total}${found.capture.state === "running" ? " so far" : ""}`);
  },
});
