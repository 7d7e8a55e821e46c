import { syncWithProxy } from "@outkeep/core/always-on";
import { userEnvironment } from "@outkeep/core/exec";
import { loadLibrary } from "@outkeep/core/system";
import { parseLineRanges, toSafeJson } from "@outkeep/core/text";
import { atMostOne, type Exit, isTerminal, parseOptions, print, type Usage, UsageError, warn } from "../program";
import { printBrief, printBriefOnSignal } from "./brief/print";
import { captureFor } from "./find";
import { hintAt, warnIfOvertaken } from "./hints";
import type * as Actions from "./lazy";
import { isLink, showLink } from "./link";
import { readOptionsOf, warnOfShortfalls } from "./read";
import { type Selection, selectedChunks } from "./select";

export const usage = {
  name: "res",
  summary: "print saved output again, with no rerun",
  synopsis: ["res [options] [REF]", "res [options] LINK"],
  operands: "ref",
  options: {
    stderr: { help: "print stderr instead of stdout" },
    all: { help: "print both, as they arrived" },
    lines: { value: "RANGE", help: "print only these lines: 3, 2-5, 2-, last, -20 (the last 20), or 1-3,9,-5" },
    null: { short: "0", help: "with --lines, a line ends with NUL, as find -print0 writes it" },
    brief: { help: "print at most 8,000 bytes of both streams: the start, the errors and the end" },
    plain: { help: "print clean text: no colours, and progress bars in their final state" },
    raw: { help: "print the saved bytes, also for a capture from a terminal" },
    follow: { short: "f", help: "follow the newest running capture, of any terminal, to its end" },
    copy: { help: "put it on the clipboard" },
    edit: { help: "open a copy in $VISUAL or $EDITOR" },
    path: { help: "print the name of a file that holds the output" },
    status: { help: 'print the command\'s exit status, or "unknown"' },
    json: { help: "print the record" },
    "allow-http": { help: "with a LINK, accept plain HTTP to another machine" },
  },
  notes: [
    "REF: 0 is this terminal's newest capture (the default), and 1, 2, … are the ones before it;",
    "@1 to @9 are the slots of t; @NAME is a name; or an id from outkeep list.",
    "LINK is one from outkeep share. It prints as clean text, and with --raw in its colours.",
    "Exit code: 0 whole, 1 no such capture, 2 bad usage, 3 printed, but cut, interrupted or masked.",
  ].join("\n"),
  examples: [
    "res | grep x",
    "res --all | grep error",
    "diff <(res 1) <(res)",
    'vim "$(res --lines 3)"',
    "res --all @build | less",
    "res --follow",
  ],
} as const satisfies Usage;

async function handOver(action: "copy" | "edit", chunks: AsyncIterable<Buffer>, name: string): Promise<void> {
  const actions = loadLibrary<typeof Actions>("res");
  const note = await actions[action](chunks, userEnvironment(), name);
  if (note !== undefined) warn(note);
}

export async function run(args: string[]): Promise<Exit> {
  syncWithProxy();
  const { values, operands } = parseOptions(usage, args);
  if (operands.length > 1) throw new UsageError(`one REF at a time, but ${operands[1]} follows ${operands[0]}`);
  atMostOne(values, ["stderr", "all"]);
  atMostOne(values, ["plain", "raw"]);
  atMostOne(values, ["path", "status", "json", "lines"]);
  atMostOne(values, ["path", "status", "json", "copy", "edit"]);
  for (const other of ["raw", "lines", "path", "status", "json", "copy", "edit"]) atMostOne(values, ["brief", other]);
  atMostOne(values, ["null", "plain"]);
  if (values.null && values.lines === undefined) throw new UsageError("-0 goes with --lines");
  const lines = values.lines === undefined ? undefined : parseLineRanges(values.lines);
  const action = values.copy ? "copy" : values.edit && "edit";
  if (operands[0] !== undefined && isLink(operands[0])) {
    return showLink(operands[0], values, lines, async (chunks) => {
      if (action) await handOver(action, chunks, "share");
      else for await (const chunk of chunks) print(chunk);
    });
  }
  const capture = captureFor(operands[0], values.follow);
  const selection: Selection = { ...readOptionsOf(values), follow: values.follow, lines };
  // Clean text has no NULs.
  if (values.null) Object.assign(selection, { lineEnd: 0, form: "raw" });

  const briefed = values.stderr ? "stderr" : "all";
  if (values.follow && values.brief) printBriefOnSignal(capture, briefed);
  if (values.follow && (values.status || values.json || values.path || values.brief))
    for await (const _ of capture.follow());
  if (values.status || values.json) {
    print(`${values.json ? toSafeJson(capture.record) : (capture.exitCode ?? "unknown")}\n`);
    return 0;
  }
  const isLast = !values.follow && /^0?$/.test(operands[0] ?? "");
  if (values.brief) {
    const isOvertaken = isLast && warnIfOvertaken(capture);
    const code = printBrief(capture, briefed);
    return isOvertaken ? 3 : code;
  }
  if (values.path) print(`${await capture.path(selection)}\n`);
  else if (action) await handOver(action, selectedChunks(capture, selection), capture.id);
  else {
    // Raw bytes could move the cursor, or ask the terminal questions. Only a live view needs them.
    if (capture.record.tty && isTerminal(1)) selection.form ??= values.follow && !lines ? "raw" : "colors";
    for await (const chunk of selectedChunks(capture, selection)) print(chunk);
  }
  if (isTerminal(2)) hintAt(capture, selection, isLast);
  const code = warnOfShortfalls(capture, selection);
  return isLast && warnIfOvertaken(capture) ? 3 : code;
}
