import { Catalog, explainWith, realPath, statOf } from "@outkeep/core/provenance";
import { isId } from "@outkeep/core/store";
import { OutkeepError } from "@outkeep/core/system";
import * as z from "zod";
import { formatSummary, formatTree } from "../../provenance";
import { CALL_MS, type Call, OutOfTime } from "../call";
import { again, clip, pageOf } from "../page";
import { defineTool, offsetArgument } from "../tool";

/** Each text is masked while it is whole, since the tree shortens paths and escapes line ends. */
function masked<Value>(value: Value, call: Call): Value {
  const texts = ["line", "command", "path", "cwd", "target", "link", "from", "madeAs", "renamedFrom", "ranIn"];
  return JSON.parse(JSON.stringify(value), (key, each: unknown) =>
    typeof each === "string" && texts.includes(key) ? call.mask(each) : each,
  );
}

export const why = defineTool({
  title: "Show how a file was made",
  description: `Show which commands made a file and from which inputs, as a tree, and whether each file has changed since. \
It knows only commands that were run with "outkeep log". Pass the id of such a command to read for its output.`,
  shape: {
    file: z
      .string()
      .min(1)
      .max(4096)
      .describe("A file, relative to the server's folder or absolute. Or a SHA-256, or the id of a logged command."),
    forward: z.boolean().optional().describe("Show what was made from it instead."),
    depth: z.number().int().min(1).max(100).optional().describe("The most commands to follow in a row. Default: 20."),
    offset: offsetArgument("From the last line of the page before."),
  },
  async run({ file, forward, depth = 20, offset = 0 }, call) {
    const { dir, within, folder, words } = call.view.scope;
    const catalog = new Catalog(dir, { within });
    const path = realPath(file);
    if (!catalog.covers(path))
      throw new OutkeepError("BAD_INPUT", `${file} is not ${words}, which is all that this server sees`);
    const view = { cwd: call.mask(folder), all: false };
    const record = isId(file) && !statOf(path) ? catalog.get(file) : undefined;
    const signal = AbortSignal.any([call.signal, AbortSignal.timeout(CALL_MS)]);
    const text = record
      ? formatSummary(masked(record, call), view)
      : formatTree(masked(await explainWith(catalog, file, { forward, depth, signal }), call), view);
    // A file that was not hashed in time would be told as unreadable, or be found by its path alone.
    if (signal.aborted) throw new OutOfTime();
    const header = [
      ...(record ? [] : [`logged commands ${words}, up to ${depth} in a row`]),
      ...[...catalog.problems].slice(0, 3),
    ];
    const next = (at: number): string => `more follows; ${again("why", { offset: at })}`;
    return pageOf(
      header.map((line) => `[${clip(call.mask(line), 400)}]`),
      call.mask(text),
      offset,
      next,
    );
  },
});
