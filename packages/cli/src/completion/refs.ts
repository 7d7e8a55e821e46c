import {
  allIds,
  checkName,
  currentTerminal,
  defaultStoreDir,
  readNames,
  readSlots,
  terminalRefs,
  tryReadRecord,
} from "@outkeep/core/store";
import { attempt } from "@outkeep/core/system";

/** A word, and a few words about it. */
export type Candidate = readonly [string, string];

const STEPS_BACK = 10;
const MOST_IDS = 50;
const IDS_SEARCHED = 2000;

/** This terminal's latest REFs, its slots and the names, each with its command. Ids follow once one is begun. */
export function refCandidates(current: string): Candidate[] {
  const [dir, terminal] = [defaultStoreDir(), currentTerminal()];
  const refs: [string, string | undefined][] = [];
  for (const entry of terminalRefs(dir, terminal)) {
    if (refs.push([String(refs.length), "id" in entry ? entry.id : undefined]) === STEPS_BACK) break;
  }
  for (const [slot, id] of readSlots(dir, terminal)) if (/^\d$/.test(slot)) refs.push([`@${slot}`, id]);
  // bash puts a completion into the line unquoted, so a link that outkeep did not make is passed over.
  for (const [name, id] of readNames(dir)) if (attempt(() => checkName(name)) === name) refs.push([`@${name}`, id]);
  if (/^[0-9a-z]{2,}$/.test(current)) refs.push(...idsStarting(dir, current));
  return refs.flatMap(([ref, id]): Candidate[] => {
    const record = id !== undefined && ref.startsWith(current) ? tryReadRecord(dir, id) : undefined;
    return record ? [[ref, (record.command ?? "… | catch").slice(0, 60)]] : [];
  });
}

function idsStarting(dir: string, prefix: string): [string, string][] {
  const found: [string, string][] = [];
  let searched = 0;
  for (const id of allIds(dir)) {
    if (id.startsWith(prefix)) found.push([id, id]);
    if (found.length === MOST_IDS || ++searched === IDS_SEARCHED) break;
  }
  return found;
}
