import type { RunResult, Show } from "@outkeep/core/exec";
import {
  Capture,
  type CaptureRecord,
  captureDir,
  type Ending,
  OutputReader,
  Recording,
  type RecordingOptions,
  type StreamName,
} from "@outkeep/core/store";
import { attempt, isBrokenPipe } from "@outkeep/core/system";
import { countLines } from "@outkeep/core/text";
import { bytesWarned, print } from "../program";
import { factsOf, newBrief, statusText } from "../res";
import type { Job } from "./job";

/**
 * For --brief: saves the output, and prints its brief at the end. The brief is made as the output comes, so it also
 * covers what is past the size limit. Output that cannot be saved is printed whole instead.
 */
export class BriefRecording extends Recording {
  /** Why the brief could not be printed. */
  outputError: unknown;
  readonly #brief: ReturnType<typeof newBrief>;
  readonly #wasSaved: Partial<Record<StreamName, boolean>> = {};
  #savedBytes = 0;
  /** Some of the output is neither in the store nor printed. */
  #hasLost = false;

  constructor(options: RecordingOptions) {
    super(options);
    this.#brief = newBrief(options.tty);
  }

  /** Whether the latest chunk of this stream must be printed, since it was not saved. */
  mustShow(stream: StreamName): boolean {
    return this.failure !== undefined && !this.#wasSaved[stream];
  }

  override write(stream: StreamName, chunk: Uint8Array): void {
    super.write(stream, chunk);
    this.#wasSaved[stream] = this.failure === undefined;
    if (this.failure === undefined) this.#savedBytes += chunk.length;
    if (this.failure === undefined || this.#hasLost)
      this.#brief.push(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
  }

  /** Prints what was saved so far, before it is removed. A write that failed may have left a part of its chunk. */
  override discard(): void {
    const { dir, id } = this;
    if (id !== undefined) {
      let left = this.#savedBytes;
      const reader = attempt(() => new OutputReader(captureDir(dir, id), "all"));
      attempt(() => {
        for (const chunk of reader?.chunks() ?? []) {
          this.#print(chunk.subarray(0, left));
          left = Math.max(left - chunk.length, 0);
        }
      });
      reader?.close();
      this.#hasLost = left > 0;
    }
    super.discard();
  }

  override finish(ending: Ending = {}): CaptureRecord | undefined {
    const record = super.finish(ending);
    if (record !== undefined) {
      const capture = new Capture(this.dir, record);
      const facts = factsOf(capture, "all");
      if (record.omitted) {
        facts.savedLines = attempt(() => countLines(capture.chunks({ output: "all", form: "plain" })));
        facts.notes.push(`only lines up to ${facts.savedLines ?? 0} can be read again`);
      }
      this.#print(this.#brief.end(facts, bytesWarned()));
    } else if (this.#hasLost) {
      const notes = ["the output was not saved, and this is all that is left of its start"];
      this.#print(this.#brief.end({ status: statusText(ending), notes }, bytesWarned()));
    }
    return record;
  }

  #print(bytes: Buffer): void {
    try {
      print(bytes);
    } catch (error) {
      if (!isBrokenPipe(error)) this.outputError ??= error;
    }
  }
}

export function recordingFor(job: Job, options: RecordingOptions): Recording {
  return job.brief ? new BriefRecording(options) : new Recording(options);
}

/** With --brief, only what could not be saved is shown as it comes. Like the brief, it all goes to stdout. */
export function showFor(recording: Recording | undefined, show: Show): Show {
  if (!(recording instanceof BriefRecording)) return show;
  return async (stream, chunk) => (recording.mustShow(stream) ? show("stdout", chunk) : undefined);
}

/** A brief that could not be printed is a write error of the run. */
export function withBriefError(result: RunResult, recording: Recording | undefined): RunResult {
  const outputError = recording instanceof BriefRecording ? recording.outputError : undefined;
  return outputError === undefined ? result : { ...result, outputError };
}
