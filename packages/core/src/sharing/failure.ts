// Nobody watches a push in the background, so its failure is kept until a push succeeds.

import { readFileSync, rmSync } from "node:fs";
import { field, isText, publishFile } from "../store";
import { attempt } from "../system";
import { pushesDir } from "./turn";

export interface PushFailure {
  /** ISO 8601, UTC. */
  time: string;
  reason: string;
}

const failurePath = (dir: string): string => `${pushesDir(dir)}/failure.json`;

export function readFailure(dir: string): PushFailure | undefined {
  const kept = attempt((): unknown => JSON.parse(readFileSync(failurePath(dir), "utf8")));
  const [time, reason] = [field(kept, "time"), field(kept, "reason")];
  return isText(time) && isText(reason) ? { time, reason } : undefined;
}

export function noteFailure(dir: string, reason: string): void {
  const time = new Date().toISOString().replace(/\.\d+/, "");
  attempt(() => publishFile(dir, failurePath(dir), `${JSON.stringify({ time, reason })}\n`));
}

export function clearFailure(dir: string): void {
  attempt(() => rmSync(failurePath(dir), { force: true }));
}

export const RECORD_LOST =
  "the server lacks the last record sent earlier. Unless you deleted it, outkeep push --resend sends all again, each to its own team";
