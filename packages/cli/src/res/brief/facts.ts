import { loadConfig } from "@outkeep/core/config";
import { userEnvironment } from "@outkeep/core/exec";
import { quoteWord } from "@outkeep/core/shell-syntax";
import { type Capture, type CaptureRecord, type OutputName, unsavedSpans } from "@outkeep/core/store";
import { findProgram, shippedFile } from "@outkeep/core/system";
import type { Facts } from "./brief";

/** What to type for `res`. Only some snippets say. Its path serves where the name is not on PATH, or may be taken. */
function resCommand(): string {
  const isUsual = (): boolean =>
    findProgram("res", userEnvironment().PATH) !== undefined && loadConfig().settings.rename.res === undefined;
  return quoteWord(process.env.__OUTKEEP_RES || (isUsual() ? "res" : shippedFile("bin", "res")));
}

export function statusText({ exitCode }: Partial<Pick<CaptureRecord, "exitCode">>): string {
  return `status ${exitCode ?? "unknown"}`;
}

export function factsOf(capture: Capture, output: OutputName): Facts {
  const { record, id } = capture;
  const shortfalls = capture.shortfalls({ output });
  const notWhole = shortfalls.length > 0 ? [`the capture is not whole: ${shortfalls.join("; ")}`] : [];
  const stream = output === "stdout" ? "" : ` --${output}`;
  return {
    status: statusText(record),
    notes: [...notWhole, ...unsavedSpans(record)],
    reader: `${resCommand()} ${id}${stream}`,
  };
}
