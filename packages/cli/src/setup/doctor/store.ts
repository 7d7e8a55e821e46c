import { accessSync, constants, existsSync, lstatSync, statfsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { formatSize } from "@outkeep/core/config";
import { quoteWord } from "@outkeep/core/shell-syntax";
import {
  allIds,
  captureDir,
  checkFormat,
  defaultStoreDir,
  publishInbox,
  readStoredRecord,
  storeOwner,
} from "@outkeep/core/store";
import { attempt, errnoOf, isPrivateFolder, reasonOf, runtimePath, userId, userName } from "@outkeep/core/system";
import { type Finding, fault, ok } from "./finding";

const ELSEWHERE = "or set OUTKEEP_DIR to another folder";
const LEAST_ROOM = 1024 * 1024;
const MOST_NAMED = 20;

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

/** What keeps anything from being saved in the store. */
export function checkWritable(dir: string, exists: boolean): Finding[] {
  const folder = nearestExisting(dir);
  const [owner, stat, word] = [storeOwner(dir), statSync(folder), quoteWord(folder)];
  if (!stat.isDirectory()) return [fault(`${folder} is not a folder`, `move it away, ${ELSEWHERE}`)];
  if (exists && owner !== userId()) {
    return [
      fault(`${dir} belongs to another user (uid ${owner})`, `sudo chown -R ${userName()} ${word}, ${ELSEWHERE}`),
    ];
  }
  try {
    accessSync(folder, constants.W_OK | constants.X_OK);
  } catch (error) {
    return [fault(`cannot write: ${reasonOf(error)}`, `chmod u+rwx ${word}, ${ELSEWHERE}`)];
  }
  return [];
}

function checkFolder(dir: string, exists: boolean): Finding[] {
  const faults = checkWritable(dir, exists);
  if (faults.length > 0) return faults;
  const folder = nearestExisting(dir);
  const [stat, word] = [statSync(folder), quoteWord(folder)];
  const space = attempt(() => statfsSync(folder));
  const room = space && space.blocks > 0 ? space.bavail * space.bsize : LEAST_ROOM;
  return [
    ...(exists && stat.mode & 0o077 ? [fault(`other users can enter ${dir}`, `chmod -R go= ${word}`)] : []),
    ...(room < LEAST_ROOM
      ? [fault(`the disk of ${dir} has ${formatSize(room)} free`, `outkeep gc, ${ELSEWHERE}`)]
      : []),
  ];
}

function damageOf(dir: string, id: string): string | undefined {
  try {
    const { state, sizes } = readStoredRecord(dir, id);
    const size = attempt(() => statSync(`${captureDir(dir, id)}/stdout`).size);
    if (size === sizes.stdout || state === "running" || !existsSync(captureDir(dir, id))) return undefined;
    return `the output of capture ${id} is ${size === undefined ? "missing" : `${size} bytes, not ${sizes.stdout}`}`;
  } catch (error) {
    return errnoOf(error) === "NO_CAPTURE" ? undefined : reasonOf(error);
  }
}

function checkCaptures(dir: string): { count: number; faults: Finding[] } {
  const faults = publishInbox(dir).map(({ what }) => fault(`a capture ${what}`, "mend that, then run doctor again"));
  let count = 0;
  for (const id of allIds(dir)) {
    count++;
    const damage = damageOf(dir, id);
    if (damage !== undefined) faults.push(fault(damage, `rm -r ${quoteWord(captureDir(dir, id))}`));
  }
  const more = faults.splice(MOST_NAMED).length;
  if (more > 0) faults.push(fault(`${more} more captures are damaged`, "mend those above, then run doctor again"));
  return { count, faults };
}

function checkRuntimeFolder(): Finding[] {
  const path = runtimePath();
  if (attempt(() => lstatSync(path)) === undefined || isPrivateFolder(path)) return [];
  return [fault(`${path} is not a private folder of yours`, "remove it, or set TMPDIR to another folder")];
}

export function checkStore(): Finding[] {
  const dir = defaultStoreDir();
  let exists: boolean;
  try {
    exists = checkFormat(dir);
  } catch (error) {
    return [fault(reasonOf(error), `mend that, ${ELSEWHERE}`)];
  }
  const { count, faults } = exists ? checkCaptures(dir) : { count: 0, faults: [] };
  const found = [...checkFolder(dir, exists), ...faults, ...checkRuntimeFolder()];
  return found.length > 0 ? found : [ok(`${dir}, ${count} ${count === 1 ? "capture" : "captures"}`)];
}
