// One push at a time for each store. The mark is a link whose text names the process, so that it is made whole in one
// step. It cannot go stale, and if two pushes ever do take it together, the server stores each record once.

import { lstatSync, lutimesSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import { attempt, errnoOf, inFolder, isAlive, markProcess } from "../system";

/** Longer than any request may take. A holder on another host, or a stopped one, is passed over after this. */
const LONGEST_SILENCE_MS = 10 * 60_000;

export const pushesDir = (dir: string): string => `${dir}/provenance/pushes`;
const markPath = (dir: string): string => `${pushesDir(dir)}/pusher`;
const ownMark = (): string => JSON.stringify(markProcess());

export function isPushing(dir: string): boolean {
  const path = markPath(dir);
  const isFresh = (): boolean => Math.abs(Date.now() - lstatSync(path).mtimeMs) < LONGEST_SILENCE_MS;
  return attempt(() => isFresh() && isAlive(JSON.parse(readlinkSync(path))) !== false) === true;
}

/** False when another push has the turn. */
export function takeTurn(dir: string): boolean {
  const path = markPath(dir);
  if (lstatSync(path, { throwIfNoEntry: false }) && !isPushing(dir)) rmSync(path, { force: true });
  try {
    inFolder(path, () => symlinkSync(ownMark(), path));
    return true;
  } catch (error) {
    if (errnoOf(error) !== "EEXIST") throw error;
    return false;
  }
}

export function keepTurn(dir: string): void {
  attempt(() => lutimesSync(markPath(dir), new Date(), new Date()));
}

export function endTurn(dir: string): void {
  attempt(() => readlinkSync(markPath(dir)) === ownMark() && rmSync(markPath(dir)));
}
