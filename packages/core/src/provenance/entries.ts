import { type FileState, isUnchanged } from "./files";
import type { Content, FileChange, FileEntry } from "./record";
import type { Subject } from "./subjects";

/** A subject with the hash of what is there now. */
export interface Hashed extends Subject {
  sha256: string | null;
}

const isSame = ({ before, after }: Subject): boolean => !!before && !!after && isUnchanged(before, after);
const identity = ({ dev, ino, size, mtimeMs }: FileState): string => `${dev} ${ino} ${size} ${mtimeMs}`;

/** Pairs each file with the one whose place it left. A new file may reuse an inode, but not with the same mtime. */
function findRenames(changed: readonly Hashed[]): Map<Hashed, Hashed> {
  const sources = new Map<string, Hashed>();
  for (const subject of changed) {
    const { path, before, after, earlier } = subject;
    if (earlier === undefined || (before && after && before.ino === after.ino)) continue;
    sources.set(path, subject);
    if (before) sources.set(identity(before), subject);
    // A move to another file system is a copy and a removal.
    if (after === undefined && earlier.size && earlier.sha256) sources.set(earlier.sha256, subject);
  }
  const renames = new Map<Hashed, Hashed>();
  for (const subject of changed) {
    const { after, sha256, from } = subject;
    if (after === undefined) continue;
    const source = sources.get(identity(after)) ?? sources.get(from ?? "") ?? sources.get(sha256 ?? "");
    const was = source?.earlier?.sha256 ?? sha256;
    if (source && source !== subject && (was === sha256 || sha256 === null)) renames.set(subject, source);
  }
  return renames;
}

/** What happened to a file that was there before and after. Its earlier content is known only if it was ever hashed. */
function kindOfChange({ before, after, earlier, sha256, use, isReplaced }: Hashed): FileChange {
  if (before === undefined || after === undefined || before.size !== after.size) return "modified";
  const isInPlace = before.ino === after.ino;
  const hasSameTime = before.mtimeMs === after.mtimeMs;
  // touch(1) sets both times to one value, which a write does not.
  const hasSetTimes = !hasSameTime && after.atimeMs === after.mtimeMs;
  if (earlier?.sha256 && sha256) {
    if (earlier.sha256 !== sha256) return "modified";
    return use !== "none" || (isInPlace && (hasSameTime || hasSetTimes)) ? "touched" : "rewritten";
  }
  const hasNewAttributes = (["mode", "nlink", "uid", "gid"] as const).some((name) => before[name] !== after[name]);
  const looksTouched = hasSameTime ? hasNewAttributes : hasSetTimes && after.mtimeMs === after.ctimeMs;
  return isInPlace && looksTouched && !isReplaced ? "touched" : "modified";
}

function entryOf({ path, via }: Subject, change: FileChange, content: Content, state?: FileState): FileEntry {
  const stat = state && { mode: state.mode & 0o7777, mtimeMs: state.mtimeMs, ctimeMs: state.ctimeMs };
  return { path, change, via, ...content, ...stat };
}

/** Turns what was seen into a record's entries: the files used, then the changes. */
export function entriesOf(subjects: readonly Hashed[]): FileEntry[] {
  const renames = findRenames(subjects.filter((subject) => !isSame(subject)));
  const moved = new Set(renames.values());
  const used: FileEntry[] = [];
  const changes: FileEntry[] = [];
  for (const subject of subjects) {
    const { before, after, earlier, sha256, use } = subject;
    const now = { size: after?.size ?? null, sha256 };
    const source = renames.get(subject);
    if (isSame(subject)) {
      // A log to which nothing was added is no input.
      if (use !== "append") used.push(entryOf(subject, "used", now, after));
      continue;
    }
    if (earlier && use !== "none" && !source && !moved.has(subject)) {
      used.push({ ...entryOf(subject, "used", earlier, before), ...(use === "append" && { appended: true }) });
    }
    if (after !== undefined) {
      const change = source ? "renamed" : earlier ? kindOfChange(subject) : "created";
      const oldMode = change === "touched" && before && before.mode !== after.mode ? before.mode & 0o7777 : undefined;
      changes.push({ ...entryOf(subject, change, now, after), from: source?.path, before: earlier, oldMode });
    } else if (earlier && !moved.has(subject)) changes.push(entryOf(subject, "deleted", earlier, before));
  }
  return [...used, ...changes];
}
