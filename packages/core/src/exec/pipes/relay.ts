import type { Ending, Recording, StreamName } from "../../store";
import { attempt, childProcesses, isBrokenPipe, systemProgram, uptimeMs } from "../../system";
import { PipeReader, type ReadEnd } from "./pipe-reader";
import { releaseLateWriters } from "./pipes";

/** Passes a chunk on. The chunk is valid until the promise settles. */
export type Show = (stream: StreamName, chunk: Buffer) => Promise<void>;

export interface RelayOptions {
  /** Absent when nothing is to be printed. */
  show?: Show;
  /** Keep reading and saving after the reader of our output has left. */
  drain?: boolean;
  /** Asked after each chunk. No more is read until it settles. */
  room?: () => Promise<void>;
  /** Called when a read has emptied a pipe, or found its end. */
  onDry?: () => void;
}

export interface Relayed extends Pick<Ending, "caveat" | "paged"> {
  /** The command lost a pipe because our own output failed. */
  interrupted: boolean;
  /** A process that outlives the command still has the output open. */
  background: boolean;
  /** Our own output failed for a reason other than a reader that left, such as a full disk. */
  outputError?: unknown;
}

/** How long output may still arrive after the command has ended, as from `cmd > >(filter)`. */
const GRACE_MS = 250;
/** A read that gives this much has found the writer in full flow. */
const FULL_PIPE = 32 * 1024;

/**
 * Gives a pipe to `dd`, so that a process left in the background can print on without holding up the runner.
 * busybox's `cat` would keep our output pipe locked while it waits for a terminal, and we could not exit.
 */
export function handOver(fd: number, target: number | "ignore"): boolean {
  const copier = attempt(() =>
    childProcesses().spawn(systemProgram("dd"), ["bs=65536"], { cwd: "/", env: {}, stdio: [fd, target, "ignore"] }),
  );
  copier?.on("error", () => {}).unref();
  return copier?.pid !== undefined;
}

/** Saves and shows what a command writes to its pipes, until it has ended and they are empty. Closes the pipes. */
export async function relay(
  pipes: readonly (readonly [StreamName, ReadEnd])[],
  ended: Promise<unknown>,
  recording: Pick<Recording, "write">,
  { show, drain, room, onDry }: RelayOptions,
): Promise<Relayed> {
  const result: Relayed = { interrupted: false, background: false };
  // One write at a time, so that two streams reach one terminal in the order they were read.
  let queue: Promise<unknown> = Promise.resolve();

  const copy = async (stream: StreamName, reader: PipeReader): Promise<void> => {
    let isShown = show !== undefined;
    let deadline: number | undefined;
    const onEnd = (): void => {
      deadline = uptimeMs() + GRACE_MS;
      reader.stopWaiting();
    };
    ended.then(onEnd, onEnd);

    const pass = async (chunk: Buffer): Promise<boolean> => {
      recording.write(stream, chunk);
      if (room) await room();
      if (!isShown) return true;
      const written = queue.then(() => show?.(stream, chunk));
      queue = written.catch((error: unknown) => {
        isShown = false;
        if (!isBrokenPipe(error)) result.outputError ??= error;
      });
      await queue;
      return isShown || drain === true;
    };

    // Two reads follow the end however late they come: one for the command's last bytes, one for the end of file.
    for (let readsAfterEnd = 0; ; ) {
      const isLate = deadline !== undefined && ++readsAfterEnd > 1 && uptimeMs() > deadline;
      const chunk = deadline === undefined ? await reader.read() : reader.readNow();
      if (chunk !== undefined && chunk.length < FULL_PIPE) onDry?.();
      if (chunk?.length === 0) return;
      if (chunk !== undefined && !(await pass(chunk))) {
        // Closing the pipe gives the command the SIGPIPE that it would have had.
        result.interrupted ||= deadline === undefined || reader.readNow()?.length !== 0;
        return releaseLateWriters(reader.fd, ended);
      }
      if (isLate) {
        if (handOver(reader.fd, isShown ? (stream === "stdout" ? 1 : 2) : "ignore")) {
          result.background = true;
          return;
        }
        // With no process to be had, closing the pipe would kill its writer. So we stay, and try again later.
        deadline = uptimeMs() + GRACE_MS;
      }
      if (chunk === undefined && readsAfterEnd > 0) await new Promise((resolve) => setTimeout(resolve, 2));
    }
  };

  await Promise.all(
    pipes.map(([stream, end]) => {
      const reader = new PipeReader(end);
      return copy(stream, reader).finally(() => reader.close());
    }),
  );
  return result;
}
