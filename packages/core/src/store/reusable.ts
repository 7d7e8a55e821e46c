import { existsSync, readFileSync, statSync, unlinkSync } from "node:fs";
import { attempt, listFolder, writePrivate } from "../system";
import { field, isText } from "./checks";
import { dropLink, linkedId, setLink } from "./labels";
import { captureDir, publish } from "./layout";
import { type CaptureRecord, endOf, readStoredRecord } from "./record";

// The index of the captures that --ttl may reuse. `reuse/CHECKSUM` links to the latest one for a key, and that
// capture's `reuse` file holds the key itself. So a look-up reads no folder, and two keys cannot be mistaken.

interface Seal {
  key: string;
  /** The state of the output's files when the capture ended. */
  files: string;
  /** The steady clock at that moment. */
  steadyMs: number;
}

export interface Reusable {
  record: CaptureRecord;
  /** Milliseconds since it ended. */
  age: number;
}

/** FNV-1a, since loading node:crypto would add a tenth to the time of a look-up. */
export function entryPath(dir: string, key: string): string {
  let sum = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(key)) sum = BigInt.asUintN(64, (sum ^ BigInt(byte)) * 0x100000001b3n);
  return `${dir}/reuse/${sum.toString(36)}`;
}

/** It counts from the boot, and cannot be set. */
const steadyMs = (): number => Number(process.hrtime.bigint() / 1_000_000n);

/** No edit can keep a file's change time. A reader may add an empty stderr, which changes nothing. */
function filesOf(folder: string): string {
  const stats = ["stdout", "stderr", "order"].map((name) => statSync(`${folder}/${name}`, { throwIfNoEntry: false }));
  return stats.map((stat) => (stat?.size ? `${stat.size}@${stat.ctimeMs}` : "0")).join(" ");
}

function readSeal(folder: string): Seal | undefined {
  const seal: unknown = attempt(() => JSON.parse(readFileSync(`${folder}/reuse`, "utf8")));
  return isText(field(seal, "key")) && typeof field(seal, "steadyMs") === "number" ? (seal as Seal) : undefined;
}

function isWholeSuccess(folder: string, record: CaptureRecord): boolean {
  const { state, exitCode, masked, caveat, paged, background, redirected, sizes } = record;
  const isAltered = masked || caveat || paged || background || redirected;
  const sizeOf = (name: string): number => statSync(`${folder}/${name}`, { throwIfNoEntry: false })?.size ?? 0;
  const isAllThere = sizeOf("stdout") === sizes.stdout && sizeOf("stderr") === sizes.stderr;
  return state === "complete" && exitCode === 0 && !isAltered && isAllThere;
}

/** The latest capture for a key, unless anything about it is in doubt. */
export function findReusable(dir: string, key: string): Reusable | undefined {
  return attempt(() => {
    const id = linkedId(entryPath(dir, key));
    if (id === undefined) return undefined;
    const [folder, record] = [captureDir(dir, id), readStoredRecord(dir, id)];
    const seal = readSeal(folder);
    if (seal?.key !== key || seal.files !== filesOf(folder) || !isWholeSuccess(folder, record)) return undefined;
    // The wall clock may have been set back. The steady one stands still in sleep, and starts again at a boot.
    const age = Date.now() - endOf(record);
    return age < 0 ? undefined : { record, age: Math.max(age, steadyMs() - seal.steadyMs) };
  });
}

/** Makes a finished capture the one for its key, if it is whole and succeeded. */
export function offerForReuse(dir: string, key: string, record: CaptureRecord): void {
  const folder = captureDir(dir, record.id);
  if (!isWholeSuccess(folder, record)) return;
  const seal: Seal = { key, files: filesOf(folder), steadyMs: steadyMs() };
  publish(dir, `${folder}/reuse`, (scratch) => writePrivate(scratch, `${JSON.stringify(seal)}\n`), false);
  // A run that began later has seen the later state of things, even if it ended first.
  setLink(dir, entryPath(dir, key), record.id, () => (findReusable(dir, key)?.record.start ?? "") <= record.start);
}

/** Call before a capture is removed. */
export function withdrawFromReuse(dir: string, id: string): void {
  const folder = captureDir(dir, id);
  // It is seldom there, and the error would cost more than the look.
  const seal = existsSync(`${folder}/reuse`) ? readSeal(folder) : undefined;
  if (seal !== undefined) dropLink(entryPath(dir, seal.key), id);
}

/** Removes the entries whose captures have gone, and the claims (exec/reuse/claim.ts) that killed processes left. */
export function sweepReusable(dir: string, claimLifeMs: number): void {
  for (const path of listFolder(`${dir}/reuse`).map((name) => `${dir}/reuse/${name}`)) {
    const id = linkedId(path);
    if (id === undefined) attempt(() => Date.now() - statSync(path).mtimeMs > claimLifeMs && unlinkSync(path));
    else if (!existsSync(captureDir(dir, id))) dropLink(path, id);
  }
}
