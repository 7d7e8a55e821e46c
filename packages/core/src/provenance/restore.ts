import { chmodSync, constants, copyFileSync, linkSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt, errnoOf, OutkeepError } from "../system";
import { native, realPath, regularFile, statOf } from "./files";
import { hashNow } from "./hash";
import { Makers } from "./lineage/makers";
import { followMoves } from "./moved";
import { inputsOf, isMade, type ProvenanceRecord } from "./record";
import { backupPath, hasBackup } from "./stored/backups";
import { Catalog } from "./stored/catalog";
import { readProvenance } from "./stored/records";
import { noSuchRecord } from "./upkeep";

/** A version of a file that a logged command found or left. */
export interface KeptVersion {
  path: string;
  sha256: string;
  size: number;
  mode: number | undefined;
  /** The command, and whether the file was like this before it or after it. */
  id: string;
  when: "before" | "after";
  start: string;
  command: string;
}

export interface VersionOptions {
  /** A logged command's id: the version that it left, or else the one that it used. */
  from?: string;
  /** The version that the command found. Without `from`, the command is the last that changed the file. */
  before?: boolean;
}

export interface RestoreOptions extends VersionOptions {
  /** A file, or a folder to put it in. Default: its own path. */
  to?: string;
  force?: boolean;
}

const noCopy = (message: string): OutkeepError => new OutkeepError("NOT_SAVED", message);

/** The later first. They need not have been kept. */
function versionsIn(record: ProvenanceRecord, path: string): KeptVersion[] {
  const { id, start, command, files } = record;
  const changed = files.find((entry) => entry.path === path && entry.change !== "used");
  const after = changed?.change === "deleted" ? undefined : changed;
  const used = inputsOf(record).find((entry) => entry.path === path);
  const before = used ?? (after ? after.before && { ...after, ...after.before } : changed);
  return (
    [
      ["after", after],
      ["before", before],
    ] as const
  ).flatMap(([when, entry]) =>
    entry?.sha256
      ? [{ path, sha256: entry.sha256, size: entry.size ?? 0, mode: entry.mode, id, when, start, command }]
      : [],
  );
}

/** A catalog that also knows a file under the earlier names of its folder. */
function catalogFor(dir: string, path: string): Catalog {
  const catalog = new Catalog(dir);
  followMoves(catalog, dirname(path), [path]);
  return catalog;
}

function* allVersions(dir: string, path: string): Generator<KeptVersion> {
  const catalog = catalogFor(dir, path);
  const makers = new Makers(catalog);
  const ids = new Set([...catalog.ids("in", { path }), ...catalog.ids("out", { path })].sort().reverse());
  for (const id of ids) {
    const record = catalog.read(id);
    const entry = record?.files.find((each) => each.path === path && isMade(each));
    // A command that only saw another make the file has no version of its own.
    const maker = record && entry && makers.surest({ record, entry });
    if (record && (!maker || maker.rivals || maker.record.id === id)) yield* versionsIn(record, path);
  }
}

/** Each distinct version of a file that has a copy, the newest first. */
export function keptVersions(dir: string, file: string): KeptVersion[] {
  const kept = new Map<string, KeptVersion>();
  for (const version of allVersions(dir, realPath(file))) {
    // The command that made a version says more than the one that replaced it.
    const isBetter = kept.get(version.sha256)?.when !== "after";
    if (isBetter && hasBackup(dir, version.sha256)) kept.set(version.sha256, version);
  }
  return [...kept.values()];
}

function versionOfCommand(dir: string, file: string, id: string, before: boolean): KeptVersion {
  // Read once by itself, so that a damaged record is reported.
  const record = readProvenance(dir, id) && catalogFor(dir, realPath(file)).get(id);
  if (record === undefined) throw noSuchRecord(id);
  const version = versionsIn(record, realPath(file)).find(({ when }) => !before || when === "before");
  if (version === undefined)
    throw noCopy(`no copy of ${file}: command ${id} recorded no ${before ? "earlier " : ""}version of it (see --list)`);
  if (hasBackup(dir, version.sha256)) return version;
  throw noCopy(`no copy of ${file} from command ${id}: it ran without --backup, or the file is over backupMaxSize`);
}

export function findVersion(dir: string, file: string, { from, before = false }: VersionOptions): KeptVersion {
  const path = realPath(file);
  const id = from ?? (before ? catalogFor(dir, path).ids("out", { path })[0] : undefined);
  if (id !== undefined) return versionOfCommand(dir, file, id, before);
  let reason = before ? "no logged command changed it" : "no logged command made or used it";
  for (const version of before ? [] : allVersions(dir, path)) {
    if (hasBackup(dir, version.sha256)) return version;
    reason = "it was logged without --backup, or is over backupMaxSize";
  }
  throw noCopy(`no copy of ${file}: ${reason}`);
}

/** The file that holds a version, once it is seen to be whole. */
export function checkedBackup(dir: string, { sha256, path }: KeptVersion): string {
  const file = backupPath(dir, sha256);
  if (hashNow(file) !== sha256) throw new OutkeepError("DAMAGED", `the copy of ${path} is damaged: ${file}`);
  return file;
}

function placeNew(scratch: string | Buffer, target: string | Buffer): void {
  try {
    linkSync(scratch, target);
  } catch (error) {
    if (errnoOf(error) === "EEXIST") throw error;
    // Some file systems have no hard links.
    copyFileSync(scratch, target, constants.COPYFILE_EXCL);
  }
}

/** Brings back a version. Returns it, and where it was put. */
export function restoreFile(dir: string, file: string, options: RestoreOptions = {}): KeptVersion & { to: string } {
  const version = findVersion(dir, file, options);
  const backup = checkedBackup(dir, version);
  const asked = realPath(options.to ?? file);
  const isFolder = options.to !== undefined && (options.to.endsWith("/") || statOf(asked)?.isDirectory());
  const to = isFolder ? join(asked, basename(version.path)) : asked;
  const shown = isFolder ? to : (options.to ?? file);
  if (statOf(to) && !regularFile(to)) throw new OutkeepError("UNAVAILABLE", `${shown} is not a regular file`);
  if (statOf(to) && !options.force) {
    throw new OutkeepError(
      "UNAVAILABLE",
      `${shown} exists: --force overwrites it, and --to PATH puts the copy elsewhere`,
    );
  }
  mkdirSync(native(dirname(to)), { recursive: true });
  const scratch = native(join(dirname(to), `.outkeep.${process.pid}.${Math.random().toString(36).slice(2)}`));
  try {
    copyFileSync(backup, scratch, constants.COPYFILE_EXCL);
    attempt(() => chmodSync(scratch, (version.mode ?? 0o600) & 0o777));
    if (options.force) renameSync(scratch, native(to));
    else placeNew(scratch, native(to));
  } finally {
    rmSync(scratch, { force: true });
  }
  return { ...version, to };
}
