import { captureDir, entryPath, findReusable, OutputReader, prepareStore, type Reusable } from "../../store";
import { attempt, reasonOf } from "../../system";
import { type Claim, Claimant, releaseClaim } from "./claim";
import { describeFiles, keyOf, realFolder, type Subject } from "./key";
import type { Policy } from "./policy";
import { watchIdle } from "./stdin";
import { type Ticket, Turn } from "./turn";

/** An earlier run that answers this one. Its files are open, so pruning cannot take them away. */
export interface Hit extends Reusable {
  reader: OutputReader;
}

export interface Verdict {
  hit?: Hit;
  /** With a hit: it is stale, and this caller is to refresh it. Without one: for the run. */
  turn?: Turn;
  /** Why the command is to run as it would without a ttl. */
  obstacle?: string;
}

/** Told before each nap while another caller runs the command. It returns false to give up, with an empty verdict. */
export type OnWait = (pid: number | undefined) => boolean;

const POLL_MS = 20;
/** When this many runs have ended with nothing to reuse, the callers that are left stop queueing. */
const MOST_RIVALS = 2;
const NAMES_DESCRIPTOR = /\/(?:dev|proc\/self)\/fd\/(?![012]\b)\d+/;

function findHit({ dir, key }: Ticket, { ttl, refresh }: Policy): Hit | undefined {
  const found = refresh ? undefined : findReusable(dir, key);
  if (found === undefined || found.age >= ttl) return undefined;
  return attempt(() => ({ ...found, reader: new OutputReader(captureDir(dir, found.record.id), "all") }));
}

function claimRefresh(ticket: Ticket, { record }: Hit): Turn | undefined {
  const claim = attempt(() => new Claimant(entryPath(ticket.dir, ticket.key)).take());
  if (claim === undefined || "rival" in claim) return undefined;
  // A refresh may have ended since the look-up.
  if (findReusable(ticket.dir, ticket.key)?.record.id === record.id) return new Turn({ ...ticket, claim });
  releaseClaim(claim);
  return undefined;
}

function ticketFor(dir: string, subject: Subject, { keyFiles }: Policy): Ticket {
  const { obstacle } = subject.stdin;
  if (obstacle !== undefined) throw new Error(obstacle);
  // Each <(…) has the same name, whatever comes through it.
  const descriptor = NAMES_DESCRIPTOR.exec(subject.argv.join(" "))?.[0];
  if (descriptor !== undefined) throw new Error(`what ${descriptor} holds is not part of the key`);
  prepareStore(dir);
  const cwd = realFolder(subject.cwd);
  const files = describeFiles(keyFiles, cwd, dir);
  return { dir, key: keyOf({ ...subject, cwd }, files), cwd, keyFiles, files };
}

/** Finds an earlier run, or waits for one that is under way, or says that it is this caller's turn. It never rejects. */
export async function decide(dir: string, subject: Subject, policy: Policy, onWait: OnWait): Promise<Verdict> {
  try {
    const ticket = ticketFor(dir, subject, policy);
    const claimant = new Claimant(entryPath(dir, ticket.key));
    const rivals = new Set<string>();
    const toRun = (claim?: Claim): Verdict => ({
      turn: new Turn({ ...ticket, claim, idle: watchIdle(subject.stdin) }),
    });
    for (let claim: Claim | undefined; ; ) {
      const hit = findHit(ticket, policy);
      if (hit !== undefined && claim !== undefined) releaseClaim(claim);
      if (hit !== undefined)
        return { hit, turn: hit.age >= (policy.stale ?? policy.ttl) ? claimRefresh(ticket, hit) : undefined };
      if (claim !== undefined) return toRun(claim);
      const taken = claimant.take();
      if (!("rival" in taken)) {
        // One more look follows, since the last holder may have ended just before this.
        claim = taken;
        continue;
      }
      const { rival } = taken;
      if (rival.token !== undefined) rivals.add(rival.token);
      const isInVain = policy.refresh || policy.ttl === 0 || rivals.size > MOST_RIVALS;
      if (isInVain || (await claimant.isInside(rival))) return toRun();
      if (!onWait(rival.process?.pid)) return {};
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  } catch (error) {
    return { obstacle: reasonOf(error) };
  }
}
