import { byContentAndPath, type FileEntry, inputsOf, isMade, type ProvenanceRecord } from "../record";
import { Graph, isSystemFile, type LineageFile, type Start } from "./graph";
import type { Deed, Makers } from "./makers";
import { probableUsers } from "./probable";
import { linkerOf, permitterOf } from "./setup";

const inputs = new WeakMap<ProvenanceRecord, Map<string, FileEntry[]>>();

/** A record's inputs at a path, or with a checksum. */
function inputsBy(record: ProvenanceRecord, key: string): FileEntry[] {
  if (!inputs.has(record)) inputs.set(record, byContentAndPath(inputsOf(record)));
  return inputs.get(record)?.get(key) ?? [];
}

/** What the records say of a path, for a version that none of them made. */
function remarksOnSource(
  makers: Makers,
  { path, sha256 }: Start["version"],
  user?: ProvenanceRecord,
): Partial<LineageFile> {
  const [last] = makers.deeds({ path, near: user }, { before: user?.id });
  if (last?.entry.path !== path) return {};
  const { record, entry } = last;
  if (entry.change === "touched" && entry.sha256 === sha256 && !entry.before?.sha256) return { touchedBy: record.id };
  return isMade(entry) && entry.sha256 !== sha256 ? { editedAfter: record.id } : {};
}

/** From a file back to its sources. A queue, since a chain of edits in place can be longer than the stack is deep. */
export function walkBackward(makers: Makers, starts: readonly Start[], depth: number): Graph {
  const graph = new Graph();
  const queue: { place: number; maker: Deed; level: number }[] = [];
  const add = ({ version, maker }: Start, level: number, user?: ProvenanceRecord): number => {
    const [place, isNew] = graph.file(version, maker);
    if (isNew && maker && level < depth)
      for (const each of maker.rivals ?? [maker]) queue.push({ place, maker: each, level });
    if (isNew && !maker) graph.remark(place, remarksOnSource(makers, version, user));
    return place;
  };
  const addInput = (input: FileEntry, level: number, user: ProvenanceRecord): number => {
    const source = makers.makerOf(input, user);
    const permitter = permitterOf(makers, input, user, source);
    const place = add({ version: input, maker: permitter ?? source }, level, user);
    if (permitter) graph.remark(place, { modeOnly: true });
    else if (!source && isSystemFile(input, user)) graph.remark(place, { system: true });
    else if (!source) graph.remark(place, { alsoMadeBy: makers.chanceMakerOf(input, user)?.record.id });
    return place;
  };
  for (const start of starts) add(start, 0);
  for (const { place, maker, level } of queue) {
    const { record, entry } = maker;
    const [command, isNew] = graph.command(record);
    command.outputs.push(place);
    const own = inputsBy(record, entry.path);
    const continued = own.filter(({ appended }) => appended);
    // `chmod -R` does not name the file that it changes.
    if (entry.change === "touched" && own.length === 0) continued.push({ ...entry, mode: entry.oldMode });
    const others = isNew ? inputsOf(record).filter(({ appended }) => !appended) : [];
    for (const input of [...continued, ...others]) {
      const at = addInput(input, level + 1, record);
      if (input.appended && command.appendedTo.includes(at)) continue;
      command.inputs.push(at);
      if (input.appended) command.appendedTo.push(at);
    }
    if (!isNew) continue;
    for (const link of record.linksUsed ?? []) {
      const linker = linkerOf(makers, link, record);
      if (linker === undefined) continue;
      const at = add({ version: linker.entry, maker: linker }, level + 1, record);
      graph.remark(at, { link: link.target });
      command.inputs.push(at);
    }
    const guesses = entry.change === "touched" || graph.files[place]?.link ? [] : makers.probableInputs(record);
    for (const input of guesses) {
      const at = addInput(input, level + 1, record);
      command.inputs.push(at);
      command.probable ??= [];
      command.probable.push(at);
    }
  }
  return graph;
}

/** From a file to all that was made from it. A command counts only if the way back from it leads here. */
export function walkForward(makers: Makers, starts: readonly Start[], depth: number): Graph {
  const graph = new Graph();
  const queue = starts.map((start) => ({ ...start, place: graph.file(start.version, start.maker)[0], level: 0 }));
  const spread = new Set<ProvenanceRecord>();
  for (const { version, maker, anyCopy, place, level } of queue) {
    if (level >= depth) break;
    const { path, sha256, size, mtimeMs } = version;
    const hasContent = Boolean(size && sha256);
    const guessed = maker ? probableUsers(makers, maker) : [];
    const users = makers.source.records("in", hasContent ? { sha256 } : { path, near: maker?.record });
    for (const record of new Set([...users, ...guessed])) {
      const isThis = (input: FileEntry): boolean => {
        if (!hasContent) return input.size === size && input.mtimeMs === mtimeMs;
        // In a store, the file that was asked about is whatever had its content at its path.
        if (level === 0 && input.path === path && !makers.source.isShared) return true;
        const its = makers.makerOf(input, record);
        // The user of a logged copy is reached through that copy.
        if (anyCopy && !(its && inputsBy(its.record, sha256 ?? "").length > 0)) return true;
        return (its?.rivals ?? [its]).some((each) => each?.record === maker?.record && each?.entry === maker?.entry);
      };
      const used = inputsBy(record, hasContent ? (sha256 ?? "") : path).filter(isThis);
      if (used.length === 0 && !guessed.includes(record)) continue;
      const [command] = graph.command(record);
      command.inputs.push(place);
      if (used.length === 0) command.probable = [...(command.probable ?? []), place];
      const isAppended = used.length > 0 && used.every(({ appended }) => appended);
      if (isAppended) command.appendedTo.push(place);
      // A renamed file comes from its old self alone, and a log that was added to leads only to its next version.
      const own = used.flatMap((input) =>
        makers
          .changesAt(record, input.path)
          .filter((entry) => (isAppended ? isMade(entry) : entry.from === input.path)),
      );
      const isSpread = !isAppended && !spread.has(record);
      const others = isSpread ? record.files.filter((entry) => isMade(entry) && entry.from === undefined) : [];
      if (isSpread) spread.add(record);
      for (const entry of [...own, ...others]) {
        const deed = makers.surest({ record, entry });
        if (!(deed.rivals ?? [deed]).some((each) => each.record === record)) continue;
        const [at, isNew] = graph.file(entry, deed);
        if (isNew || (deed.rivals && !command.outputs.includes(at))) command.outputs.push(at);
        if (isNew) queue.push({ version: entry, maker: deed, place: at, level: level + 1 });
      }
    }
  }
  return graph;
}
