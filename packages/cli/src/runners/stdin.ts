import { copyAndRecord } from "@outkeep/core/exec";
import { currentTerminal, Recording, tryReadRecord } from "@outkeep/core/store";
import { statusOfSignal } from "@outkeep/core/system";
import { type Exit, warn } from "../program";
import type { Job } from "./job";
import { announcer } from "./long-jobs/notify";

/** `cmd | catch`: passes stdin on and saves it. It ends as tee does. */
export async function saveStdin(job: Job): Promise<Exit> {
  const { save, quiet, drain } = job;
  const announce = announcer(job);
  const terminal = currentTerminal();
  // A shell with a prompt hook numbers its lines.
  const shellLine = process.env.__OUTKEEP_LINE || undefined;
  const hasHook = process.env.OUTKEEP_TERMINAL === terminal;
  const recording = new Recording({ ...save, terminal, shellLine: hasHook ? shellLine : undefined, warn });
  const { readerLeft, error } = copyAndRecord(0, quiet ? undefined : 1, recording, drain);
  const record = job.notify?.length && recording.id ? tryReadRecord(recording.dir, recording.id) : undefined;
  await announce({ exitCode: null, signal: null, record });
  if (error !== undefined) throw error;
  return readerLeft ? statusOfSignal("SIGPIPE") : 0;
}
