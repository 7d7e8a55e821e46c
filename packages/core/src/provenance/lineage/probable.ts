// The inputs that an untraced command probably read without naming them, such as the index beside a named file.
// They are worked out when asked for, so that older records gain them too.

import { argumentPaths, prefixesOf, stemOf } from "../names";
import { type FileEntry, inputsOf, isMade, type ProvenanceRecord } from "../record";
import type { Query } from "../stored/keys";
import { isVeryFile } from "./copies";
import type { Deed, Makers } from "./makers";

/** Beyond this, a command works through a list of files, and is not after what lies beside each. */
const MOST_NAMES = 200;

const isNamedInput = ({ via, appended }: FileEntry): boolean => (via === "argument" || via === "stdin") && !appended;

/** Its maker chose the name, and so is likely to belong to a program that looks for that name. */
const isUnnamed = ({ via }: FileEntry): boolean => via === "scan" || via === "trace";

/** What commands made under a prefix before `user` started. */
function* madeUnder(makers: Makers, prefix: string, user: ProvenanceRecord, query?: Query): Generator<Deed> {
  for (const record of makers.source.records("out", query ?? { prefix, near: user }, { before: user.id })) {
    if (user.overlaps.includes(record.id)) continue;
    for (const entry of record.files) if (isMade(entry) && entry.path.startsWith(`${prefix}.`)) yield { record, entry };
  }
}

/** The logged files whose names derive from those that a command names. */
function* namesakes(makers: Makers, user: ProvenanceRecord, inputs: readonly FileEntry[]): Generator<Deed> {
  const { source } = makers;
  for (const input of inputs) {
    const { path, sha256 } = input;
    // Access times are believed only where the named file shows that they are kept, and never against an index.
    const isIdle = ({ entry }: Deed): boolean =>
      !isUnnamed(entry) && source.wasRead(entry) === false && source.wasRead(input) === true;
    for (const deed of madeUnder(makers, path, user)) if (!isIdle(deed)) yield deed;
    const isOnSameDisk = ({ record }: Deed): boolean =>
      source.sharePaths(user, record) || record.files.some((entry) => entry.path === path && isVeryFile(entry, input));
    // Many files share a stem. One with another suffix counts only if it was made from this input, or along with it.
    const stem = stemOf(path);
    const kin = stem === path ? [] : madeUnder(makers, stem, user, { path, sha256, kin: true });
    for (const deed of kin) if (isOnSameDisk(deed) && !isIdle(deed)) yield deed;
  }
  const paths = new Set(user.files.map(({ path }) => path));
  for (const prefix of new Set(argumentPaths(user).slice(0, MOST_NAMES))) {
    if (paths.has(prefix)) continue;
    for (const deed of madeUnder(makers, prefix, user)) if (isUnnamed(deed.entry)) yield deed;
  }
}

/** The version of each probable input that was there when the command started. A trace leaves nothing to guess. */
export function probableInputs(makers: Makers, user: ProvenanceRecord): FileEntry[] {
  const inputs = inputsOf(user).filter(isNamedInput);
  const isMove =
    user.files.some(({ from }) => from !== undefined) && user.files.every((each) => !isMade(each) || each.from);
  if (user.traced || isMove || inputs.length > MOST_NAMES) return [];
  // Each path, with the latest command that was found to have made it.
  const paths = new Map<string, ProvenanceRecord>();
  for (const { record, entry } of namesakes(makers, user, inputs)) {
    if (record.id > (paths.get(entry.path)?.id ?? "")) paths.set(entry.path, record);
  }
  for (const { path, from } of paths.size > 0 ? user.files : [])
    for (const own of [path, from ?? ""]) paths.delete(own);
  return [...paths.keys()].sort().flatMap((path) => {
    const [last] = makers.deeds({ path, near: paths.get(path) }, { before: user.id });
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
  const queries: Query[] = [...named].map((path) => ({ path, near: record }));
  // Others on the same disk are found by the content that they name.
  if (makers.source.isShared) queries.push(...kin.flatMap(({ path, sha256 }) => (sha256 ? [{ path, sha256 }] : [])));
  const later = queries.flatMap((query) => [...makers.source.records("in", query, { after: record.id })]);
  const isThis = ({ path, sha256 }: FileEntry): boolean => path === entry.path && sha256 === entry.sha256;
  return [...new Set(later)].filter((user) => makers.probableInputs(user).some(isThis));
}
