import { existsSync, readFileSync, statSync } from "node:fs";
import { errnoOf, isAlive, OutkeepError, type ProcessMark, reasonOf, writePrivate } from "../system";
import { type Check, field, isCount, isText, isWithin, listOf, optional, orNull } from "./checks";
import { readEnding } from "./inbox-entry";
import { captureDir, publish } from "./layout";
import { withShellNote } from "./shell-note";

export type StreamName = "stdout" | "stderr";
export type CaptureState = "running" | "complete" | "cut" | "interrupted";

/** A capture's `record.json`. docs/store.md describes each field. */
export interface CaptureRecord {
  id: string;
  /** Null for a pipe whose command is not known. */
  command: string | null;
  argv?: string[];
  cwd: string;
  host: string;
  user: string;
  terminal: string;
  /** ISO 8601, UTC. */
  start: string;
  durationMs: number | null;
  /** As a shell shows it, so 128 plus the number after a signal. Null when unknown. */
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  state: CaptureState;
  /** Bytes saved. */
  sizes: Record<StreamName, number>;
  /** While a shell is the recorder, `inbox` names its entry. */
  recorder: ProcessMark & { inbox?: string };
  name?: string;
  /** "next" until the capture ends and the rotation gives it a number. */
  slot?: number | "next";
  /** Bytes left out by the size limit. */
  omitted?: number;
  /** Where in stdout they are missing, when the end was kept too. */
  omittedAt?: number;
  /** stderr is inside stdout. */
  merged?: boolean;
  /** The output came from a terminal of this size. */
  tty?: { columns: number; rows: number };
  /** Secrets replaced before saving. */
  masked?: number;
  /** stdout is the text that a pager was fed, and not what a terminal got. */
  paged?: boolean;
  /** A further way in which the output is not what the command printed, in words. */
  caveat?: string;
  /** The command was stopped, and this is what it printed after `fg`. */
  resumed?: boolean;
  /** A process that the command left running still had the output open. What it printed later is not saved. */
  background?: boolean;
  /** Streams that went straight to these files, and are not in the store. */
  redirected?: Partial<Record<StreamName, string>>;
  /** The status of each stage, for `cmd | catch`. */
  pipeStatus?: number[];
  /** The shell's history did not gain the line, and it was taken to be a repeat of the one before. */
  commandGuessed?: boolean;
}

const STATES: readonly unknown[] = ["running", "complete", "cut", "interrupted"];

const CHECKS: readonly (readonly [string, Check])[] = Object.entries({
  command: orNull(isText),
  argv: optional(listOf(isText)),
  cwd: isText,
  host: isText,
  user: isText,
  terminal: (value: unknown) => isText(value) && /^[\w%-]+$/.test(value),
  start: (value: unknown) => isText(value) && !Number.isNaN(Date.parse(value)),
  durationMs: orNull(isCount),
  exitCode: orNull(isCount),
  signal: orNull(isText),
  state: (value: unknown) => STATES.includes(value),
  sizes: (value: unknown) => isCount(field(value, "stdout")) && isCount(field(value, "stderr")),
  recorder: (value: unknown) =>
    isText(field(value, "host")) &&
    isWithin(1, 2 ** 31 - 1)(field(value, "pid")) &&
    optional(isText)(field(value, "started")) &&
    optional((name) => isText(name) && /^[\w%.-]+$/.test(name))(field(value, "inbox")),
  name: optional((value) => isText(value) && /^[^./\0][^/\0]*$/.test(value)),
  slot: optional((value) => value === "next" || isWithin(1, 9)(value)),
  omitted: optional(isCount),
  omittedAt: optional(isCount),
  masked: optional(isCount),
  caveat: optional(isText),
  pipeStatus: optional(listOf(isCount)),
  tty: optional((value) => ["columns", "rows"].every((key) => isWithin(0, 0xffff)(field(value, key)))),
  redirected: optional((value) => typeof value === "object" && value !== null && Object.values(value).every(isText)),
});

/** When a capture ended, in milliseconds since 1970. */
export function endOf(record: CaptureRecord): number {
  return Date.parse(record.start) + (record.durationMs ?? 0);
}

export function serializeRecord(record: CaptureRecord): string {
  return `${JSON.stringify(record)}\n`;
}

/** A capture that was removed while it ran must not come back as a record alone, so this makes no folder. */
export function replaceRecord(dir: string, record: CaptureRecord): void {
  const file = `${captureDir(dir, record.id)}/record.json`;
  publish(dir, file, (scratch) => writePrivate(scratch, serializeRecord(record)), false);
}

/** Throws an error that names the first bad field. Unknown fields are kept. */
export function parseRecord(text: string, id: string): CaptureRecord {
  const value: unknown = JSON.parse(text);
  const bad = field(value, "id") === id ? CHECKS.find(([key, check]) => !check(field(value, key)))?.[0] : "id";
  if (bad !== undefined) throw new Error(`its "${bad}" is missing or wrong`);
  return value as CaptureRecord;
}

/** The record as it is on disk. */
export function readStoredRecord(dir: string, id: string): CaptureRecord {
  const folder = captureDir(dir, id);
  try {
    return parseRecord(readFileSync(`${folder}/record.json`, "utf8"), id);
  } catch (error) {
    if (errnoOf(error) === "ENOENT" && !existsSync(folder)) {
      throw new OutkeepError("NO_CAPTURE", `no capture has the id ${id}; it may have been removed or pruned`);
    }
    const why = error instanceof SyntaxError ? "it is not JSON" : reasonOf(error);
    throw new OutkeepError("DAMAGED", `the record of capture ${id} is damaged: ${why}; its output is in ${folder}`);
  }
}

/** The record of a capture that has no final one, with what its files show so far. */
function recordSoFar(dir: string, record: CaptureRecord, state: "running" | "interrupted"): CaptureRecord {
  const [stdout, stderr] = ["stdout", "stderr"].map((name) =>
    statSync(`${captureDir(dir, record.id)}/${name}`, { throwIfNoEntry: false }),
  );
  const end = state === "running" ? Date.now() : Math.max(stdout?.mtimeMs ?? 0, stderr?.mtimeMs ?? 0);
  const durationMs = Math.max(Math.round(end - Date.parse(record.start)), 0);
  return { ...record, state, durationMs, sizes: { stdout: stdout?.size ?? 0, stderr: stderr?.size ?? 0 } };
}

/** The stored record, or the interrupted one that a dead recorder could not write. */
export function readSettledRecord(dir: string, id: string): CaptureRecord {
  const first = readStoredRecord(dir, id);
  if (first.state !== "running") return first;
  const isDead = isAlive(first.recorder) === false;
  const ending = first.recorder.inbox === undefined ? undefined : readEnding(dir, first.recorder.inbox);
  if (ending !== undefined) {
    const durationMs = Math.max(ending.endedAt - Date.parse(first.start), 0);
    return { ...recordSoFar(dir, first, "running"), state: ending.state, durationMs };
  }
  if (!isDead) return recordSoFar(dir, first, "running");
  // The recorder may have finished between the read and the check.
  const second = readStoredRecord(dir, id);
  return second.state === "running" ? recordSoFar(dir, second, "interrupted") : second;
}

/** The record as it stands now, with what the shell added after the recorder ended. */
export function readRecord(dir: string, id: string): CaptureRecord {
  return withShellNote(`${captureDir(dir, id)}/shell`, readSettledRecord(dir, id));
}

/** As `readRecord`, but undefined for a capture that is gone or damaged, for walks over many. */
export function tryReadRecord(dir: string, id: string): CaptureRecord | undefined {
  try {
    return readRecord(dir, id);
  } catch (error) {
    if (error instanceof OutkeepError) return undefined;
    throw error;
  }
}
