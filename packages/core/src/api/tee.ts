import { Transform, type TransformCallback } from "node:stream";
import { Capture, Recording } from "../store";
import { checkKinds } from "../system";
import { recordingOptions, SAVE_KINDS, type SaveOptions } from "./options";

export interface TeeOptions extends SaveOptions {
  /** What the record gives as the command line. */
  command?: string;
}

/** Passes bytes on unchanged and saves them. A failure to save is a warning, never a stream error. */
export class Tee extends Transform {
  /** Undefined when nothing is being saved. */
  readonly id: string | undefined;
  /** Settles when the stream has ended or been destroyed. Undefined when the output was not saved. */
  readonly saved: Promise<Capture | undefined>;
  readonly #recording: Recording;
  #settle: ((capture: Capture | undefined) => void) | undefined;

  constructor(options: TeeOptions = {}) {
    super();
    checkKinds(options, { ...SAVE_KINDS, command: "string" });
    this.#recording = new Recording({ ...recordingOptions(options), command: options.command });
    this.id = this.#recording.id;
    this.saved = new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  #finish(interrupted: boolean): void {
    if (this.#settle === undefined) return;
    const record = this.#recording.finish({ interrupted });
    this.#settle(record && new Capture(this.#recording.dir, record));
    this.#settle = undefined;
  }

  override _transform(chunk: Buffer, _encoding: BufferEncoding, done: TransformCallback): void {
    this.#recording.write("stdout", chunk);
    done(null, chunk);
  }

  override _flush(done: TransformCallback): void {
    this.#finish(false);
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#finish(true);
    done(error);
  }
}

export function tee(options?: TeeOptions): Tee {
  return new Tee(options);
}
