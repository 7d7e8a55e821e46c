import { existsSync, readFileSync, realpathSync, statSync, unlinkSync } from "node:fs";
import { attempt, decodeBytes, ifPresent, listFolder, type ProcessMark } from "../system";

// The inbox is where a shell saves a small pipe without Node (hooks/shell/sh/inbox.sh). An entry is a few files named
// TERMINAL.KEY.*, and docs/store.md has their format. This file reads them, and inbox.ts makes captures of them.

export interface InboxEntry {
  /** TERMINAL.KEY */
  name: string;
  terminal: string;
  /** The shell's pid and start, which no other process has. */
  key: string;
  recorder: ProcessMark;
  cwd: string;
  slot: number | undefined;
  startedAt: number;
}

export interface InboxEnding {
  state: "complete" | "interrupted";
  endedAt: number;
}

const FILE = /^([\w%-]+\.\d+-\w+-\d+)\.(?:note|out|log|end)$/;
const NOTE = /^pipe\n([^\n]*)\n(\d*)\n([1-9]?)\n(.*)\n\.\n$/s;

/** The note is first: once it has gone, the others are litter. */
const PARTS = ["note", "out", "log", "end"] as const;

export function entryFile(dir: string, name: string, part: (typeof PARTS)[number]): string {
  return `${dir}/inbox/${name}.${part}`;
}

/** The name of every entry that has any file. */
export function entryNames(dir: string): string[] {
  const files = existsSync(`${dir}/inbox`) ? listFolder(`${dir}/inbox`) : [];
  return [...new Set(files.flatMap((file) => FILE.exec(file)?.[1] ?? []))];
}

/** Undefined when the note has gone, or is not yet whole. */
export function readEntry(dir: string, name: string): InboxEntry | undefined {
  const file = entryFile(dir, name, "note");
  const note = NOTE.exec(ifPresent(() => decodeBytes(readFileSync(file))) ?? "");
  // A shell may have no clock, so the files' own times are used.
  const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (note === null || written === undefined) return undefined;
  const [, host = "", namespace, slot, cwd = ""] = note;
  const [terminal = "", key = ""] = name.split(".");
  const [pid, ...started] = key.split("-");
  return {
    name,
    terminal,
    key,
    recorder: { host, pid: Number(pid), started: started.join("-"), namespace: namespace || undefined },
    cwd: attempt(() => realpathSync.native(cwd)) ?? cwd,
    slot: slot ? Number(slot) : undefined,
    startedAt: Math.floor(written),
  };
}

/** The order in which entries are published. */
export function byStart(a: InboxEntry, b: InboxEntry): number {
  return a.startedAt - b.startedAt || a.recorder.pid - b.recorder.pid;
}

/** Undefined while the shell is at work, and when it was killed. */
export function readEnding(dir: string, name: string): InboxEnding | undefined {
  const file = entryFile(dir, name, "end");
  const state = attempt(() => readFileSync(file, "latin1").trim());
  const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const isEnding = (state === "complete" || state === "interrupted") && written !== undefined;
  return isEnding ? { state, endedAt: Math.floor(written) } : undefined;
}

export function removeEntry(dir: string, name: string): void {
  for (const part of PARTS) ifPresent(() => unlinkSync(entryFile(dir, name, part)));
}
