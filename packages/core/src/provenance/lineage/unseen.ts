import { basename } from "node:path";
import { commandsIn } from "../names";
import { inputsOf, type ProvenanceRecord } from "../record";

/** A shell's own commands that read no file. */
const READS_NOTHING = /^(echo|printf|true|false|:|cd|exit|)$/;

/** Whether an untraced command probably read files of which its record knows nothing. */
export function hasUnseenReads(record: ProvenanceRecord): boolean {
  if (record.traced) return false;
  if (record.namedFolders?.length) return true;
  if (record.linksMade || inputsOf(record).some(({ via, appended }) => via !== "program" && !appended)) return false;
  return !commandsIn(record).every(([program = ""]) => READS_NOTHING.test(basename(program)));
}
