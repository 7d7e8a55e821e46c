import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import {
  allIds,
  Capture,
  type CaptureRecord,
  publishInbox,
  readRecord,
  runningIds,
  terminalHistory,
  terminalKey,
  timeOfId,
} from "../store";
import { attempt, checkKinds, errnoOf, OutkeepError, quoted } from "../system";
import { literalPattern } from "./search/pattern";
import { type Moment, parseMoment } from "./time";

/** Which captures are meant. Every field that is given must fit. */
export interface Filter {
  /** Run in this very folder. */
  cwd?: string;
  /** Saved in this terminal, such as `store.terminal`. */
  terminal?: string;
  /** Ended with a known status other than 0. */
  failed?: boolean;
  /** Started at or after this time. */
  since?: Moment;
  /** Started before this time. */
  before?: Moment;
  /** The command line holds these whole words: "ssh" fits `sudo ssh host`, and not `ssh-keygen`. */
  command?: string;
  /** Only this many, the newest. */
  limit?: number;
  /** Is told of each damaged record. Those are passed over. */
  onDamaged?: (id: string) => void;
}

/** The time in an id and the start in its record differ by less than this. */
const ID_DRIFT_MS = 2000;

export function checkCount(name: string, count: number): number {
  if (count === Number.POSITIVE_INFINITY || (Number.isInteger(count) && count >= 0)) return count;
  throw new OutkeepError("BAD_INPUT", `${name} must be a whole number, 0 or more, not ${quoted(String(count))}`);
}

function wholeWords(text: string): RegExp {
  if (text.trim() === "") throw new OutkeepError("BAD_INPUT", "the command to look for is empty");
  const words = text.trim().split(/\s+/).map(literalPattern).join("\\s+");
  return new RegExp(`(?<![\\w.-])${words}(?![\\w./-])`);
}

function recordTest({ cwd, terminal, failed, command }: Filter): (record: CaptureRecord) => boolean {
  checkKinds(
    { cwd, terminal, failed, command },
    { cwd: "string", terminal: "string", failed: "boolean", command: "string" },
  );
  const real = (folder: string): string => attempt(() => realpathSync(folder)) ?? resolve(folder);
  // A shell may have recorded the folder by the link that it was entered through.
  const folders = new Map<string, boolean>();
  const wanted = cwd === undefined ? undefined : real(cwd);
  const isWanted = (folder: string): boolean => {
    if (!folders.has(folder)) folders.set(folder, real(folder) === wanted);
    return folders.get(folder) === true;
  };
  const key = terminal === undefined ? undefined : terminalKey(terminal);
  const words = command === undefined ? undefined : wholeWords(command);
  return (record) =>
    (key === undefined || record.terminal === key) &&
    (!failed || (record.exitCode ?? 0) !== 0) &&
    (words === undefined || words.test(record.command ?? "")) &&
    (wanted === undefined || isWanted(record.cwd));
}

function idsOf(dir: string, terminal: string | undefined): Iterable<string> {
  if (terminal === undefined) return allIds(dir);
  return [...new Set([...runningIds(dir), ...terminalHistory(dir, terminalKey(terminal))])].sort().reverse();
}

function recordOf(dir: string, id: string, { onDamaged }: Filter): CaptureRecord | undefined {
  try {
    return readRecord(dir, id);
  } catch (error) {
    if (!(error instanceof OutkeepError)) throw error;
    if (errnoOf(error) === "DAMAGED") onDamaged?.(id);
    return undefined;
  }
}

/** Whether a filter can leave anything out. */
export function narrows({ cwd, terminal, failed, since, before, command, limit }: Filter): boolean {
  return failed === true || [cwd, terminal, since, before, command, limit].some((value) => value !== undefined);
}

/**
 * The captures that fit, the latest start first, among `ids` if those are given. A bad filter throws at once. The
 * store is read only as far as the caller goes.
 */
export function selectCaptures(dir: string, filter: Filter = {}, ids?: Iterable<string>): Generator<Capture> {
  const fits = recordTest(filter);
  const since = filter.since === undefined ? Number.NEGATIVE_INFINITY : parseMoment(filter.since);
  const before = filter.before === undefined ? Number.POSITIVE_INFINITY : parseMoment(filter.before);
  const isTimed = filter.since !== undefined || filter.before !== undefined;
  let left = checkCount("limit", filter.limit ?? Number.POSITIVE_INFINITY);
  function* captures(): Generator<Capture> {
    publishInbox(dir);
    for (const id of left > 0 ? (ids ?? idsOf(dir, filter.terminal)) : []) {
      if (isTimed && timeOfId(id) < since - ID_DRIFT_MS) return;
      if (isTimed && timeOfId(id) > before + ID_DRIFT_MS) continue;
      const record = recordOf(dir, id, filter);
      if (record === undefined || !fits(record)) continue;
      if (isTimed && !(Date.parse(record.start) >= since && Date.parse(record.start) < before)) continue;
      yield new Capture(dir, record);
      if (--left === 0) return;
    }
  }
  return captures();
}

/** The same captures, the earliest start first. Only their ids are held. Throws when none fits. */
export function oldestFirst(dir: string, filter: Filter): Generator<Capture> {
  const ids = Array.from(selectCaptures(dir, filter), ({ id }) => id).reverse();
  if (ids.length === 0) throw new OutkeepError("NO_CAPTURE", "no capture fits");
  function* captures(): Generator<Capture> {
    for (const id of ids) {
      const record = recordOf(dir, id, filter);
      if (record !== undefined) yield new Capture(dir, record);
    }
  }
  return captures();
}
