import { setTimeout as pause } from "node:timers/promises";
import { provenanceIds } from "../provenance";
import { prepareStore } from "../store";
import { attempt, reasonOf } from "../system";
import { batchesOf, type Packed, type Refused, sendBatch } from "./batches";
import { clearFailure, noteFailure, RECORD_LOST } from "./failure";
import { Ledger, PRIVATE, REFUSED } from "./ledger";
import { readLogin } from "./login-file";
import { type Item, Outgoing } from "./outgoing";
import { checkTeam, connect, isRefusal, type Server } from "./server";
import { endTurn, keepTurn, takeTurn } from "./turn";

export interface PushOptions {
  /** Null keeps the records private to their owner. */
  team: string | null;
  /** Also the records that were sent before, which then get this team. */
  again?: boolean;
  /** Just the records that were sent to this team before. */
  resend?: boolean;
  onProgress?: (done: number, total: number) => void;
  /** Another push is under way, and this one waits for it. */
  onWait?: () => void;
}

export interface PushReport {
  url: string;
  sent: number;
  /** `isNew` is false for one that an earlier push found refused too. */
  refused: (Refused & { isNew: boolean })[];
  /** Records that stay here, because their project's `.outkeeprc` says so. */
  held: number;
  /** Records that were sent earlier, and that this push's team cannot see. */
  elsewhere: number;
  /** The server lacks the last record sent earlier, as when it has a new database or one from a backup. */
  isLost?: boolean;
}

/** What every server takes unless its operator has changed it. */
const USUAL_OUTPUT_BYTES = 8192;
const POLL_MS = 100;

/** The work of one push, apart from the sending. */
class Errand {
  readonly report: PushReport;
  /** The oldest first. */
  readonly ids: string[];
  readonly ledger: Ledger;
  /** How many of `ids` have been read. */
  read = 0;

  constructor(dir: string, url: string, { team, again, resend }: PushOptions, retriesRefused: boolean) {
    this.ledger = new Ledger(dir, url, readLogin()?.user ?? "");
    this.report = { url, sent: 0, refused: [], held: 0, elsewhere: 0 };
    this.ids = [...provenanceIds(dir)].reverse().filter((id) => {
      if (resend) return this.ledger.entries.get(id) === (team ?? PRIVATE);
      const sentTo = again ? undefined : this.ledger.entries.get(id);
      if (sentTo === undefined || sentTo === REFUSED) return sentTo === undefined || retriesRefused;
      if (team !== null && sentTo !== team) this.report.elsewhere++;
      return false;
    });
  }

  refuse({ id, reason }: Refused): void {
    this.report.refused.push({ id, reason, isNew: this.ledger.entries.get(id) !== REFUSED });
  }

  *items(outgoing: Outgoing): Generator<Item> {
    for (const id of this.ids) {
      let item: Item | "held" | undefined;
      try {
        item = outgoing.item(id);
      } catch (error) {
        this.refuse({ id, reason: reasonOf(error) });
      }
      if (item === "held") this.report.held++;
      else if (item !== undefined) yield item;
      this.read++;
    }
  }
}

function* packed(items: Iterable<Item>): Generator<Packed> {
  for (const item of items) yield { id: item.record.id, json: JSON.stringify(item) };
}

/** A server adds the owner's name to an id. Only its own word that there is no such command counts. */
function lacks(server: Server, id: string, user: string): Promise<boolean> {
  return server
    .get(`/commands/${id}-${user}`, () => true)
    .then(
      () => false,
      (error: unknown) => isRefusal(error, 404) && error.said !== undefined,
    );
}

/** The teams that this account's records were sent to, with null for none. */
export function earlierTeams(dir: string): (string | null)[] {
  const teams = new Set(new Ledger(dir, connect().url, readLogin()?.user ?? "").entries.values());
  return [...teams].filter((team) => team !== REFUSED).map((team) => (team === PRIVATE ? null : team));
}

/** A batch enters the ledger only once it is acknowledged, so after a kill at most one is sent twice. */
async function send(dir: string, options: PushOptions, isWatched: boolean): Promise<PushReport> {
  const { team, onProgress } = options;
  const server = connect();
  const errand = new Errand(dir, server.url, options, isWatched);
  const { report, ledger } = errand;
  const limits = await server.limits();
  const account = await server.account();
  if (team !== null) checkTeam(account, team);
  const [last] = [...ledger.entries].findLast(([, sentTo]) => sentTo !== REFUSED) ?? [];
  if (last && !options.again && !options.resend) report.isLost = await lacks(server, last, account.name);
  onProgress?.(0, errand.ids.length);
  for (const batch of batchesOf(packed(errand.items(new Outgoing(dir, limits.outputBytes))), limits)) {
    keepTurn(dir);
    const refused = await sendBatch(server, batch, team, limits);
    for (const each of refused) errand.refuse(each);
    const taken = batch.map(({ id }) => id).filter((id) => !refused.some((each) => each.id === id));
    ledger.add(taken, team ?? PRIVATE);
    report.sent += taken.length;
    onProgress?.(errand.read, errand.ids.length);
  }
  const newlyRefused = report.refused.flatMap(({ id, isNew }) => (isNew ? [id] : []));
  ledger.add(newlyRefused, REFUSED);
  return report;
}

/** Tells whether a record has appeared since this call. Its own pusher may have left it to the one under way. */
function watchForRecords(dir: string): () => boolean {
  const known = new Set(provenanceIds(dir));
  return () => [...provenanceIds(dir)].some((id) => !known.has(id));
}

/** Sends the records that this account does not have yet. `hasMore` says that others were logged meanwhile. */
export async function push(dir: string, options: PushOptions): Promise<PushReport & { hasMore: boolean }> {
  // Without a login there is nothing to wait for.
  connect();
  prepareStore(dir);
  for (let tries = 0; !takeTurn(dir); tries++) {
    if (tries === 10) options.onWait?.();
    await pause(POLL_MS);
  }
  const hasMore = watchForRecords(dir);
  const report = await send(dir, options, true).finally(() => endTurn(dir));
  clearFailure(dir);
  return { ...report, hasMore: hasMore() };
}

/** Gives what `push` would send, and connects to nothing. It needs no login. */
export function dryPush(dir: string, options: PushOptions, show: (item: Item) => void): PushReport {
  const errand = new Errand(dir, readLogin()?.url ?? "a server", options, true);
  for (const item of errand.items(new Outgoing(dir, USUAL_OUTPUT_BYTES))) {
    show(item);
    errand.report.sent++;
  }
  return errand.report;
}

/** A push that nobody watches. It gives way to one that is under way, and gives up at the first fault. */
export async function pushUnattended(dir: string, team: string | null): Promise<void> {
  while (attempt(() => takeTurn(dir))) {
    const hasMore = watchForRecords(dir);
    try {
      const report = await send(dir, { team }, false);
      const [refused] = report.refused;
      if (refused) noteFailure(dir, `record ${refused.id} was refused: ${refused.reason}`);
      else if (report.isLost) noteFailure(dir, RECORD_LOST);
      else clearFailure(dir);
    } catch (error) {
      return noteFailure(dir, reasonOf(error));
    } finally {
      endTurn(dir);
    }
    if (!hasMore()) return;
  }
}
