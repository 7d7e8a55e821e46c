import { compileSearch, type Pattern } from "@outkeep/core/history";
import type { Capture, OutputName } from "@outkeep/core/store";
import { errnoOf, OutkeepError } from "@outkeep/core/system";
import * as z from "zod";
import { blockAt, type Place } from "../blocks";
import { type Call, OutOfTime } from "../call";
import { flawsOf, headerOf, summaryOf, textStreams } from "../describe";
import { Matcher } from "../matches";
import { again, Page } from "../page";
import { defineTool, refArgument, streamArgument } from "../tool";

/** Line 0 stands for the command line. */
const START: Place = { line: 0, column: 0 };

function parseCursor(cursor: string): { id: string; place: Place } {
  const [, id, line, column] = /^(\w+):(\d+):(\d+)$/.exec(cursor) ?? [];
  if (id === undefined) throw new OutkeepError("BAD_INPUT", "cursor: give the one from the last line of a search");
  return { id, place: { line: Number(line), column: Number(column) } };
}

/** One page of a search. It sees only masked text, so that no pattern can tell anything about a secret. */
class Search {
  hits = 0;
  /** The captures of which a part could not be searched. */
  partial = 0;
  isOutOfTime = false;
  hasDoubt = false;

  constructor(
    private readonly page: Page,
    private readonly pattern: Pattern,
    private readonly stream: OutputName,
    private readonly call: Call,
  ) {}

  /** Returns the place to go on from, if the page or the time ends inside this capture. */
  async through(capture: Capture, from: Place, isHeaded: boolean): Promise<Place | undefined> {
    const { page, pattern, stream, call } = this;
    const [output, flaws] = [textStreams(capture, stream), flawsOf(capture, stream, call, 200)];
    if (output !== stream || flaws) this.partial++;
    let hasHeading = isHeaded;
    const add = (row: string): boolean => {
      const heading = hasHeading ? "" : `capture ${summaryOf(capture, call)}${flaws && `  [${flaws}]`}\n`;
      hasHeading = true;
      return page.add(`${heading}${row}\n`) && ++this.hits > 0;
    };
    const first = { line: 1, column: 0 };
    if (from.line === 0 && !isHeaded && capture.record.command !== null) {
      const [match] = new Matcher(pattern, first).push(blockAt(first, `${call.mask(capture.record.command)}\n`));
      if (match && !add(`command: ${match.shown}`)) return from;
    }
    const matcher = new Matcher(pattern, from.line === 0 ? first : from);
    try {
      await call.pace();
      for await (const block of output ? call.text(capture, output).blocks(matcher.from, call) : []) {
        const left = matcher.push(block).find(({ line, shown }) => !add(`${line}: ${shown}`));
        if (left) return { line: left.line, column: 0 };
      }
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      this.isOutOfTime = true;
      return matcher.from;
    } finally {
      this.hasDoubt ||= matcher.hasDoubt;
    }
    return undefined;
  }
}

export const search = defineTool({
  title: "Search saved output",
  description: `Find lines in one capture, or in the output and command lines of all captures, the newest first. \
Each hit has its line number: pass that and the capture's id to read for the lines around it. \
It searches the masked text, so a secret is never found.`,
  shape: {
    pattern: z.string().min(1).max(1000).describe("The text to find, within one line."),
    regex: z.boolean().optional().describe("Read the pattern as an extended regular expression."),
    ignoreCase: z.boolean().optional(),
    ref: refArgument('Search only this capture: an id, "@name" or a number ("0" is the newest).'),
    stream: streamArgument,
    cursor: z.string().max(100).optional().describe("From the last line of the page before."),
  },
  async run({ pattern, regex, ignoreCase, ref, stream = "all", cursor }, call) {
    const compiled = compileSearch(pattern, { regex, ignoreCase });
    const resumed = cursor === undefined ? undefined : parseCursor(cursor);
    // The cursor's id is the capture that `ref` meant, even if its number has moved since.
    const only = ref === undefined ? undefined : call.view.find(resumed?.id ?? ref);
    const page = new Page(only && headerOf(only, stream, call));
    const search = new Search(page, compiled, stream, call);
    const caveats = (): string =>
      (only || search.partial === 0
        ? ""
        : `; ${search.partial} of the captures searched are binary, not whole or still running`) +
      (search.hasDoubt ? "; in a very long line, a match of over 2,048 characters may have been missed" : "");
    for (const id of only ? [only.capture.id] : call.view.idsFrom(resumed?.id)) {
      const capture = call.view.get(id);
      const from = id === resumed?.id ? resumed.place : START;
      const stop = await (capture && search.through(capture, from, only !== undefined))?.catch((error: unknown) => {
        // It was removed or pruned since it was listed.
        if (only || errnoOf(error) !== "NO_CAPTURE") throw error;
      });
      if (!stop) continue;
      const more = again("search", { cursor: `${id}:${stop.line}:${stop.column}` });
      return page.end(`${search.isOutOfTime ? "time ran out before the end" : "more follow"}${caveats()}; ${more}`);
    }
    return page.end(`${search.hits > 0 ? "end" : resumed ? "no further match" : "no match"}${caveats()}`);
  },
});
