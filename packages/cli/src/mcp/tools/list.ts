import { readNames } from "@outkeep/core/store";
import * as z from "zod";
import { OutOfTime } from "../call";
import { flawsOf, summaryOf } from "../describe";
import { again, clip, Page } from "../page";
import { defineTool } from "../tool";

export const list = defineTool({
  title: "List saved commands",
  description: `List the captures, which are the saved outputs of the user's commands: those still running, and then the \
newest first. Each line has the number, any @name, the id, the exit status, the age, the size, the folder and the command. \
Numbers move as commands finish, so pass the id to the other tools.`,
  shape: {
    failed: z.boolean().optional().describe("Only commands that failed."),
    command: z.string().max(1000).optional().describe("Only command lines that hold this text."),
    limit: z.number().int().min(1).optional().describe("The most captures on a page. Default: 20."),
    cursor: z.string().max(100).optional().describe("From the last line of the page before."),
  },
  async run({ failed, command, limit = 20, cursor }, call) {
    const { view } = call;
    const { dir, words, caution } = view.scope;
    const header = [`captures ${words}`, ...(caution ? [`[this server was ${caution}]`] : [])];
    const page = new Page(header.map((line) => clip(call.mask(line), 500)));
    const [names, ids] = [[...readNames(dir)], view.idsFrom(cursor)];
    let [shown, number] = [0, view.census.finished.length - ids.length - 1];
    for (const id of ids) {
      number++;
      const more = again("list", { cursor: id });
      try {
        await call.pace();
      } catch (error) {
        if (error instanceof OutOfTime) return page.end(`time ran out; ${more}`);
        throw error;
      }
      const capture = view.get(id);
      if (capture === undefined || (failed && !capture.exitCode)) continue;
      if (command !== undefined && !call.mask(capture.record.command ?? "").includes(command)) continue;
      const own = names.filter(([, holder]) => holder === id).map(([name]) => `@${call.mask(name)}`);
      const refs = clip([number < 0 ? "running" : number, ...own].join(" "), 300);
      const flaws = flawsOf(capture, "all", call, 200);
      if (shown++ === limit || !page.add(`${refs}  ${summaryOf(capture, call)}${flaws && `  [${flaws}]`}\n`)) {
        return page.end(`more follow; ${more}`);
      }
    }
    if (shown > 0) return page.end("end");
    return page.end(ids.length > 0 ? "none fits" : "none: only commands run with catch or in always-on mode are saved");
  },
});
