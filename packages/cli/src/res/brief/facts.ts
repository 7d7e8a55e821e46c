import { userEnvironment } from "@outkeep/core/exec";
import { quoteWord } from "@outkeep/core/shell-syntax";
import type { Capture, CaptureRecord, OutputName } from "@outkeep/core/store";
import { findProgram, shippedFile } from "@outkeep/core/system";
import type { Facts } from "./brief";

/** The snippet says under which name `res` is typed. A bin that was started by its path may have none on PATH. */
function resCommand(): string {
  const isOnPath = findProgram("res", userEnvironment().PATH) !== undefined;
  return quoteWord(process.env.__OUTKEEP_RES || (isOnPath ? "res" : shippedFile("bin", "res")));
}

export function statusText({ exitCode }: Partial<Pick<CaptureRecord, "exitCode">>): string {
  return `status ${exitCode ?? "unknown"}`;
}

export function factsOf(capture: Capture, output: OutputName): Facts {
  const { record, id } = capture;
  const shortfalls = capture.shortfalls({ output });
  const notes = [
    shortfalls.length > 0 && `the capture is not whole: ${shortfalls.join("; ")}`,
    record.background && "it left a process in the background, whose later output is not saved",
    record.resumed && "it begins at fg",
  ];
  const stream = output === "stdout" ? "" : ` --${output}`;
  return {
    status: statusText(record),
    notes: notes.filter((note) => typeof note === "string"),
    reader: `${resCommand()} ${id}${stream}`,
  };
}
