import { appendFileSync } from "node:fs";
import { copyAndRecord } from "@outkeep/core/exec";
import {
  captureDir,
  currentTerminal,
  openInbox,
  type Recording,
  removeEntry,
  tryReadRecord,
} from "@outkeep/core/store";
import { attempt, statusOfSignal } from "@outkeep/core/system";
import { type Exit, warn } from "../program";
import { BriefRecording, recordingFor } from "./brief-recording";
import { briefStdin } from "./brief-stdin";
import type { Job } from "./job";
import { announcer } from "./long-jobs/notify";

/** What the shell says of a pipe that it began to save itself (hooks/shell/sh/inbox.sh). */
interface HandOver {
  entry: string;
  /** dd left no counts, or tee no status, so bytes may be missing. */
  mayHaveLost: boolean;
  /** Writing to stdout failed, and the user has been told. */
  isUnshown: boolean;
  /** Writing to the inbox failed. */
  isUnsaved: boolean;
}

const NEVER_OPEN = 2 ** 31 - 1;

function takeHandOver(): HandOver | undefined {
  const [entry, ...facts] = process.env.__OUTKEEP_INBOX?.split(" ") ?? [];
  delete process.env.__OUTKEEP_INBOX;
  const has = (fact: string): boolean => facts.includes(fact);
  return entry ? { entry, mayHaveLost: has("lost"), isUnshown: has("unshown"), isUnsaved: has("unsaved") } : undefined;
}

/** The shell cannot pass on why its write failed, but another write most likely fails in the same way. */
function whyUnsaved({ dir, id }: Recording): unknown {
  try {
    if (id !== undefined) appendFileSync(`${captureDir(dir, id)}/stdout`, Buffer.alloc(64 * 1024));
    return new Error("a write to the store failed");
  } catch (error) {
    return error;
  }
}

function checkHandOver(recording: Recording, { entry, isUnsaved, mayHaveLost }: HandOver): void {
  if (isUnsaved) recording.fail(whyUnsaved(recording));
  else if (mayHaveLost) recording.fail(new Error("dd and tee, which copied its start, did not report how they ended"));
  if (recording.id === undefined) attempt(() => removeEntry(recording.dir, entry));
}

/** `cmd | catch`: passes stdin on and saves it. It ends as tee does. */
export async function saveStdin(job: Job): Promise<Exit> {
  const { save, quiet, drain } = job;
  const handOver = takeHandOver();
  const announce = announcer(job);
  const terminal = currentTerminal();
  // A shell with a prompt hook numbers its lines.
  const hasHook = process.env.OUTKEEP_TERMINAL === terminal;
  const shellLine = (hasHook && process.env.__OUTKEEP_LINE) || undefined;
  const recording = recordingFor(job, { ...save, terminal, shellLine, inboxEntry: handOver?.entry, warn });
  if (handOver) checkHandOver(recording, handOver);
  // Node has put /dev/null in the place of a closed stdout. A write to this number fails as tee's would.
  const stdout = process.env.__OUTKEEP_CLOSED?.includes("1") ? NEVER_OPEN : 1;
  const { readerLeft, error, signal } =
    recording instanceof BriefRecording
      ? await briefStdin(recording)
      : { ...copyAndRecord(0, quiet || handOver?.isUnshown ? undefined : stdout, recording, drain), signal: undefined };
  if (recording.id !== undefined) openInbox(recording.dir, recording.config);
  const record = job.notify?.length && recording.id ? tryReadRecord(recording.dir, recording.id) : undefined;
  await announce({ exitCode: null, signal: null, record });
  if (signal !== undefined) return statusOfSignal(signal);
  if (error !== undefined) throw error;
  if (handOver?.isUnshown) return 1;
  return readerLeft ? statusOfSignal("SIGPIPE") : 0;
}
