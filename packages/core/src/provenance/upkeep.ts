import { existsSync, rmSync, statSync } from "node:fs";
import { isId, prepareStore, removeExcerpt } from "../store";
import { attempt, listFolder, OutkeepError } from "../system";
import { backupPath, backupsDir, hasBackup } from "./stored/backups";
import { Catalog } from "./stored/catalog";
import { provenanceIds, readProvenance, recordPath } from "./stored/records";

export interface ProvenanceUsage {
  records: number;
  recordBytes: number;
  backups: number;
  backupBytes: number;
}

export function hasProvenance(dir: string, id: string): boolean {
  return isId(id) && existsSync(recordPath(dir, id));
}

export function provenanceUsage(dir: string): ProvenanceUsage {
  const bytes = (files: string[]): number =>
    files.reduce((sum, file) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0), 0);
  const records = Array.from(provenanceIds(dir), (id) => recordPath(dir, id));
  const backups = listFolder(backupsDir(dir)).flatMap((part) =>
    listFolder(`${backupsDir(dir)}/${part}`).map((sha256) => backupPath(dir, sha256)),
  );
  return { records: records.length, recordBytes: bytes(records), backups: backups.length, backupBytes: bytes(backups) };
}

export function noSuchRecord(id: string): OutkeepError {
  return new OutkeepError("NO_CAPTURE", `no logged command has the id ${id}`);
}

/** Removes a record, and the backups that no other record mentions. The index holds only hashes, and stays. */
export function forgetProvenance(dir: string, id: string): void {
  if (!hasProvenance(dir, id)) throw noSuchRecord(id);
  prepareStore(dir);
  const files = attempt(() => readProvenance(dir, id))?.files ?? [];
  rmSync(recordPath(dir, id));
  removeExcerpt(dir, id);
  const catalog = new Catalog(dir);
  for (const sha256 of new Set(files.flatMap((entry) => [entry.sha256, entry.before?.sha256]))) {
    if (!hasBackup(dir, sha256)) continue;
    const others = [...catalog.ids("in", { sha256 }), ...catalog.ids("out", { sha256 })];
    if (!others.some((other) => hasProvenance(dir, other))) rmSync(backupPath(dir, sha256), { force: true });
  }
}
