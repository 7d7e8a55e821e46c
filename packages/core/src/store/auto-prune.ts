import { closeSync, existsSync, fstatSync, statSync, utimesSync } from "node:fs";
import { SETTINGS } from "../config";
import { childProcesses, openPrivate, shippedFile, writeAll, writePrivate } from "../system";
import type { Limits } from "./prune";

const INTERVAL_MS = 3_600_000;
const FULL_TALLY = 1000;

/** Adds to the tally, in which FULL_TALLY bytes stand for a tenth of the count or size limit. */
function tally(dir: string, limits: Omit<Limits, "maxAge">, bytes: number, count = 1): number {
  const share = Math.max(count / limits.maxCaptures, bytes / limits.maxStoreSize);
  const fd = openPrivate(`${dir}/tally`, "a");
  try {
    // Rounded by chance, so that the sum stays right when one capture is worth less than a byte.
    writeAll(fd, ".".repeat(Math.min(Math.floor(share * 10 * FULL_TALLY + Math.random()), FULL_TALLY)));
    return fstatSync(fd).size;
  } finally {
    closeSync(fd);
  }
}

function sincePruned(dir: string): number {
  return Math.abs(Date.now() - (statSync(`${dir}/pruned`, { throwIfNoEntry: false })?.mtimeMs ?? 0));
}

/** Notes captures that were saved under unknown limits, as if under the default ones. Returns whether a pruner is due. */
export function countUnpruned(dir: string, count: number, bytes: number): boolean {
  const limits = { maxCaptures: SETTINGS.maxCaptures.fallback, maxStoreSize: SETTINGS.maxStoreSize.fallback };
  return tally(dir, limits, bytes, count) >= FULL_TALLY || sincePruned(dir) >= INTERVAL_MS;
}

/** Notes a new capture, and starts a pruner when one is due. The pruner is a process of its own that nobody waits for. */
export function pruneWhenDue(dir: string, { maxAge, maxCaptures, maxStoreSize }: Limits, bytes: number): void {
  const limits: Limits = { maxAge, maxCaptures, maxStoreSize };
  const stamp = `${dir}/pruned`;
  const waited = sincePruned(dir);
  if (tally(dir, limits, bytes) < FULL_TALLY && waited < Math.min(INTERVAL_MS, Math.max(maxAge, 1000))) return;
  writePrivate(`${dir}/tally`, "");
  writePrivate(stamp, "");
  utimesSync(stamp, new Date(), new Date());
  const pruner = shippedFile("pruner.cjs");
  // It is absent when the library has been bundled into another program, which then calls `prune()` itself.
  if (!existsSync(pruner)) return;
  const env = { TMPDIR: process.env.TMPDIR, ELECTRON_RUN_AS_NODE: "1" };
  childProcesses()
    .spawn(process.execPath, [pruner, dir, JSON.stringify(limits)], { cwd: "/", detached: true, env, stdio: "ignore" })
    .on("error", () => {})
    .unref();
}
