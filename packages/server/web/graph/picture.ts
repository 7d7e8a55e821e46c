import {
  assemblePicture,
  describeEnd,
  failuresOf,
  isShown,
  type LineageFile,
  type Picture,
  type PictureNode,
  pathFrom,
  READS_UNSEEN,
  remarksOn,
  supersededIn,
} from "@outkeep/core/browser";
import type { SharedLineage } from "../api/types";
import { commandUrl, fileUrl, type Query } from "../urls";

export type Step = SharedLineage["commands"][number];

const VIEW = { cwd: "/", all: false, isRemote: true };

function commandNode(command: Step): PictureNode {
  const failures = [...(command.exitCode === 0 ? [] : [describeEnd(command)]), ...failuresOf(command)];
  return {
    kind: "command",
    label: command.line,
    marks: [...failures, ...(command.readsUnseen ? [READS_UNSEEN] : [])],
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

/** A file leads to its own graph, walked as `walk` says, or without a checksum of its own to a command. */
export function shownOf(lineage: SharedLineage, walk: Query): Shown {
  const { files, commands } = lineage;
  const ids = new Set(commands.map(({ id }) => id));
  const superseded = supersededIn(lineage);
  // People work in different folders, so each path is shown from that of a command which had the file there.
  const nearest = new Map<LineageFile | undefined, Step>();
  for (const command of commands) {
    for (const file of [...command.inputs, ...command.outputs].map((place) => files[place])) {
      if (!nearest.has(file) || file?.path.startsWith(`${command.cwd}/`)) nearest.set(file, command);
    }
  }
  const nodes: Shown["nodes"] = new Map();

  function fileNode(file: LineageFile, isAsked: boolean): PictureNode | undefined {
    if (!isAsked && !isShown(file, VIEW)) return undefined;
    const { path, sha256, size, madeBy, candidates } = file;
    const near = nearest.get(file);
    const makers = candidates ?? (madeBy === null ? [] : [madeBy]);
    const isCut = makers.length > 0 && !makers.some((id) => ids.has(id));
    const node: PictureNode = {
      kind: "file",
      label: pathFrom(near?.cwd ?? "/", path),
      marks: [...(isCut ? ["has earlier steps"] : []), ...remarksOn(file, superseded, VIEW)],
      tone: isAsked ? "asked" : makers.length === 0 ? "source" : undefined,
      facts: [],
      href: sha256 === null || size === 0 ? near && commandUrl(near.id) : fileUrl(sha256, { ...walk, path }),
    };
    nodes.set(file, node);
    return node;
  }

  for (const command of commands) nodes.set(command, commandNode(command));
  return { picture: assemblePicture(lineage, fileNode, commandNode), nodes };
}
