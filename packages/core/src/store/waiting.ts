// The inbox's entries as captures, for a reader that must not change the store and so cannot publish them.

import { existsSync, readFileSync, statSync } from "node:fs";
import { attempt, ifPresent, isAlive } from "../system";
import { cleanBytes } from "../text";
import { Capture, type ReadOptions } from "./capture";
import { idAt } from "./id";
import { recordOf } from "./inbox";
import { byStart, entryFile, entryNames, type InboxEntry, readEntry } from "./inbox-entry";
import { captureDir } from "./layout";
import { type CaptureRecord, readStoredRecord } from "./record";
import { withShellNote } from "./shell-note";

class WaitingCapture extends Capture {
  readonly #file: string;

  constructor(dir: string, record: CaptureRecord, file: string) {
    super(dir, record);
    this.#file = file;
  }

  /** An entry is a pipe of at most 2 MiB. Once its file has gone, another process has published it. */
  override *chunks(options: ReadOptions = {}, buffer?: Buffer): Generator<Buffer> {
    const bytes = ifPresent(() => readFileSync(this.#file));
    const { output, form = "raw" } = options;
    if (bytes === undefined) yield* super.chunks(options, buffer);
    else if (output !== "stderr") yield form === "raw" ? bytes : cleanBytes(bytes, { colors: form === "colors" });
  }
}

/** The id that publishing will give an entry. Undefined when it has its folder already. */
function futureId(dir: string, { startedAt, recorder }: InboxEntry, taken: ReadonlyMap<string, Capture>) {
  for (let serial = recorder.pid; ; serial++) {
    const id = idAt(startedAt, serial);
    if (taken.has(id)) continue;
    if (!existsSync(captureDir(dir, id))) return id;
    if (readStoredRecord(dir, id).recorder.pid === recorder.pid) return undefined;
  }
}

function waitingCapture(dir: string, entry: InboxEntry, id: string): Capture {
  const file = entryFile(dir, entry.name, "out");
  const record = recordOf(dir, entry, id);
  if (record.state === "running") {
    const { size, mtimeMs } = statSync(file);
    record.sizes.stdout = size;
    if (isAlive(entry.recorder) === false) record.state = "interrupted";
    record.durationMs = Math.max(Math.round((record.state === "running" ? Date.now() : mtimeMs) - entry.startedAt), 0);
  }
  return new WaitingCapture(dir, withShellNote(`${dir}/inbox/lines/${entry.key}`, record), file);
}

/** The entries that have no folder yet, by the ids that they will keep. Only `chunks` reads their output in place. */
export function waitingCaptures(dir: string): Map<string, Capture> {
  const found = new Map<string, Capture>();
  const entries = entryNames(dir).flatMap((name) => attempt(() => readEntry(dir, name)) ?? []);
  for (const entry of entries.sort(byStart)) {
    // One that is published meanwhile loses its files, and is then found among the other captures.
    attempt(() => {
      const id = futureId(dir, entry, found);
      if (id !== undefined) found.set(id, waitingCapture(dir, entry, id));
    });
  }
  return found;
}
