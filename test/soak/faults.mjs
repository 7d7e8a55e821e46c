import { spawnSync } from "node:child_process";
import { mkdirSync, statfsSync, writeFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";

const DISK_BYTES = 64 * 2 ** 20;

const sh = (line, disk) => spawnSync("sh", ["-c", line, "sh", disk], { timeout: 60_000 }).status === 0;

/** Mounts a small disk in memory. Throws rather than leave a real disk there to be filled. */
export function mountDisk(disk) {
  mkdirSync(disk, { recursive: true });
  const isMounted = sh(`mount -t tmpfs -o size=${DISK_BYTES} none "$1"`, disk);
  const { blocks, bsize } = statfsSync(disk);
  if (!isMounted || blocks * bsize !== DISK_BYTES) throw new Error(`cannot mount a tmpfs on ${disk}`);
}

/** How to start each fault, and how to end it. */
const FAULTS = {
  full: [`head -c ${DISK_BYTES} /dev/zero >"$1/filler"; :`, 'rm "$1/filler"'],
  // The kernel refuses this while a file is open for writing.
  readOnly: [
    'for n in $(seq 50); do mount -o remount,ro "$1" && exit; sleep 0.02; done; exit 1',
    'mount -o remount,rw "$1"',
  ],
  // It strikes in the middle of a capture too. The second pass finds what was renamed during the first.
  noPermission: ['chmod -R u-w "$1/store"; :', 'chmod -R u+w "$1/store"; chmod -R u+w "$1/store"'],
};

/**
 * Puts the disk through each fault in turn, and calls `onEveryKind` once each has struck. Returns the function that
 * ends this and counts them.
 */
export function injectFaults(disk, isBoundByModes, random, onEveryKind) {
  const kinds = Object.keys(FAULTS).filter((kind) => isBoundByModes || kind !== "noPermission");
  const counts = Object.fromEntries(kinds.map((kind) => [kind, 0]));
  // For the workload: the time at which the last fault ended, or nothing during one.
  const calmSince = `${disk}/../calm-since`;
  let isStopped = false;
  const loop = (async () => {
    for (let turn = 0; !isStopped; turn++) {
      const kind = kinds[turn % kinds.length];
      await pause(300 + random(2000));
      writeFileSync(calmSince, "");
      if (sh(FAULTS[kind][0], disk)) counts[kind]++;
      await pause(random(900));
      sh(FAULTS[kind][1], disk);
      writeFileSync(calmSince, String(Date.now()));
      if (!isStopped && !Object.values(counts).includes(0)) onEveryKind();
    }
  })();
  return async () => {
    isStopped = true;
    await loop;
    return counts;
  };
}
