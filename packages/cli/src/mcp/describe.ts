import { formatSize } from "@outkeep/core/config";
import { formatAge, isBinary } from "@outkeep/core/history";
import { pathFrom } from "@outkeep/core/provenance";
import { type Capture, endOf, type OutputName, unsavedSpans } from "@outkeep/core/store";
import type { Call } from "./call";
import { clip } from "./page";
import type { Found } from "./view";

/** One masked line: the id, how and when it ended, the size, the folder and the command. */
export function summaryOf({ id, record }: Capture, call: Call, commandBytes = 300): string {
  const { state, exitCode, signal, sizes, cwd, command, start } = record;
  const status = exitCode === null ? "status unknown" : `status ${exitCode}${signal ? ` (${clip(signal, 20)})` : ""}`;
  const ago = (time: number): string => `${formatAge(Date.now() - time)} ago`;
  const ending = state === "running" ? `started ${ago(Date.parse(start))}` : `${status}, ended ${ago(endOf(record))}`;
  const folder = clip(pathFrom(call.mask(call.view.scope.folder), call.mask(cwd)), 150);
  const line =
    command === null ? "(a pipe, whose command is not known)" : `$ ${clip(call.mask(command), commandBytes)}`;
  return `${id}  ${ending}, ${formatSize(sizes.stdout + sizes.stderr)}, in ${folder}  ${line}`;
}

/** The ways in which the output is not all that the command printed, as one masked text. Empty when it is whole. */
export function flawsOf(capture: Capture, output: OutputName, call: Call, bytes = 500): string {
  const flaws = [...capture.shortfalls({ output }), ...unsavedSpans(capture.record)];
  return flaws.length === 0 ? "" : `not whole: ${clip(call.mask(flaws.join("; ")), bytes)}`;
}

/** The streams to read: those asked for, without one that is binary. Undefined when that leaves none. */
export function textStreams(capture: Capture, output: OutputName): OutputName | undefined {
  const asked = output === "all" ? (["stdout", "stderr"] as const) : [output];
  const texts = asked.filter((stream) => !isBinary(capture, stream));
  return texts.length === asked.length ? output : texts.find((stream) => capture.record.sizes[stream] > 0);
}

/** The lines above a capture's text. */
export function headerOf({ capture, notes }: Found, output: OutputName, call: Call): string[] {
  const { merged, tty, argv } = capture.record;
  const streams = textStreams(capture, output);
  const remarks = [
    flawsOf(capture, output, call),
    streams === output
      ? ""
      : streams
        ? `only ${streams} is shown: the other stream is binary`
        : "binary output is not shown",
    output === "stderr" && (merged || tty) ? "its stderr is inside stdout" : "",
    output !== "stdout" && !merged && !tty && argv === undefined
      ? "it came from a pipe, so stderr was saved only if it was piped too"
      : "",
    ...notes.map((note) => clip(call.mask(note), 250)),
  ];
  return [`capture ${summaryOf(capture, call, 500)}`, ...remarks.filter(Boolean).map((remark) => `[${remark}]`)];
}
