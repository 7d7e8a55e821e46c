import { existsSync, statSync } from "node:fs";
import { formatSize } from "../config";
import type { OutputName } from "./output";
import type { CaptureRecord, StreamName } from "./record";

/** Each way in which a capture's output is not what the command printed. Empty when it is whole. */
export function shortfalls(folder: string, record: CaptureRecord, output: OutputName = "stdout"): string[] {
  const { state, signal, omitted, omittedAt, masked, caveat } = record;
  const found: string[] = [];
  if (state === "running") found.push("it is still running");
  if (state === "interrupted") found.push(signal ? `it was interrupted by ${signal}` : "it was interrupted");
  if (omitted) {
    const where = omittedAt === undefined ? "the last" : `its start and end are kept, and after byte ${omittedAt}`;
    found.push(`it was cut by the size limit: ${where} ${formatSize(omitted)} is missing`);
  }
  if (caveat !== undefined) found.push(caveat);
  if (masked) found.push(masked === 1 ? "1 secret is masked" : `${masked} secrets are masked`);
  const streams: StreamName[] = output === "all" ? ["stdout", "stderr"] : [output];
  for (const stream of streams) {
    const target = record.redirected?.[stream];
    if (target !== undefined) found.push(`its ${stream} went to ${target} and is not in the store`);
    const size = statSync(`${folder}/${stream}`, { throwIfNoEntry: false })?.size ?? 0;
    // A capture that is removed while it is being read still comes out whole.
    if (state !== "running" && size !== record.sizes[stream] && existsSync(folder)) {
      found.push(`its ${stream} has changed since it was saved, from ${record.sizes[stream]} to ${size} bytes`);
    }
  }
  return found;
}

/** What the command printed before or after the time of its capture. `res` tells of these, and still exits with 0. */
export function unsavedSpans({ background, resumed }: CaptureRecord): string[] {
  return [
    ...(background ? ["it left a process in the background, whose later output is not saved"] : []),
    ...(resumed ? ["it begins at fg, and what came before is an earlier capture"] : []),
  ];
}
