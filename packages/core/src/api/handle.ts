import { constants } from "node:os";
import type { Readable } from "node:stream";
import type { ReadOptions } from "../store";
import { builtin, OutkeepError, quoted } from "../system";
import { Cleaner } from "../text";
import type { Control } from "./control";
import { LiveOutput } from "./live-output";
import type { Run } from "./result";

/** A running command. Awaiting it gives its `Run`. */
export interface CaptureHandle extends Promise<Run> {
  /** The capture's id. Undefined once it is known that nothing is saved, and with `ttl` until it is known whose. */
  readonly id: string | undefined;
  /** Undefined when the command could not be started, and with `tty` or `ttl` until it has been. */
  readonly pid: number | undefined;
  /** Sends a signal, by default SIGTERM, which SIGKILL follows after 5 seconds. False when the command has ended. */
  kill(signal?: NodeJS.Signals | number): boolean;
  /** Each line from the first, without its LF or CRLF, as the command prints it. */
  lines(options?: ReadOptions): AsyncGenerator<string>;
  /** The output from its start, as the command prints it. */
  stream(options?: ReadOptions): Readable;
}

/** What a call tells its handle as it goes on. */
export interface Progress {
  live: LiveOutput;
  /** The id that the capture is going to have. */
  id?: string;
  control?: Control;
}

function signalName(signal: unknown): NodeJS.Signals {
  const found = Object.entries(constants.signals).find((nameAndNumber) => nameAndNumber.some((it) => it === signal));
  if (found === undefined) throw new OutkeepError("BAD_INPUT", `${quoted(signal)} is not a signal such as "SIGTERM"`);
  return found[0] as NodeJS.Signals;
}

async function* read(live: LiveOutput, { output = "stdout", form }: ReadOptions = {}): AsyncGenerator<Buffer> {
  for (const [name, value, known] of [
    ["output", output, ["stdout", "stderr", "all"]],
    ["form", form ?? "raw", ["raw", "plain", "colors"]],
  ] as const) {
    if (!known.some((choice) => choice === value))
      throw new OutkeepError("BAD_INPUT", `${name} ${quoted(value)} is not one of ${known.join(", ")}`);
  }
  let cleaner: Cleaner | undefined;
  let failure: { error: unknown } | undefined;
  try {
    for await (const chunk of live.chunks(output)) {
      const isRaw = form === undefined ? live.terminal === undefined : form === "raw";
      if (!isRaw) cleaner ??= new Cleaner({ ...live.terminal, colors: form === "colors" });
      if (cleaner === undefined) yield chunk;
      else yield* chunk.length === 0 ? [cleaner.flush()] : cleaner.pieces(chunk);
    }
  } catch (error) {
    failure = { error };
  }
  if (cleaner) yield cleaner.end();
  if (failure) throw failure.error;
}

async function* copies(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) if (chunk.length > 0) yield Buffer.from(chunk);
}

async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const decoder = new (builtin("node:string_decoder").StringDecoder)();
  let unfinished = "";
  try {
    for await (const chunk of chunks) {
      const [first = "", ...others] = decoder.write(chunk).split("\n");
      const lines = [unfinished + first, ...others];
      unfinished = lines.pop() ?? "";
      for (const line of lines) yield line.replace(/\r$/, "");
    }
  } catch (error) {
    // A failed command's last line is whole. One that ends where output is missing is not.
    if (unfinished !== "" && error instanceof OutkeepError && error.code === "COMMAND_FAILED") yield unfinished;
    throw error;
  }
  unfinished += decoder.end();
  if (unfinished !== "") yield unfinished;
}

/** Makes the call, and returns its promise with the handle's members on it. */
export function handleOf(call: (progress: Progress) => Promise<Run>): CaptureHandle {
  const progress: Progress = { live: new LiveOutput() };
  const { live } = progress;
  const result: Promise<Run> = call(progress).then(
    (run) => {
      live.end();
      return run;
    },
    (error: unknown) => {
      // A reader is going to throw it. With none, it is an unhandled rejection like any other.
      if (live.hasReaders) result.catch(() => {});
      live.end(error);
      throw error;
    },
  );
  const members: Omit<CaptureHandle, keyof Promise<Run>> = {
    get id() {
      return live.recording ? live.recording.id : (live.reused?.id ?? progress.id);
    },
    get pid() {
      return progress.control?.pid;
    },
    kill(signal = "SIGTERM") {
      const name = signalName(signal);
      return progress.control?.kill(name) ?? false;
    },
    lines: (options) => linesOf(read(live, options)),
    stream: (options) => builtin("node:stream").Readable.from(copies(read(live, options)), { objectMode: false }),
  };
  return Object.defineProperties(result, Object.getOwnPropertyDescriptors(members)) as CaptureHandle;
}
