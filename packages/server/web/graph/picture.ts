import { assemblePicture, describeEnd, type LineageFile, type Picture, type PictureNode } from "@outkeep/core/browser";
import type { SharedLineage } from "../api/types";
import { pathIn } from "../parts/values";
import { commandUrl, fileUrl, type Query } from "../urls";

export type Step = SharedLineage["commands"][number];

/** The server cannot see the file, so nothing here is about its present state. */
function remarksOn(file: LineageFile, isCut: boolean): string[] {
  const { link, modeOnly, guessedMaker, candidates, madeAs, unconfirmed, touchedBy, editedAfter, sha256 } = file;
  return [
    isCut && "has earlier steps",
    link && `a link to ${link}`,
    !link && sha256 === null && "its checksum is not known",
    modeOnly && "its mode was changed",
    guessedMaker && "its maker is a guess from its name",
    candidates && `made by one of ${candidates.length} commands that ran at once`,
    madeAs && `same content as ${madeAs}`,
    unconfirmed && "changed meanwhile, but not by the traced processes",
    touchedBy && "touched by a command, which may have changed it",
    editedAfter && "edited, unlogged, after a command made it",
  ].filter((remark) => typeof remark === "string");
}

function commandNode(command: Step): PictureNode {
  const failures = [
    ...(command.exitCode === 0 ? [] : [describeEnd(command)]),
    ...(command.failedStages ?? []).map((stage) => `a stage failed with ${stage.exitCode}: ${stage.command}`),
  ];
  return {
    kind: "command",
    label: command.line,
    marks: [...failures, ...(command.readsUnseen ? ["its reads were not seen: use --trace"] : [])],
    tone: failures.length > 0 ? "failed" : undefined,
    facts: [],
    href: commandUrl(command.id),
  };
}

export interface Shown {
  picture: Picture;
  /** The node of each file that is shown, and of each command. */
  nodes: Map<LineageFile | Step, PictureNode>;
}

/** A file leads to its own graph, walked as `walk` says, and a command to its page. */
export function shownOf(lineage: SharedLineage, walk: Query): Shown {
  const { files, commands } = lineage;
  const ids = new Set(commands.map(({ id }) => id));
  // People work in different folders, so a path is shown as its maker saw it, or else as a user did.
  const nearest = new Map(
    (["inputs", "outputs"] as const).flatMap((side) =>
      commands.flatMap((command) => command[side].map((place) => [files[place], command] as const)),
    ),
  );
  const nodes: Shown["nodes"] = new Map();

  function fileNode(file: LineageFile, isAsked: boolean): PictureNode | undefined {
    if (file.system && !isAsked) return undefined;
    const { path, sha256, madeBy, candidates } = file;
    const near = nearest.get(file);
    const makers = candidates ?? (madeBy === null ? [] : [madeBy]);
    const node: PictureNode = {
      kind: "file",
      label: near ? pathIn(near.cwd, path) : path,
      marks: remarksOn(file, makers.length > 0 && !makers.some((id) => ids.has(id))),
      tone: isAsked ? "asked" : makers.length === 0 ? "source" : undefined,
      facts: [],
      href: sha256 === null ? near && commandUrl(near.id) : fileUrl(sha256, { ...walk, path }),
    };
    nodes.set(file, node);
    return node;
  }

  for (const command of commands) nodes.set(command, commandNode(command));
  return { picture: assemblePicture(lineage, fileNode, commandNode), nodes };
}
