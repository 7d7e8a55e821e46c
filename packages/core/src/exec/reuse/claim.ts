import { lstatSync, readFileSync, statSync, unlinkSync, utimesSync } from "node:fs";
import { publishFile } from "../../store";
import {
  attempt,
  errnoOf,
  isAlive,
  markProcess,
  type ProcessMark,
  processStat,
  uptimeMs,
  withProcesses,
  writePrivate,
} from "../../system";

// A claim says "I am running this command", so that others wait for the output. It is a file, ENTRY.0, which is made
// exclusively, and it counts only while its holder shows signs of life. One that does not is never taken over, which
// two might do at once. It is passed by, and the next claim is ENTRY.1.

export interface Claim {
  /** The key's entry in the store's index. */
  entry: string;
  level: number;
  token: string;
}

interface Holder {
  token: string;
  /** Absent while the claim passes from one process to another. */
  process?: ProcessMark;
  /** The command runs in this process, or below it. */
  command?: number;
}

export const HEARTBEAT_MS = 500;
const LONGEST_SILENCE_MS = 5000;

const pathOf = ({ entry, level }: Omit<Claim, "token">): string => `${entry}.${level}`;

const holderAt = (path: string): Holder | undefined => attempt(() => JSON.parse(readFileSync(path, "utf8")));

const isHeld = (claim: Claim): boolean => holderAt(pathOf(claim))?.token === claim.token;

/** Names another holder. */
export function passClaim(dir: string, claim: Claim, holder: Omit<Holder, "token">): void {
  const text = JSON.stringify({ token: claim.token, ...holder });
  if (isHeld(claim)) attempt(() => publishFile(dir, pathOf(claim), text));
}

export function renewClaim(claim: Claim): void {
  attempt(() => utimesSync(pathOf(claim), new Date(), new Date()));
}

/** Also removes the claims that this one passed by. */
export function releaseClaim(claim: Claim): void {
  if (!isHeld(claim)) return;
  for (let level = 0; level <= claim.level; level++) attempt(() => unlinkSync(pathOf({ ...claim, level })));
}

function ancestors(): Promise<number[]> {
  return new Promise((resolve) =>
    withProcesses((all) => {
      const parents = new Map(all.map(({ pid, parent }) => [pid, parent]));
      const found = new Set([process.ppid]);
      for (const pid of found) found.add(parents.get(pid) ?? pid);
      resolve([...found]);
    }),
  );
}

/** One caller's tries for the claim on a key. */
export class Claimant {
  readonly #entry: string;
  /** For each claim, its last heartbeat and when that was first seen. */
  readonly #heard = new Map<string, { beat: number; at: number }>();
  #ancestors: Promise<number[]> | undefined;

  constructor(entry: string) {
    this.#entry = entry;
  }

  #isLive(path: string, { process: mark }: Partial<Holder>): boolean {
    const isRunning = mark && attempt(() => isAlive(mark));
    if (isRunning === false || (isRunning && processStat(mark?.pid ?? 0)?.stopped)) return false;
    const beat = attempt(() => statSync(path).mtimeMs) ?? 0;
    const heard = this.#heard.get(path);
    if (heard?.beat !== beat) this.#heard.set(path, { beat, at: uptimeMs() });
    // The first measure needs no wait. The second holds when the clock has been set back.
    const silence = Math.max(Date.now() - beat, heard?.beat === beat ? uptimeMs() - heard.at : 0);
    return silence < LONGEST_SILENCE_MS;
  }

  /** Gives the claim, or who has it. Throws when the store takes no claim. */
  take(): Claim | { rival: Partial<Holder> } {
    const token = Math.random().toString(36).slice(2);
    for (let level = 0; ; level++) {
      const path = pathOf({ entry: this.#entry, level });
      try {
        writePrivate(path, JSON.stringify({ token, process: markProcess(), command: process.pid }), "wx");
        return { entry: this.#entry, level, token };
      } catch (error) {
        if (errnoOf(error) !== "EEXIST") {
          // On a full disk the file is made, and stays empty.
          attempt(() => unlinkSync(path));
          throw error;
        }
      }
      const rival = holderAt(path) ?? {};
      if (this.#isLive(path, rival)) return { rival };
      // It has just been released, so its level is free again.
      if (lstatSync(path, { throwIfNoEntry: false }) === undefined) level--;
    }
  }

  /** True when the rival's command has started this process, and so cannot end before it. */
  async isInside({ command }: Partial<Holder>): Promise<boolean> {
    this.#ancestors ??= ancestors();
    return command !== undefined && (await this.#ancestors).includes(command);
  }
}
