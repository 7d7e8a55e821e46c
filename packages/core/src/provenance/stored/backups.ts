import { chmodSync, constants, copyFileSync, existsSync } from "node:fs";
import { publish } from "../../store";
import { inFolder, OutkeepError } from "../../system";
import { native } from "../files";
import { hashNow } from "../hash";
import { provenanceDir } from "./records";

export function backupsDir(dir: string): string {
  return `${provenanceDir(dir)}/backups`;
}

export function backupPath(dir: string, sha256: string): string {
  return `${backupsDir(dir)}/${sha256.slice(0, 2)}/${sha256}`;
}

export function hasBackup(dir: string, sha256: string | null | undefined): sha256 is string {
  return typeof sha256 === "string" && existsSync(backupPath(dir, sha256));
}

/** Keeps a file's content, unless it is kept already. */
export function keepBackup(dir: string, path: string, sha256: string): void {
  if (existsSync(backupPath(dir, sha256))) return;
  publish(dir, backupPath(dir, sha256), (scratch) => {
    inFolder(scratch, () => copyFileSync(native(path), scratch, constants.COPYFILE_FICLONE));
    chmodSync(scratch, 0o600);
    if (hashNow(scratch) !== sha256) throw new OutkeepError("UNAVAILABLE", "it changed while it was being copied");
  });
}
