import { read } from "node:fs";
import { ignoresHangup } from "@outkeep/core/exec";
import { errnoOf, isBrokenPipe } from "@outkeep/core/system";
import { print } from "../program";
import type { BriefRecording } from "./brief-recording";

/** How long the writer may take over its last words after a signal, which has most likely reached it too. */
const GRACE_MS = 500;
const RETRY_MS = 10;

interface Ended {
  readerLeft: boolean;
  error?: unknown;
  signal?: NodeJS.Signals;
}

function readStdin(buffer: Buffer): Promise<number> {
  return new Promise((resolve, reject) => {
    read(0, buffer, 0, buffer.length, null, (error, count) => {
      if (errnoOf(error) === "EAGAIN") setTimeout(() => resolve(readStdin(buffer)), RETRY_MS);
      else if (error) reject(error);
      else resolve(count);
    });
  });
}

/** `cmd | catch --brief`. Unlike the plain copy it does not block, since a signal must still print the brief. */
export async function briefStdin(recording: BriefRecording): Promise<Ended> {
  let received: NodeJS.Signals | undefined;
  let giveUp = (): void => {};
  let isLate = false;
  const signals: NodeJS.Signals[] = ignoresHangup() ? ["SIGINT", "SIGTERM"] : ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) {
    process.on(signal, () => {
      received ??= signal;
      setTimeout(() => {
        isLate = true;
        giveUp();
      }, GRACE_MS);
    });
  }
  const buffer = Buffer.allocUnsafe(1024 * 1024);
  const next = (): Promise<number> =>
    new Promise((resolve, reject) => {
      giveUp = () => resolve(0);
      readStdin(buffer).then(resolve, reject);
    });
  try {
    for (let count = await next(); count > 0; count = isLate ? 0 : await next()) {
      recording.write("stdout", buffer.subarray(0, count));
      if (recording.mustShow("stdout")) print(buffer.subarray(0, count));
    }
  } catch (error) {
    recording.finish({ interrupted: true });
    return isBrokenPipe(error) ? { readerLeft: true } : { readerLeft: false, error };
  }
  // Ctrl-C ends the writer too, and the end of its output can be seen a turn before the signal.
  for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
  recording.finish({ interrupted: received !== undefined });
  return { readerLeft: false, error: recording.outputError, signal: received };
}
