import type { Recording } from "../../store";
import { isBrokenPipe, readSome, writeAll } from "../../system";

export interface Copied {
  /** The reader left, and the input was not read to its end. */
  readerLeft: boolean;
  error?: unknown;
}

/**
 * Copies one descriptor to another and saves the bytes. It blocks, which is twice as fast as streams, and leaves
 * signals their default action: a killed recorder's capture is recovered as interrupted.
 */
export function copyAndRecord(from: number, to: number | undefined, recording: Recording, drain = false): Copied {
  const buffer = Buffer.allocUnsafe(1024 * 1024);
  const result: Copied = { readerLeft: false };
  let target = to;
  let hasEnded = false;
  try {
    // As tee does, go on after a failed write for as long as the bytes are saved.
    while (!result.readerLeft && (result.error === undefined || drain || recording.takesMore)) {
      const chunk = buffer.subarray(0, readSome(from, buffer));
      hasEnded = chunk.length === 0;
      if (hasEnded) break;
      recording.write("stdout", chunk);
      try {
        if (target !== undefined) writeAll(target, chunk);
      } catch (error) {
        target = undefined;
        if (isBrokenPipe(error)) result.readerLeft = !drain;
        else result.error = error;
      }
    }
  } catch (error) {
    result.error = error;
  }
  recording.finish({ interrupted: !hasEnded });
  return result;
}
