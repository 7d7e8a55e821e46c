import { type Check, field, isCount, isId, isText, listOf, optional, orNull, shaped } from "../store";

const CHANGES = ["used", "created", "modified", "rewritten", "touched", "renamed", "deleted"] as const;
const SOURCES = ["program", "argument", "stdin", "stdout", "stderr", "scan", "trace"] as const;
export const STREAMS = ["stdin", "stdout", "stderr"] as const;

/** "rewritten" is written again with the same content. "touched" is a change of times, mode, owner or links. */
export type FileChange = (typeof CHANGES)[number];

/** How a file came to be noticed. */
export type FileSource = (typeof SOURCES)[number];

/** One version of a file. A field is null when it could not be learned. */
export interface Content {
  size: number | null;
  sha256: string | null;
  /** Only with the setting `md5`. */
  md5?: string;
}

/** What a command did to one file. A file edited in place has two entries: "used", then "modified". */
export interface FileEntry extends Content {
  /** Absolute, with symbolic links resolved. */
  path: string;
  change: FileChange;
  via: FileSource;
  /** The old path of a renamed file. */
  from?: string;
  /** What was at this path before the command. */
  before?: Content;
  /** A used file that was only added to. It is an input of its own next version, and of nothing else. */
  appended?: boolean;
  mode?: number;
  /** The mode that a touched file had before, if that was another. */
  oldMode?: number;
  mtimeMs?: number;
  ctimeMs?: number;
}

/** A file that the calling shell gave the command as a standard stream. */
export interface Redirect {
  stream: (typeof STREAMS)[number];
  path: string;
  /** The file held something already. */
  append?: boolean;
}

/** A symbolic link. Its path has the links of its folder resolved, and its target is as the link holds it. */
export interface Link {
  path: string;
  target: string;
}

/** A command of a pipeline that failed, although the line's status is that of the last one. */
export interface FailedStage {
  /** Its text in the line. */
  command: string;
  /** As the shell gives it: 127 for a missing program, and 128 + N after signal N. */
  exitCode: number;
}

/** What `outkeep log` learned of one command. docs/provenance.md describes each field. */
export interface ProvenanceRecord {
  id: string;
  /** The id of the saved output, which may since have been pruned. Null when it was not saved. */
  capture: string | null;
  command: string;
  argv: string[];
  cwd: string;
  host: string;
  user: string;
  root: boolean;
  /** ISO 8601, UTC. */
  start: string;
  durationMs: number;
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  traced: boolean;
  redirects: Redirect[];
  files: FileEntry[];
  /** The folders of made files, other than `cwd`, that are known to have been there before. */
  folders: string[];
  /** Logged commands that ran at the same time in the same folders. */
  overlaps: string[];
  /** What was skipped, and why. */
  notes: string[];
  /** The exported variables that a shell line names, with their values. A replay must set them. */
  variables?: Record<string, string>;
  /** Variables that the line names, whose values look secret and were not recorded. */
  withheld?: string[];
  failedStages?: FailedStage[];
  /** The symbolic links that it made, or pointed elsewhere. */
  linksMade?: Link[];
  /** The symbolic links on the way to the files that it names. */
  linksUsed?: Link[];
  /** Files that took the output of a whole job, as under nohup. They are in neither `redirects` nor `files`. */
  jobLogs?: string[];
  /** Folders that it names and made nothing in, so that it may have read their files. */
  namedFolders?: string[];
  /** The `.outkeeprc` that kept it from a shared server when it was logged. */
  heldBy?: string;
  /** Never stored. The folder in which it really ran, when `cwd` and the other paths follow a later rename. */
  ranIn?: string;
  /** Never stored. A folder that it reached from outside, when its files' paths follow a later rename of that folder. */
  reached?: string;
}

export const isChecksum = (value: unknown): boolean => isText(value) && /^[0-9a-f]{64}$/.test(value);

const isWord = (value: unknown): value is string => isText(value) && !value.includes("\0");
const isPath: Check = (value) => isWord(value) && value.startsWith("/");
const isFlag: Check = (value) => typeof value === "boolean";
const isRecordId: Check = (value) => isText(value) && isId(value);
const oneOf =
  (known: readonly unknown[]): Check =>
  (value) =>
    known.includes(value);

export const isMd5 = (value: unknown): boolean => isText(value) && /^[0-9a-f]{32}$/.test(value);
const isVariableName: Check = (value) => isText(value) && /^[A-Za-z_]\w*$/.test(value);
const areVariables: Check = (value) =>
  typeof value === "object" &&
  value !== null &&
  Object.entries(value).every(([name, text]) => isVariableName(name) && isWord(text));
const areLinks = listOf(shaped({ path: isPath, target: isWord }));

const CONTENT = { size: orNull(isCount), sha256: orNull(isChecksum), md5: optional(isMd5) };
const isEntry = shaped({
  ...CONTENT,
  path: isPath,
  change: oneOf(CHANGES),
  via: oneOf(SOURCES),
  from: optional(isPath),
  before: optional(shaped(CONTENT)),
  appended: optional(isFlag),
  mode: optional(isCount),
  oldMode: optional(isCount),
  mtimeMs: optional(Number.isFinite),
  ctimeMs: optional(Number.isFinite),
});

const CHECKS = Object.entries<Check>({
  capture: orNull(isRecordId),
  command: isText,
  argv: listOf(isWord),
  cwd: isPath,
  host: isText,
  user: isText,
  root: isFlag,
  start: (value) => isText(value) && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) && !Number.isNaN(Date.parse(value)),
  durationMs: isCount,
  exitCode: orNull(isCount),
  signal: orNull(isText),
  traced: isFlag,
  redirects: listOf(shaped({ stream: oneOf(STREAMS), path: isPath, append: optional(isFlag) })),
  files: listOf(isEntry),
  folders: listOf(isPath),
  overlaps: listOf(isRecordId),
  notes: listOf(isText),
  variables: optional(areVariables),
  withheld: optional(listOf(isVariableName)),
  failedStages: optional(listOf(shaped({ command: isText, exitCode: isCount }))),
  linksMade: optional(areLinks),
  linksUsed: optional(areLinks),
  jobLogs: optional(listOf(isPath)),
  namedFolders: optional(listOf(isPath)),
  heldBy: optional(isPath),
});

/** Throws an error that names the first bad field. Unknown fields are kept. */
export function parseProvenance(text: string, id: string): ProvenanceRecord {
  const value: unknown = JSON.parse(text);
  const wrong = field(value, "id") === id ? CHECKS.find(([key, check]) => !check(field(value, key))) : ["id"];
  if (wrong) throw new Error(`its "${wrong[0]}" is missing or wrong`);
  return value as ProvenanceRecord;
}

/** True when the command put this content at this path. */
export function isMade({ change }: FileEntry): boolean {
  return change === "created" || change === "modified" || change === "rewritten" || change === "renamed";
}

/** What a command started from: the files it used, and the renamed ones under their old names. */
export function inputsOf({ files }: ProvenanceRecord): FileEntry[] {
  return files.flatMap((entry) => {
    if (entry.change === "used") return [entry];
    return entry.from === undefined ? [] : [{ ...entry, path: entry.from }];
  });
}

/** Entries under each of their paths and under their checksum, since a record may hold a great many. */
export function byContentAndPath(entries: readonly FileEntry[]): Map<string, FileEntry[]> {
  const found = new Map<string, FileEntry[]>();
  for (const entry of entries) {
    for (const key of new Set([entry.path, entry.sha256, entry.from])) {
      if (key && !found.get(key)?.push(entry)) found.set(key, [entry]);
    }
  }
  return found;
}
