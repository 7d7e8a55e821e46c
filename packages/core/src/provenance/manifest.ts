import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt, reasonOf } from "../system";
import { escapeControls } from "../text";
import { commandLineOf } from "./command-line";
import { listEntries, native, regularFile } from "./files";
import { type Deed, Makers } from "./lineage/makers";
import { followMoves } from "./moved";
import { type FileEntry, isMade } from "./record";
import { MANIFEST_NAME } from "./scan/scan";
import { Catalog } from "./stored/catalog";

const MOST_TRIES = 5;

const nameField = (name: string): string => escapeControls(name.replaceAll("\\", "\\\\"));

function storedManifest(folder: string): string {
  const file = join(folder, MANIFEST_NAME);
  return (regularFile(file) && attempt(() => readFileSync(native(file), "utf8"))) ?? "";
}

/** The command of a line. A doubt is told as a comment. */
function commandField({ record, guessed, rivals }: Deed): string {
  if (rivals)
    return `# one of: ${rivals
      .map((each) => commandLineOf(each.record))
      .sort()
      .join("  # or: ")}`;
  return commandLineOf(record) + (guessed ? "  # probably" : "");
}

/** Whether this store wrote a line. It may name a command that only saw the file appear, before its maker had ended. */
function isOwnLine(makers: Makers, path: string, line: string): boolean {
  return Array.from(makers.deeds({ path })).some(({ record }) => line.startsWith(record.start.slice(0, 19)));
}

/**
 * A line for each file of a folder that a logged command made, the oldest first. Lines of the folder's own
 * manifest stay while their files do, since they may come from another person's store.
 */
function linesOf(catalog: Catalog, folder: string): string {
  const makers = new Makers(catalog);
  const stored = new Map<string, string>();
  for (const line of storedManifest(folder)
    .replace(/^\ufeff/, "")
    .split(/\r?\n/)) {
    const [, time, name, command] = /^(\d{4}-\d\d-\d\dT[\d:]{8}Z)\t([^\t]+)\t(.*)$/s.exec(line) ?? [];
    if (name !== undefined) stored.set(name, `${time}\t${escapeControls(name)}\t${escapeControls(command ?? "")}\n`);
  }
  const rows = listEntries(folder).files.flatMap((file) => {
    const deed = makers.latestAt(join(folder, file));
    const record = deed?.record;
    const name = nameField(file);
    const theirs = stored.get(name);
    const time = `${record?.start.slice(0, 19)}Z`;
    const isLater = theirs !== undefined && theirs.slice(0, 20) > time;
    if (deed === undefined || (isLater && !isOwnLine(makers, join(folder, file), theirs))) {
      return theirs === undefined ? [] : [{ order: theirs, line: theirs }];
    }
    return [
      {
        order: `${time}${deed.record.start}${name}`,
        line: `${time}\t${name}\t${escapeControls(commandField(deed))}\n`,
      },
    ];
  });
  return rows
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .map(({ line }) => line)
    .join("");
}

/** The text of a folder's manifest, also after the folder has been renamed. */
export function manifestOf(catalog: Catalog, folder: string): string {
  followMoves(catalog, folder);
  return linesOf(catalog, folder);
}

/** Of several writers at once, the last one to rename looks again, and so takes in the others' records. */
function writeManifest(dir: string, folder: string): void {
  const scratch = native(join(folder, `${MANIFEST_NAME}.${process.pid}.${Math.random().toString(36).slice(2)}`));
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const text = linesOf(new Catalog(dir), folder);
    if (text === storedManifest(folder)) return;
    try {
      writeFileSync(scratch, text, { flag: "wx" });
      renameSync(scratch, native(join(folder, MANIFEST_NAME)));
    } finally {
      attempt(() => rmSync(scratch, { force: true }));
    }
  }
}

/** Brings up to date the manifest of each folder in which a command made a file, or removed a listed one. */
export function writeManifests(dir: string, files: readonly FileEntry[], warn: (message: string) => void): void {
  const made = files.filter(isMade).map(({ path }) => dirname(path));
  const left = files
    .flatMap(({ change, path, from }) => (change === "deleted" ? [path] : (from ?? [])))
    .map((path) => dirname(path));
  const listed = [...new Set(left)].filter((folder) => regularFile(join(folder, MANIFEST_NAME)));
  for (const folder of new Set([...made, ...listed])) {
    try {
      writeManifest(dir, folder);
    } catch (error) {
      warn(`no manifest in ${folder}: ${reasonOf(error).replace(/ \(.*/s, "")}`);
    }
  }
}
