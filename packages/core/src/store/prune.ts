import { existsSync, lstatSync, rmSync, statSync } from "node:fs";
import type { Settings } from "../config";
import { attempt, fileSafe, hostName, isAlive, isPrivateFolder, listFolder, runtimePath } from "../system";
import { keepExcerpt } from "./excerpt";
import { sweepGaps } from "./gaps";
import { allIds, timeOfId } from "./id";
import { sweepLines } from "./inbox";
import { entryNames } from "./inbox-entry";
import { readNames, readSlots, sweepNames } from "./labels";
import { captureDir, checkFormat, prepareStore, terminalDir } from "./layout";
import { recoverCaptures } from "./lifecycle";
import { endOf, readSettledRecord } from "./record";
import { removeCapture } from "./remove";
import { sweepReusable } from "./reusable";
import { runningIds, terminalOf } from "./running";
import { isTerminalLive, terminalHistory } from "./terminal";

export type Limits = Pick<Settings, "maxAge" | "maxCaptures" | "maxStoreSize">;

export interface PruneResult {
  /** The ids removed, or with `dryRun` those that would be, oldest first. */
  removed: string[];
  removedBytes: number;
  kept: number;
  keptBytes: number;
  /** How many of the kept captures no limit can remove. */
  protected: number;
}

interface Entry {
  id: string;
  bytes: number;
  /** When it last changed. */
  time: number;
  isRunning: boolean;
}

const DAY = 86_400_000;

function describe(dir: string, id: string, maxAge: number): Entry {
  const folder = captureDir(dir, id);
  const stats = listFolder(folder).flatMap((name) => attempt(() => statSync(`${folder}/${name}`)) ?? []);
  const bytes = stats.reduce((sum, stat) => sum + stat.size, 0);
  const record = attempt(() => readSettledRecord(dir, id));
  if (record === undefined) return { id, bytes, time: timeOfId(id), isRunning: false };
  if (record.state !== "running") return { id, bytes, time: endOf(record), isRunning: false };
  // Another host's recorder cannot be asked. It counts as running until it has long been silent.
  const time = Math.max(...stats.map((stat) => stat.mtimeMs));
  return { id, bytes, time, isRunning: isAlive(record.recorder) ?? Date.now() - time < Math.max(maxAge, DAY) };
}

function newestIn(dir: string, terminal: string): string | undefined {
  for (const id of terminalHistory(dir, terminal)) if (existsSync(captureDir(dir, id))) return id;
  return undefined;
}

function protectedIds(dir: string, maxAge: number): Set<string> {
  const ids = new Set(readNames(dir).values());
  for (const terminal of listFolder(`${dir}/terminals`)) {
    if (!isTerminalLive(dir, terminal, maxAge)) continue;
    for (const id of [newestIn(dir, terminal), ...readSlots(dir, terminal).values()]) if (id) ids.add(id);
  }
  return ids;
}

/** Removes what dead processes left in a scratch folder. Its entries are named "HOST.PID.…" or "KIND.PID.…". */
function sweepScratch(folder: string, isOurs: (prefix: string) => boolean, maxAge: number): void {
  for (const name of listFolder(folder)) {
    const [prefix = "", pid = ""] = name.split(".");
    attempt(() => {
      const isLeftOver =
        isOurs(prefix) && /^\d+$/.test(pid)
          ? !isAlive({ host: hostName(), pid: Number(pid) })
          : Date.now() - lstatSync(`${folder}/${name}`).ctimeMs > maxAge;
      if (isLeftOver) rmSync(`${folder}/${name}`, { recursive: true, force: true });
    });
  }
}

function sweep(dir: string, maxAge: number): void {
  sweepScratch(`${dir}/tmp`, (prefix) => prefix === fileSafe(hostName()), DAY);
  if (isPrivateFolder(runtimePath())) sweepScratch(runtimePath(), (prefix) => prefix !== "gap", 30 * DAY);
  sweepNames(dir);
  const busy = new Set(runningIds(dir).map((id) => terminalOf(dir, id)));
  for (const name of entryNames(dir)) busy.add(name.split(".")[0]);
  for (const terminal of listFolder(`${dir}/terminals`)) {
    if (busy.has(terminal) || isTerminalLive(dir, terminal, maxAge) || newestIn(dir, terminal) !== undefined) continue;
    attempt(() => rmSync(terminalDir(dir, terminal), { recursive: true, force: true }));
  }
  sweepGaps(dir);
  sweepLines(dir);
  sweepReusable(dir, DAY);
}

/** Removes the oldest captures until the store is within its limits. It is safe beside writers and other pruners. */
export function pruneStore(dir: string, limits: Limits, dryRun = false): PruneResult {
  const exists = checkFormat(dir);
  if (exists && !dryRun) {
    prepareStore(dir);
    recoverCaptures(dir);
  }
  // The order of these three reads matters: a writer sets its links before it stops being marked as running.
  const entries = Array.from(allIds(dir), (id) => describe(dir, id, limits.maxAge));
  const publishing = new Set(runningIds(dir));
  const safe = protectedIds(dir, limits.maxAge);

  const keptBytes = entries.reduce((sum, entry) => sum + entry.bytes, 0);
  const result: PruneResult = { removed: [], removedBytes: 0, kept: entries.length, keptBytes, protected: 0 };
  for (const { id, bytes, time, isRunning } of entries.reverse().sort((a, b) => a.time - b.time)) {
    const age = Date.now() - time;
    if (isRunning || safe.has(id) || (publishing.has(id) && age < DAY)) result.protected++;
    else if (age > limits.maxAge || result.kept > limits.maxCaptures || result.keptBytes > limits.maxStoreSize) {
      if (!dryRun) attempt(() => keepExcerpt(dir, id));
      if (!dryRun) removeCapture(dir, id);
      result.removed.push(id);
      result.removedBytes += bytes;
      result.kept--;
      result.keptBytes -= bytes;
    }
  }
  if (exists && !dryRun) sweep(dir, limits.maxAge);
  return result;
}
