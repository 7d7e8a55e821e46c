import type { Readable } from "node:stream";
import { OutkeepError, reasonOf } from "../system";

/** Aborts when a stream that feeds a command fails. The command would take that for the end of its input. */
export function watchInput(input: string | Uint8Array | Readable | undefined): AbortSignal {
  const controller = new AbortController();
  const fail = (cause: unknown): void =>
    controller.abort(new OutkeepError("BAD_INPUT", `the input failed: ${reasonOf(cause)}`, { cause }));
  if (typeof input === "object" && "errored" in input) {
    if (input.errored) fail(input.errored);
    else input.once("error", fail);
  }
  return controller.signal;
}
