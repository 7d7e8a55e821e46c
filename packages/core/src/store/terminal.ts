import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import {
  attempt,
  childProcesses,
  fileSafe,
  hostName,
  ifPresent,
  isAlive,
  markProcess,
  type ProcessMark,
  processStat,
  systemProgram,
  withFile,
  writePrivate,
} from "../system";
import { isId, timeOfId } from "./id";
import { publishFile, terminalDir } from "./layout";

const UNOWNED_LIFE_MS = 86_400_000;

/** Where there is no /proc: the oldest process on our terminal stands for the session. */
function sessionFromPs(pid: number): string | undefined {
  const ps = (...args: string[]): string =>
    childProcesses().execFileSync(systemProgram("ps"), args, { encoding: "utf8", env: { LC_ALL: "C", TZ: "UTC" } });
  if (!attempt(() => withFile("/dev/tty", "r", () => true))) return undefined;
  const terminal = ps("-o", "tty=", "-p", String(pid)).trim();
  const rows = Array.from(
    ps("-t", terminal, "-o", "pid=", "-o", "ppid=", "-o", "lstart=").matchAll(/^ *(\d+) +(\d+)(.*)/gm),
    ([, own, parent, started]) => ({ pid: Number(own), parent: Number(parent), time: Date.parse(`${started} UTC`) }),
  );
  // The times are whole seconds, within which the pids may have wrapped around. But no child is older than its parent.
  const [oldest] = rows
    .filter(({ parent }) => !rows.some((row) => row.pid === parent))
    .sort((a, b) => a.time - b.time || a.pid - b.pid);
  return oldest && `p${oldest.pid}-${oldest.time}`;
}

function session(): string | undefined {
  const self = processStat(process.pid);
  if (self === undefined) return attempt(() => sessionFromPs(process.pid));
  // The leader's start time keeps a reused pid from inheriting an old terminal's captures.
  return self.hasTerminal ? `p${self.session}-${processStat(self.session)?.started ?? "ended"}` : undefined;
}

/** A terminal's name as a folder name. A very long one is replaced by its start and a checksum. */
export function terminalKey(name: string): string {
  const key = /^[\w%-]+$/.test(name) ? name : fileSafe(name);
  if (key.length <= 120) return key;
  const sum = Array.from(key).reduce((total, char) => (total * 131 + char.charCodeAt(0)) % 2 ** 45, 0);
  return `${key.slice(0, 100)}-${sum.toString(36)}`;
}

export function currentTerminal(env: NodeJS.ProcessEnv = process.env): string {
  return terminalKey(env.OUTKEEP_TERMINAL || `${session() ?? "none"}-${hostName()}`);
}

/** A terminal named "p123-…" lives as long as process 123. */
export function ownerPid(terminal: string): number | undefined {
  const pid = /^p(\d{1,9})-/.exec(terminal)?.[1];
  return pid === undefined ? undefined : Number(pid);
}

export function registerTerminal(dir: string, terminal: string): void {
  const pid = ownerPid(terminal);
  const file = `${terminalDir(dir, terminal)}/owner.json`;
  if (pid !== undefined && !existsSync(file)) publishFile(dir, file, `${JSON.stringify(markProcess(pid))}\n`);
}

/** Where its owner cannot be asked, a terminal counts as live for a time after its last capture. */
export function isTerminalLive(dir: string, terminal: string, otherHostLifeMs: number): boolean {
  const folder = terminalDir(dir, terminal);
  const owner = attempt((): ProcessMark => JSON.parse(readFileSync(`${folder}/owner.json`, "utf8")));
  const used = attempt(() => statSync(`${folder}/history`).mtimeMs) ?? attempt(() => statSync(folder).mtimeMs) ?? 0;
  const life = owner ? Math.max(otherHostLifeMs, UNOWNED_LIFE_MS) : UNOWNED_LIFE_MS;
  return attempt(() => owner && isAlive(owner)) ?? Date.now() - used < life;
}

/** A capture that is published after its recorder has died, perhaps when later ones have finished. */
export interface LateEntry {
  id: string;
  end: number;
}

/** `end` marks a late entry. With `key`, it belongs where a shell has written the line "+KEY". */
export function appendHistory(dir: string, terminal: string, id: string, end?: number, key?: string): void {
  const line = [id, end, key].filter((word) => word !== undefined).join(" ");
  // The newline comes first, so that a line torn by a full disk does not spoil the next one.
  writePrivate(`${terminalDir(dir, terminal)}/history`, `\n${line}`, "a");
}

/** An earlier capture has been given again. The line "=TIME" after it says when. */
export function appendReuse(dir: string, terminal: string, id: string): void {
  appendHistory(dir, terminal, `${id}\n=${Date.now()}`);
}

/** When the last line of a terminal's history is a reuse, the time of that. */
export function lastReuse(dir: string, terminal: string): number | undefined {
  const [last] = linesBackwards(`${terminalDir(dir, terminal)}/history`);
  return last?.startsWith("=") ? Number(last.slice(1)) : undefined;
}

function* linesBackwards(file: string): Generator<string> {
  const fd = ifPresent(() => openSync(file, "r"));
  if (fd === undefined) return;
  try {
    const block = Buffer.allocUnsafe(4096);
    let partial = "";
    for (let end = fstatSync(fd).size; end > 0; end -= block.length) {
      const start = Math.max(end - block.length, 0);
      const lines = (block.toString("latin1", 0, readSync(fd, block, 0, end - start, start)) + partial).split("\n");
      partial = start > 0 ? (lines.shift() ?? "").slice(0, 64) : "";
      yield* lines.reverse();
    }
  } finally {
    closeSync(fd);
  }
}

/** Holds each late entry back behind the captures that started after it ended, or until its own place. */
function* inOrder(lines: Iterable<string>, unlisted: readonly LateEntry[]): Generator<string> {
  let held = [...unlisted];
  const placed = new Map<string, string>();
  const release = (since: number): string[] => {
    const due = held.filter(({ end }) => end >= since).sort((a, b) => b.end - a.end);
    held = held.filter(({ end }) => end < since);
    return due.map(({ id }) => id);
  };
  for (const line of lines) {
    const [first = "", end, key] = line.split(" ");
    const id = placed.get(first) ?? first;
    if (!isId(id)) continue;
    if (key !== undefined) placed.set(`+${key}`, id);
    else if (end === undefined) yield* [...release(timeOfId(id)), id];
    else held.push({ id, end: Number(end) || 0 });
  }
  yield* release(0);
}

/** The ids that finished in a terminal, the last first. Some may have been removed since. */
export function* terminalHistory(
  dir: string,
  terminal: string,
  unlisted: readonly LateEntry[] = [],
): Generator<string> {
  const seen = new Set<string>();
  for (const id of inOrder(linesBackwards(`${terminalDir(dir, terminal)}/history`), unlisted)) {
    // Two processes may both recover the same interrupted capture.
    if (!seen.has(id)) yield id;
    seen.add(id);
  }
}
