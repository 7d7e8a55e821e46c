import { closeSync } from "node:fs";
import type { Writable } from "node:stream";
import { type Input, isWhole, type Pipe, releaseLateReaders } from "../exec";
import { builtin, OutkeepError, reasonOf } from "../system";

export function checkInput(input: Input | undefined): void {
  if (input !== undefined && !isWhole(input) && typeof input?.pipe !== "function")
    throw new OutkeepError("BAD_INPUT", "input must be a string, bytes or a readable stream");
}

/** Aborts when a stream that feeds a command fails. The command would take that for the end of its input. */
export function watchInput(input: Input | undefined): AbortSignal {
  const controller = new AbortController();
  const fail = (cause: unknown): void =>
    controller.abort(new OutkeepError("BAD_INPUT", `the input failed: ${reasonOf(cause)}`, { cause }));
  if (typeof input === "object" && "errored" in input) {
    if (input.errored) fail(input.errored);
    else input.once("error", fail);
  }
  return controller.signal;
}

/**
 * Our end of a pipe that the command has opened as its stdin. Node's own "pipe" is a socket, on which `cat /dev/stdin`
 * fails. And busybox's `cat` would wait on it with its output pipe locked, so that our next read never returned.
 */
export function writerOf({ read, write }: Pipe, ended: Promise<unknown>): Writable {
  releaseLateReaders(read, ended);
  closeSync(read);
  return new (builtin("node:net").Socket)({ fd: write, readable: false });
}

/** Writes the input until it or the command has ended. The command need not read it all. */
export function feed(input: Input, stdin: Writable, ended: Promise<unknown>): void {
  const stop = (): void => {
    stdin.destroy();
    if (!isWhole(input) && input !== process.stdin) input.destroy();
  };
  ended.then(stop, stop);
  stdin.on("error", () => {});
  // A FIFO's reader sees the end only when the descriptor is closed.
  stdin.on("finish", () => stdin.destroy());
  if (isWhole(input)) stdin.end(input);
  else {
    input.pipe(stdin);
    builtin("node:stream").finished(input, { writable: false }, () => stdin.end());
  }
}
