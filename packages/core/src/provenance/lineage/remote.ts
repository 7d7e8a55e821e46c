// A lineage from records that are not at hand, and of files that are not on this machine.

import { inputsOf, isMade, type ProvenanceRecord } from "../record";
import { Graph, isSystemFile, type Lineage, type Start } from "./graph";
import { Makers } from "./makers";
import type { RecordSource } from "./source";
import { sha256OfMd5, startAt, unknown, unknownMd5 } from "./start";
import { walkBackward, walkForward } from "./walk";

/** The rules are synchronous. So this answers from what it has fetched so far, and notes what it lacked. */
export interface RemoteSource extends RecordSource {
  /** Runs `work`, fetches what it lacked, and runs it again, until it lacks nothing. An OutkeepError counts only then. */
  settle<Result>(work: () => Result): Promise<Result>;
  /** Hears how many nodes the graph has at least, and may throw. */
  grown(nodes: number): void;
}

export interface RemoteQuestion {
  /** A whole checksum, or the id of a command, whose files are then the start. */
  of: { sha256: string } | { md5: string } | { command: string };
  /** Chooses between files of equal content. */
  path?: string;
  forward?: boolean;
  depth?: number;
}

/** Steps back over logged copies, so that all that was made from any copy lies ahead. */
function original(makers: Makers, start: Start): Start {
  const seen = new Set<ProvenanceRecord>();
  let { version, maker } = start;
  while (maker && !seen.has(maker.record)) {
    const { record } = maker;
    const input = inputsOf(record).find(({ sha256 }) => sha256 === version.sha256);
    if (input === undefined) break;
    seen.add(record);
    [version, maker] = [input, makers.makerOf(input, record)];
  }
  return { version, maker, anyCopy: true };
}

function startsOf(makers: Makers, { of, path, forward }: RemoteQuestion): Start[] {
  if ("command" in of) {
    const record = makers.source.get(of.command);
    if (record === undefined) throw unknown("no such command");
    const made = record.files
      .filter(isMade)
      .map((entry) => ({ version: entry, maker: makers.surest({ record, entry }) }));
    return made.filter(({ maker }) => (maker.rivals ?? [maker]).some((deed) => deed.record === record));
  }
  const sha256 = "md5" in of ? sha256OfMd5(makers, of.md5) : of.sha256;
  if (sha256 === undefined) throw unknownMd5("md5" in of ? of.md5 : "");
  const start = startAt(makers, sha256, path);
  return [forward ? original(makers, start) : start];
}

/** Fetches a level at a time. To run the whole walk again for each would take time in the square of its depth. */
async function gather(source: RemoteSource, walk: Walk, starts: Start[], depth: number): Promise<void> {
  const seen = new Graph();
  const isNew = ({ version, maker }: Start): boolean => seen.file(version, maker)[1];
  const commands = new Set<string>();
  let frontier = starts.filter(isNew);
  for (let level = 0; level < depth && frontier.length > 0; level++) {
    const step = await source.settle(() => {
      const graph = walk(new Makers(source), frontier, 1);
      // A command's inputs are known before their makers are, so too many are refused before those are looked for.
      if (walk === walkBackward) source.grown(graph.files.length);
      return graph;
    });
    frontier = step.starts.filter(isNew);
    for (const { id } of step.commands()) commands.add(id);
    source.grown(seen.files.length + commands.size);
  }
}

type Walk = typeof walkBackward;

async function graphOf(source: RemoteSource, walk: Walk, starts: Start[], depth: number): Promise<Graph> {
  await gather(source, walk, starts, depth);
  return source.settle(() => walk(new Makers(source), starts, depth));
}

/** A command that made no file, such as a check, still has inputs with a history. */
async function graphOfUse(source: RemoteSource, record: ProvenanceRecord, depth: number): Promise<Graph> {
  const inputs = inputsOf(record);
  const starts = await source.settle(() => {
    const makers = new Makers(source);
    return inputs.map((version) => ({ version, maker: makers.makerOf(version, record) }));
  });
  const graph = await graphOf(source, walkBackward, starts, depth - 1);
  const [command] = graph.command(record);
  for (const { version, maker } of starts) {
    const [place] = graph.file(version, maker);
    command.inputs.push(place);
    if (!maker && isSystemFile(version, record)) graph.remark(place, { system: true });
  }
  return graph;
}

/** Every file's status is "unknown". */
export async function explainRemote(source: RemoteSource, question: RemoteQuestion): Promise<Lineage> {
  const { of, forward = false, depth = Number.POSITIVE_INFINITY } = question;
  const starts = await source.settle(() => startsOf(new Makers(source), question));
  const asked = "command" in of ? source.get(of.command) : undefined;
  const graph =
    asked && !forward && starts.length === 0
      ? await graphOfUse(source, asked, depth)
      : await graphOf(source, forward ? walkForward : walkBackward, starts, depth);
  if (asked && forward)
    graph.command(asked)[0].outputs = starts.map(({ version, maker }) => graph.file(version, maker)[0]);
  const commands = graph.commands();
  source.grown(graph.files.length + commands.length);
  return {
    direction: forward ? "forward" : "backward",
    foundBy: "content",
    files: graph.files,
    commands,
    problems: [],
  };
}
