// The inputs that an untraced command probably read without naming them, such as the index beside a named file.
// They are worked out when asked for, so that older records gain them too.

import { regularFile } from "../files";
import { argumentPaths, prefixesOf, stemOf } from "../names";
import { type FileEntry, inputsOf, isMade, type ProvenanceRecord } from "../record";
import type { Deed, Makers } from "./makers";

/** Beyond this, a command works through a list of files, and is not after what lies beside each. */
const MOST_NAMES = 200;

const isNamedInput = ({ via, appended }: FileEntry): boolean => (via === "argument" || via === "stdin") && !appended;

/** Its maker chose the name, and so is likely to belong to a program that looks for that name. */
const isUnnamed = ({ via }: FileEntry): boolean => via === "scan" || via === "trace";

/** Whether the very file has been read since it was written. Undefined when it is gone or has changed. */
function wasRead({ path, mtimeMs, ctimeMs }: FileEntry): boolean | undefined {
  const stat = regularFile(path);
  return stat && stat.mtimeMs === mtimeMs && stat.ctimeMs === ctimeMs ? stat.atimeMs > stat.mtimeMs : undefined;
}

/** What earlier commands made under a prefix. `wanted` limits the commands, before any record is read. */
function* madeUnder(makers: Makers, prefix: string, wanted: (id: string) => boolean): Generator<Deed> {
  for (const record of makers.catalog.records("out", { prefix }, wanted)) {
    for (const entry of record.files) if (isMade(entry) && entry.path.startsWith(`${prefix}.`)) yield { record, entry };
  }
}

/** The logged files whose names derive from those that a command names. */
function* namesakes(makers: Makers, user: ProvenanceRecord, inputs: readonly FileEntry[]): Generator<FileEntry> {
  const isEarlier = (id: string): boolean => id < user.id && !user.overlaps.includes(id);
  for (const input of inputs) {
    // Access times are believed only where the named file shows that they are kept, and never against an index.
    const isIdle = (entry: FileEntry): boolean =>
      !isUnnamed(entry) && wasRead(entry) === false && wasRead(input) === true;
    for (const { entry } of madeUnder(makers, input.path, isEarlier)) if (!isIdle(entry)) yield entry;
    const stem = stemOf(input.path);
    if (stem === input.path || makers.catalog.ids("out", { prefix: stem }).filter(isEarlier).length === 0) continue;
    // Many files share a stem. One with another suffix counts only if it was made from this input, or along with it.
    const version = { path: input.path, sha256: input.sha256 };
    const related = new Set([...makers.catalog.ids("in", version), ...makers.catalog.ids("out", version)]);
    for (const { entry } of madeUnder(makers, stem, (id) => related.has(id) && isEarlier(id))) {
      if (!isIdle(entry)) yield entry;
    }
  }
  const paths = new Set(user.files.map(({ path }) => path));
  for (const prefix of new Set(argumentPaths(user).slice(0, MOST_NAMES))) {
    if (paths.has(prefix)) continue;
    for (const { entry } of madeUnder(makers, prefix, isEarlier)) if (isUnnamed(entry)) yield entry;
  }
}

/** The version of each probable input that was there when the command started. A trace leaves nothing to guess. */
export function probableInputs(makers: Makers, user: ProvenanceRecord): FileEntry[] {
  const inputs = inputsOf(user).filter(isNamedInput);
  const isMove =
    user.files.some(({ from }) => from !== undefined) && user.files.every((each) => !isMade(each) || each.from);
  if (user.traced || isMove || inputs.length > MOST_NAMES) return [];
  const paths = new Set(Array.from(namesakes(makers, user, inputs), ({ path }) => path));
  for (const { path, from } of paths.size > 0 ? user.files : [])
    for (const own of [path, from ?? ""]) paths.delete(own);
  return [...paths].sort().flatMap((path) => {
    const [last] = makers.deeds({ path }, (id) => id < user.id);
    const isThere = last !== undefined && last.entry.path === path && last.entry.change !== "deleted";
    const isOwnWork = last?.record.command === user.command && last.record.cwd === user.cwd;
    return isThere && !isOwnWork ? [last.entry] : [];
  });
}

/** The commands that have a made file among their probable inputs. */
export function probableUsers(makers: Makers, { record, entry }: Deed): ProvenanceRecord[] {
  const stem = stemOf(entry.path);
  if (stem === entry.path) return [];
  const kin = record.files.filter(({ path }) => path !== entry.path && stemOf(path) === stem).slice(0, MOST_NAMES);
  const named = new Set([...prefixesOf(entry.path), ...kin.map(({ path }) => path)]);
  const later = [...named].flatMap((path) => [...makers.catalog.records("in", { path }, (id) => id > record.id)]);
  const isThis = ({ path, sha256 }: FileEntry): boolean => path === entry.path && sha256 === entry.sha256;
  return [...new Set(later)].filter((user) => makers.probableInputs(user).some(isThis));
}
