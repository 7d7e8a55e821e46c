import { formatSize } from "../../config";
import { usersPatterns } from "../../history";
import { maskText } from "../../text";
import { pathFrom } from "../command-line";
import { describeDuration, describeEnd } from "../describe";
import type { Lineage, LineageCommand, LineageFile } from "../lineage/graph";
import { assemblePicture } from "./assemble";
import { endOfOutput } from "./output-end";
import type { Picture, PictureNode } from "./picture";

export interface PictureOptions {
  /** The store that has the commands' output. */
  dir: string;
  /** Gives the output in place of the store. */
  outputOf?: (command: LineageCommand) => string;
  /** Paths inside this folder are relative. */
  cwd: string;
  isShown: (file: LineageFile) => boolean;
  remarksOn: (file: LineageFile) => string[];
  /** It has changed or gone, and not by a command of the lineage. */
  isStale: (file: LineageFile) => boolean;
}

type Facts = PictureNode["facts"];

const fact = (name: string, value: string | null | undefined): Facts => (value ? [[name, value]] : []);

function fileNode(file: LineageFile, isAsked: boolean, { cwd, remarksOn, isStale }: PictureOptions): PictureNode {
  const { path, size, sha256, md5, link, madeBy, candidates } = file;
  const isSource = madeBy === null && candidates === undefined;
  return {
    kind: "file",
    label: pathFrom(cwd, path),
    marks: remarksOn(file),
    tone: isAsked ? "asked" : isStale(file) ? "stale" : isSource ? "source" : undefined,
    facts: [
      ["Path", path],
      ...fact("Link to", link),
      ...fact("Size", size === null ? null : formatSize(size)),
      ...fact("SHA-256", sha256),
      ...fact("MD5", md5),
    ],
  };
}

function commandNode(
  command: LineageCommand,
  { dir, outputOf }: PictureOptions,
  patterns: readonly string[],
): PictureNode {
  const { id, line, start, durationMs, user, host, cwd, exitCode, traced, notes, variables = {} } = command;
  const mask = (text: string): string => maskText(text, patterns).text;
  const failures = [
    ...(exitCode === 0 ? [] : [describeEnd(command)]),
    ...(command.failedStages ?? []).map((stage) => `a stage failed with ${stage.exitCode}: ${mask(stage.command)}`),
  ];
  return {
    kind: "command",
    label: mask(line),
    marks: [...failures, ...(command.readsUnseen ? ["its reads were not seen: use --trace"] : [])],
    tone: failures.length > 0 ? "failed" : undefined,
    facts: [
      ["Started", `${start.slice(0, 19).replace("T", " ")} UTC`],
      ["Took", describeDuration(durationMs)],
      ...fact("Pushed by", command.owner),
      ["Host", `${user}@${host}`],
      ["Status", describeEnd(command)],
      ["Folder", cwd],
      ["Record", traced ? `${id}, traced` : id],
      ...Object.entries(variables).flatMap(([name, value]) => fact("Variable", mask(`${name}=${value}`))),
      ...fact("Secret variables", command.withheld?.join(", ")),
      ...notes.flatMap((note) => fact("Note", mask(note))),
    ],
    output: outputOf ? maskText(outputOf(command), patterns, "output").text : endOfOutput(dir, command, patterns),
  };
}

/** A page is made to be shared, so the commands and their output are masked. */
export function pictureOf(lineage: Lineage, options: PictureOptions): Picture {
  const patterns = usersPatterns();
  return assemblePicture(
    lineage,
    (file, isAsked) => (isAsked || options.isShown(file) ? fileNode(file, isAsked, options) : undefined),
    (command) => commandNode(command, options, patterns),
  );
}
