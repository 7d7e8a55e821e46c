import { LogFile, noteReuse, type RecordingOptions, type StreamName } from "../../store";
import { isBrokenPipe, statusOfSignal } from "../../system";
import type { RelayOptions } from "../pipes/relay";
import type { RunResult } from "../pipes/run";
import type { Hit } from "./decide";

/** Does what a run of the command would, with the output of an earlier one. */
export async function replay(
  { record, reader }: Hit,
  saving: RecordingOptions & { dir: string },
  { show, drain }: Pick<RelayOptions, "show" | "drain">,
): Promise<RunResult> {
  noteReuse(saving.dir, record, saving);
  const result: RunResult = { exitCode: 0, signal: null, interrupted: false, background: false, record };
  const log = saving.log === undefined ? undefined : new LogFile(saving.log, saving.warn);
  log?.begin(record.command ?? "");
  const lost = new Set<StreamName>();
  try {
    for (const chunk of show || log ? reader.chunks() : []) {
      const { stream } = reader;
      log?.write(chunk);
      if (lost.has(stream)) continue;
      await show?.(stream, chunk).catch((error: unknown) => {
        lost.add(stream);
        if (!isBrokenPipe(error)) result.outputError ??= error;
      });
      if (lost.size > 0 && !drain) return { ...result, ...statusOfSignal("SIGPIPE"), interrupted: true };
    }
    return result;
  } finally {
    reader.close();
    log?.close();
  }
}
