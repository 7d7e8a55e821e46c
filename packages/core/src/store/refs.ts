import { existsSync } from "node:fs";
import { attempt, didYouMean, OutkeepError, quoted } from "../system";
import { type Gap, gapKey, readGap } from "./gaps";
import { allIds, isId } from "./id";
import { publishInbox } from "./inbox";
import { checkName, checkSlot, linkedId, namePath, readNames, slotPath } from "./labels";
import { captureDir } from "./layout";
import { isSuperseded, recoverCaptures } from "./lifecycle";
import { type CaptureRecord, endOf, readRecord, tryReadRecord } from "./record";
import { runningIds } from "./running";
import { terminalHistory } from "./terminal";

export type Ref =
  | { kind: "back"; steps: number }
  | { kind: "slot"; slot: number }
  | { kind: "name"; name: string }
  | { kind: "id"; id: string };

export interface Found {
  record: CaptureRecord;
  /** This terminal has no captures, so the REF was counted over all terminals. */
  fromOtherTerminal: boolean;
}

export function parseRef(ref: string | number = 0): Ref {
  const text = String(ref).trim();
  if (/^\d+$/.test(text)) return { kind: "back", steps: Number(text) };
  if (/^@\d+$/.test(text)) return { kind: "slot", slot: checkSlot(text.slice(1)) };
  if (text.startsWith("@")) return { kind: "name", name: checkName(text) };
  if (isId(text)) return { kind: "id", id: text };
  const hint = attempt(() => `for a name write @${checkName(text)}`) ?? "use 0, 1, …, @1, @name or an id";
  throw new OutkeepError("BAD_INPUT", `${quoted(text)} is not a REF: ${hint}`);
}

/** Why the latest output under a key is missing, unless `id` ended after that. An entry stuck in the inbox is a gap too. */
function gapAfter(dir: string, key: string, id: string | undefined, stuck?: Gap): string | undefined {
  const marked = readGap(dir, key);
  const gap = stuck && stuck.time >= (marked?.time ?? 0) ? stuck : marked;
  const record = gap && id !== undefined ? tryReadRecord(dir, id) : undefined;
  return gap && (!record || endOf(record) <= gap.time) ? gap.what : undefined;
}

/**
 * What REFs 0, 1, 2, … mean in a terminal. The first is `{ gap }` when the last output there was not saved.
 * Killed recorders are recovered on the way.
 */
export function* terminalRefs(dir: string, terminal: string): Generator<{ id: string } | { gap: string }> {
  const left = recoverCaptures(dir);
  const unpublished = left.unpublished
    .filter((record) => record.terminal === terminal)
    .map((record) => ({ id: record.id, end: endOf(record) }));
  function* ids(): Generator<string> {
    for (const id of terminalHistory(dir, terminal, unpublished)) if (existsSync(captureDir(dir, id))) yield id;
  }
  const [newest] = ids();
  const stuck = left.stuck.find((entry) => entry.terminal === terminal);
  const gap = gapAfter(dir, gapKey(terminal), newest, stuck);
  if (gap !== undefined) yield { gap };
  for (const id of ids()) yield { id };
}

function findBack(dir: string, terminal: string, steps: number): Found {
  let count = 0;
  const refs = terminalRefs(dir, terminal);
  for (const entry of refs) {
    if (count++ < steps) continue;
    if ("id" in entry) return { record: readRecord(dir, entry.id), fromOtherTerminal: false };
    const before = refs.next().done ? "" : "; REF 1 is the capture before it";
    throw new OutkeepError("NOT_SAVED", `the last output ${entry.gap}${before}`);
  }
  if (count > 0) throw new OutkeepError("NO_CAPTURE", `no capture ${steps}: this terminal's REFs end at ${count - 1}`);
  for (const id of allIds(dir)) {
    const record = tryReadRecord(dir, id);
    if (record && record.state !== "running" && count++ === steps) return { record, fromOtherTerminal: true };
  }
  if (count > 0) throw new OutkeepError("NO_CAPTURE", `no capture ${steps}: the store holds ${count}`);
  const hint = runningIds(dir).length > 0 ? "res --follow shows the running one" : "try: date | catch";
  throw new OutkeepError("NO_CAPTURE", `no finished capture yet (${hint})`);
}

function findLabelled(dir: string, terminal: string, label: string | number): CaptureRecord {
  const isName = typeof label === "string";
  const left = recoverCaptures(dir);
  const unpublished = left.unpublished.find((each) =>
    isName ? each.name === label : each.terminal === terminal && each.slot === label,
  );
  const linked = linkedId(isName ? namePath(dir, label) : slotPath(dir, terminal, label));
  const id = unpublished && !isSuperseded(unpublished, linked) ? unpublished.id : linked;
  const stuck = left.stuck.find((entry) => entry.terminal === terminal && entry.slot === label);
  const gap = gapAfter(dir, gapKey(terminal, label), id, stuck);
  if (gap !== undefined) {
    throw new OutkeepError("NOT_SAVED", `the last output for @${label} ${gap}${id ? `; the one before is ${id}` : ""}`);
  }
  if (id !== undefined) return readRecord(dir, id);
  if (!isName) throw new OutkeepError("NO_CAPTURE", `slot @${label} of this terminal is empty`);
  const hint = findRunning(dir, terminal, { kind: "name", name: label })
    ? ` yet (res --follow @${label} shows the running one)`
    : didYouMean(
        `@${label}`,
        Array.from(readNames(dir).keys(), (name) => `@${name}`),
      );
  throw new OutkeepError("NO_CAPTURE", `no capture named @${label}${hint}`);
}

export function findCapture(dir: string, terminal: string, ref: Ref): Found {
  if (ref.kind === "back") return findBack(dir, terminal, ref.steps);
  const record =
    ref.kind === "id"
      ? readRecord(dir, ref.id)
      : findLabelled(dir, terminal, ref.kind === "name" ? ref.name : ref.slot);
  return { record, fromOtherTerminal: false };
}

/** The newest running capture of any terminal, or the one that will take a name or slot when it ends. */
export function findRunning(dir: string, terminal: string, ref?: Ref): CaptureRecord | undefined {
  publishInbox(dir);
  for (const id of runningIds(dir)) {
    const record = tryReadRecord(dir, id);
    if (record?.state !== "running") continue;
    if (ref === undefined || (ref.kind === "name" && record.name === ref.name)) return record;
    if (ref.kind === "slot" && record.terminal === terminal && record.slot === ref.slot) return record;
  }
  return undefined;
}
