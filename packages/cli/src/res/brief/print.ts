import type { Capture, OutputName } from "@outkeep/core/store";
import { attempt, loadLibrary, statusOfSignal } from "@outkeep/core/system";
import type { CleanOptions } from "@outkeep/core/text";
import { bytesWarned, exit, print } from "../../program";
import type { Brief } from "./brief";
import { factsOf } from "./facts";
import type * as Library from "./lazy";

/** In each read, the last screenful of lines takes the cleaner's slow path. */
const READ = 4 * 1024 * 1024;

export function newBrief(tty?: CleanOptions): Brief {
  return new (loadLibrary<typeof Library>("brief").Brief)(tty);
}

/** Returns the exit code of `res`. */
export function printBrief(capture: Capture, output: OutputName): number {
  const brief = newBrief(capture.record.tty);
  for (const chunk of capture.chunks({ output, form: "raw" }, Buffer.allocUnsafe(READ))) brief.push(chunk);
  print(brief.end(factsOf(capture, output), bytesWarned()));
  return capture.shortfalls({ output }).length > 0 ? 3 : 0;
}

/** For a wait on a running capture: whoever gives up on it gets the brief of what there is. */
export function printBriefOnSignal(capture: Capture, output: OutputName): void {
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => {
      attempt(() => printBrief(capture, output));
      exit(statusOfSignal(signal));
    });
  }
}
