import { closeSync, fstatSync } from "node:fs";
import type { Writable } from "node:stream";
import { sayThroughProxy } from "@outkeep/core/always-on";
import { attempt, builtin, encodeBytes, writeAll } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";

// The bins write to descriptors directly. process.stdout is slow to set up, and makes a shared pipe non-blocking.

let program = "outkeep";
let warned = 0;

export function setProgramName(name: string): void {
  program = name;
}

export function programName(): string {
  return program;
}

/** Writes to stdout. When the reader has left it throws, and `runProgram` ends quietly. */
export function print(data: string | Uint8Array): void {
  writeAll(1, typeof data === "string" ? encodeBytes(data) : data);
}

/** One line on stderr, under the program's name. */
export function warn(message: string): void {
  const line = `${program}: ${escapeControls(message)}`;
  warned += Buffer.byteLength(line) + 1;
  if (!sayThroughProxy(line)) attempt(() => writeAll(2, `${line}\n`));
}

/** How much `warn` has written, for output that has a limit in all. */
export function bytesWarned(): number {
  return warned;
}

export function isTerminal(fd: number): boolean {
  const isDevice = attempt(() => fstatSync(fd).isCharacterDevice()) === true;
  // node:tty brings node:net with it, so it is loaded only when the answer may be yes.
  return isDevice && builtin("node:tty").isatty(fd);
}

/**
 * Closing any socket makes Node open `process.stderr`, and that turns a pipe non-blocking for every program that
 * shares it. So on a pipe it becomes a stream that writes as `warn` does.
 */
export function keepStderrBlocking(): void {
  const original = Object.getOwnPropertyDescriptor(process, "stderr")?.get;
  let stream: Writable | undefined;
  const write = (chunk: Buffer, _encoding: string, done: () => void): void => {
    attempt(() => writeAll(2, chunk));
    done();
  };
  const get = (): Writable | undefined => {
    stream ??= isTerminal(2) ? original?.call(process) : new (builtin("node:stream").Writable)({ write });
    return stream;
  };
  Object.defineProperty(process, "stderr", { get });
}

/** At exit Node puts the terminal back as it found it, which would take raw mode from a pager in the same pipeline. */
export function closeStandardStreams(): void {
  for (const fd of [0, 1, 2]) attempt(() => closeSync(fd));
}
