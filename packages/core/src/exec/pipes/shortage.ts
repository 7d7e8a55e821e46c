import { closeSync } from "node:fs";
import type { Recording } from "../../store";
import { type ExitStatus, errnoOf } from "../../system";
import type { Pipe } from "./pipes";

/** One try at starting a command. Without a pid it has failed, and `ended` rejects with the reason. */
export interface Attempt {
  pid: number | undefined;
  ended: Promise<ExitStatus>;
}

/** Like a shell, ask again for a process that the system has refused. */
const PAUSES_MS = [10, 50, 250];

/**
 * Starts a command, although the system is short of something. When that is descriptors, the recording and the pipes
 * are given up, since the command comes first. Returns the pipes that it got.
 */
export async function startDespiteShortage<Started extends Attempt>(
  start: (pipes: readonly Pipe[]) => Started,
  offered: readonly Pipe[],
  recording: Recording,
): Promise<{ started: Started; pipes: readonly Pipe[] }> {
  let pipes = offered;
  for (let tries = 0; ; tries++) {
    const started = start(pipes);
    if (started.pid !== undefined) return { started, pipes };
    const error = await started.ended.catch((reason: unknown) => reason);
    const code = errnoOf(error) ?? "";
    if (!/^E(MFILE|NFILE|AGAIN|NOMEM)$/.test(code) || tries === PAUSES_MS.length) return { started, pipes };
    if (code.endsWith("FILE")) {
      for (const fd of pipes.flatMap(({ read, write }) => [read, write])) closeSync(fd);
      pipes = [];
      recording.fail(new Error("too many open files", { cause: error }));
    }
    await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[tries]));
  }
}
