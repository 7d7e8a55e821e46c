import { copyFileSync, existsSync, linkSync, readlinkSync, statSync, unlinkSync, utimesSync } from "node:fs";
import {
  attempt,
  errnoOf,
  hostName,
  isAlive,
  listFolder,
  makeFolder,
  reasonOf,
  userName,
  writePrivate,
} from "../system";
import { countUnpruned } from "./auto-prune";
import { clearGap } from "./gaps";
import { idAt } from "./id";
import { byStart, entryFile, entryNames, type InboxEntry, readEnding, readEntry, removeEntry } from "./inbox-entry";
import { closeInbox } from "./inbox-permit";
import { linkedId, setLink, slotPath, takeSlot } from "./labels";
import { captureDir, isOwnStore, prepareStore, publish } from "./layout";
import {
  type CaptureRecord,
  endOf,
  readSettledRecord,
  readStoredRecord,
  replaceRecord,
  serializeRecord,
} from "./record";
import { markRunning, offerNewest, unmarkRunning, withdrawNewest } from "./running";
import { appendHistory, registerTerminal } from "./terminal";

// Makes captures of the inbox's entries. There is no lock: an entry decides its own id and its place in the history,
// so any number of processes may publish it at once, and each step can be repeated after a crash.

/** An entry that is over but could not be published, as on a full disk. */
export interface StuckEntry {
  terminal: string;
  slot: number | undefined;
  /** When it ended, or for one that was killed when it last grew. */
  time: number;
  /** Completes "the last output …". */
  what: string;
}

/** A shell finishes its note within microseconds, unless it is killed. */
const NOTE_PATIENCE_MS = 5000;
const DAY = 86_400_000;

let user: string | undefined;

export function recordOf(dir: string, entry: InboxEntry, id: string): CaptureRecord {
  const { name, terminal, cwd, slot, recorder, startedAt } = entry;
  const ending = readEnding(dir, name);
  user ??= userName();
  return {
    ...{ id, terminal, slot, command: null, cwd, host: recorder.host, user, start: new Date(startedAt).toISOString() },
    durationMs: ending ? Math.max(ending.endedAt - startedAt, 0) : null,
    exitCode: null,
    signal: null,
    state: ending?.state ?? "running",
    sizes: { stdout: ending ? statSync(entryFile(dir, name, "out")).size : 0, stderr: 0 },
    recorder: ending ? recorder : { ...recorder, inbox: name },
  };
}

/** Gives an entry its folder, unless it has one. The files are hard links, so the shell can go on writing them. */
export function admitEntry(dir: string, entry: InboxEntry): CaptureRecord {
  const line = `${dir}/inbox/lines/${entry.key}`;
  // The pid orders the entries that began within one tick of the file system's clock.
  for (let serial = entry.recorder.pid; ; serial++) {
    const id = idAt(entry.startedAt, serial);
    if (!existsSync(captureDir(dir, id))) {
      const record = recordOf(dir, entry, id);
      try {
        publish(dir, captureDir(dir, id), (scratch) => {
          makeFolder(scratch);
          writePrivate(`${scratch}/record.json`, serializeRecord(record));
          if (existsSync(line)) linkSync(line, `${scratch}/shell`);
          linkSync(entryFile(dir, entry.name, "out"), `${scratch}/stdout`);
        });
        if (record.state === "running") markRunning(dir, record);
        return record;
      } catch (error) {
        if (errnoOf(error) !== "ENOTEMPTY" && errnoOf(error) !== "EEXIST") throw error;
      }
    }
    const stored = readStoredRecord(dir, id);
    if (stored.recorder.pid === entry.recorder.pid) return stored;
  }
}

/** The shell has pointed the slot at the inbox, unless it was killed first. A later capture may have taken it since. */
function moveSlot(dir: string, entry: InboxEntry, record: CaptureRecord, slot: number): void {
  const last = slotPath(dir, entry.terminal, "last");
  for (const path of [slotPath(dir, entry.terminal, slot), last]) {
    setLink(dir, path, record.id, () => {
      const target = attempt(() => readlinkSync(path));
      if (target?.includes("/inbox/")) return target.endsWith(`/${entry.name}.out`);
      const holder = linkedId(path);
      return holder === undefined || (attempt(() => endOf(readStoredRecord(dir, holder))) ?? 0) < endOf(record);
    });
  }
  // Entries are published in the order they began, and the rotation goes on from the one that ended last.
  if (linkedId(last) === record.id) takeSlot(dir, entry.terminal, slot);
}

/**
 * Replaces a file with a copy, since tee may outlive its shell and must not add to a capture that has ended. The copy
 * keeps the time: until the record is final, other processes take that for the capture's end.
 */
function freeze(dir: string, file: string): void {
  const { atimeMs, mtimeMs } = statSync(file);
  const copy = (scratch: string): void => {
    copyFileSync(file, scratch);
    utimesSync(scratch, atimeMs / 1000, mtimeMs / 1000);
  };
  publish(dir, file, copy, false);
}

/** Returns the final record, or undefined for an entry that is still running. */
function publishEntry(dir: string, entry: InboxEntry): CaptureRecord | undefined {
  let record = admitEntry(dir, entry);
  const { id, terminal } = record;
  const hasEnding = (): boolean => readEnding(dir, entry.name) !== undefined;
  if (record.state === "running" && !hasEnding() && isAlive(entry.recorder) !== false) return undefined;
  const hasPlace = hasEnding();
  // Another process has published it meanwhile, or Node has taken it over.
  if (!existsSync(entryFile(dir, entry.name, "note"))) return undefined;
  if (record.state !== "complete") {
    const stdout = `${captureDir(dir, id)}/stdout`;
    const before = readSettledRecord(dir, id);
    if (before.state === "interrupted") freeze(dir, stdout);
    record = { ...before, sizes: { stdout: statSync(stdout).size, stderr: 0 }, recorder: entry.recorder };
    replaceRecord(dir, record);
  }
  appendHistory(dir, terminal, id, endOf(record), hasPlace ? entry.key : undefined);
  if (entry.slot !== undefined) moveSlot(dir, entry, record, entry.slot);
  // After a kill, `newest` may name a capture that ended before this one.
  if (!hasPlace) withdrawNewest(dir, terminal);
  removeEntry(dir, entry.name);
  if (existsSync(`${dir}/running/${id}`)) unmarkRunning(dir, id);
  return record;
}

/** Removes what a shell left when it was killed before its note was whole, or a publisher as it removed the entry. */
function sweepLitter(dir: string, name: string): void {
  const written = statSync(entryFile(dir, name, "note"), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isAbandoned = Date.now() - written > NOTE_PATIENCE_MS;
  if (isAbandoned && readEntry(dir, name) === undefined && isOwnStore(dir)) removeEntry(dir, name);
}

/** A line's file keeps its name in the inbox until the prompt hook, which knows no other, has written it. */
export function sweepLines(dir: string): void {
  const waiting = new Set(entryNames(dir).map((name) => name.split(".")[1]));
  for (const key of listFolder(`${dir}/inbox/lines`)) {
    const path = `${dir}/inbox/lines/${key}`;
    attempt(() => {
      const { size, nlink, mtimeMs } = statSync(path);
      const isDone = nlink > 1 && size > 0;
      if (isDone || (!waiting.has(key) && (size > 0 || Date.now() - mtimeMs > DAY))) unlinkSync(path);
    });
  }
}

function afterPublishing(dir: string, records: readonly CaptureRecord[]): void {
  for (const record of records) if (record.slot !== undefined) clearGap(dir, record, endOf(record));
  for (const record of new Map(records.map((each) => [each.terminal, each])).values()) {
    if (record.host === hostName()) registerTerminal(dir, record.terminal);
    clearGap(dir, record, endOf(record));
    if (record.state === "complete") offerNewest(dir, record.terminal, record.id);
  }
  sweepLines(dir);
  // Only a recorder knows the user's limits. So when pruning is due, the next pipe is sent through one.
  const bytes = records.reduce((sum, { sizes }) => sum + sizes.stdout, 0);
  if (countUnpruned(dir, records.length, bytes)) closeInbox(dir);
}

/** Publishes the entries that are over, and makes the others visible as running. It never throws. */
export function publishInbox(dir: string): StuckEntry[] {
  const entries = (attempt(() => entryNames(dir)) ?? [])
    .flatMap((name) => attempt(() => readEntry(dir, name) ?? sweepLitter(dir, name)) ?? [])
    .sort(byStart);
  const published: CaptureRecord[] = [];
  const stuck: StuckEntry[] = [];
  let isPrepared = false;
  for (const entry of entries) {
    try {
      if (!isPrepared) prepareStore(dir);
      isPrepared = true;
      const record = publishEntry(dir, entry);
      if (record !== undefined) published.push(record);
    } catch (error) {
      const [note, out] = [entryFile(dir, entry.name, "note"), entryFile(dir, entry.name, "out")];
      const isOver = readEnding(dir, entry.name) !== undefined || isAlive(entry.recorder) === false;
      if (!existsSync(out)) attempt(() => isPrepared && removeEntry(dir, entry.name));
      else if (isOver && existsSync(note)) {
        const time = readEnding(dir, entry.name)?.endedAt ?? attempt(() => statSync(out).mtimeMs) ?? entry.startedAt;
        stuck.unshift({ ...entry, time, what: `cannot be filed yet: ${reasonOf(error)}; its bytes are in ${out}` });
      }
    }
  }
  if (published.length > 0) attempt(() => afterPublishing(dir, published));
  return stuck;
}
