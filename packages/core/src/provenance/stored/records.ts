import { readFileSync } from "node:fs";
import { isId, publishFile } from "../../store";
import { ifPresent, listFolder, OutkeepError, reasonOf } from "../../system";
import { type ProvenanceRecord, parseProvenance } from "../record";

export function provenanceDir(dir: string): string {
  return `${dir}/provenance`;
}

export function recordPath(dir: string, id: string): string {
  return `${provenanceDir(dir)}/records/${id.slice(0, 3)}/${id}.json`;
}

export function writeProvenance(dir: string, record: ProvenanceRecord): void {
  publishFile(dir, recordPath(dir, record.id), `${JSON.stringify(record)}\n`);
}

/** Undefined when there is no such record. A damaged one throws. */
export function readProvenance(dir: string, id: string): ProvenanceRecord | undefined {
  if (!isId(id)) return undefined;
  try {
    return ifPresent(() => parseProvenance(readFileSync(recordPath(dir, id), "utf8"), id));
  } catch (error) {
    const why = error instanceof SyntaxError ? "it is not JSON" : reasonOf(error);
    throw new OutkeepError("DAMAGED", `the record ${recordPath(dir, id)} is damaged: ${why}`);
  }
}

/** Every record's id, the latest start first. Folders are read only as far as the caller goes. */
export function* provenanceIds(dir: string): Generator<string> {
  const folder = `${provenanceDir(dir)}/records`;
  for (const period of listFolder(folder).sort().reverse()) {
    const ids = listFolder(`${folder}/${period}`).map((name) => name.replace(/\.json$/, ""));
    yield* ids.filter(isId).sort().reverse();
  }
}
