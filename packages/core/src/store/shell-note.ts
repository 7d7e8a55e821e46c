import { readFileSync } from "node:fs";
import { type Pipeline, parseLine, programOf } from "../shell-syntax";
import { attempt, decodeBytes, statusOfShell } from "../system";
import type { CaptureRecord } from "./record";

// Only the shell knows the line and the statuses of `cmd | catch`, and only once it has ended. Its hook has
// builtins alone, so it writes them as plain text to the capture's `shell` file. docs/store.md has the format.
const NOTE = /^(prompt|res) (typed|repeat|unknown) (last|earlier) (\S+) ((?:\d{1,3}\b| )*)\n(.*)$/s;

/** The pipeline that the statuses belong to: the one that ran just before the note was written. */
function pipelineBefore(moment: string, pipelines: Pipeline[], usesCatch: (pipeline: Pipeline) => boolean): Pipeline {
  if (moment === "prompt") return pipelines.at(-1) ?? [];
  const [only, ...others] = pipelines.filter(usesCatch);
  const next = only && pipelines[pipelines.indexOf(only) + 1]?.[0];
  return only && others.length === 0 && next && ["res", "outkeep"].includes(programOf(next)) ? only : [];
}

/** Adds the command line, and the status of the stage that fed `catch` where that is certain. */
export function withShellNote(file: string, record: CaptureRecord): CaptureRecord {
  if (record.command !== null) return record;
  const note = NOTE.exec(attempt(() => decodeBytes(readFileSync(file))) ?? "");
  if (note === null) return record;
  const [, moment = "", origin, order, catchName, statusText = "", text = ""] = note;
  // bash's `history 1` puts the entry's number in front.
  const line = text.replace(/^ *\d+[ *] /, "").trim();
  const isCatch = (stage: string[]): boolean => [catchName, "catch"].includes(programOf(stage));
  const usesCatch = (pipeline: Pipeline): boolean => pipeline.some(isCatch);
  const pipelines = parseLine(line);
  if (origin === "unknown" || line === "" || (origin === "repeat" && !pipelines.some(usesCatch))) return record;

  const named: CaptureRecord = { ...record, command: line, ...(origin === "repeat" && { commandGuessed: true }) };
  const pipeStatus = statusText.split(" ").filter(Boolean).map(Number);
  const pipeline = pipelineBefore(moment, pipelines, usesCatch);
  // Counted from the right: a subshell or substitution further left is not seen as one stage.
  const fed = pipeline.flatMap((stage, at) =>
    at > 0 && isCatch(stage) ? [pipeStatus.at(at - pipeline.length - 1)] : [],
  );
  const [status] = fed;
  const isCertain = order === "last" && pipeline.length <= pipeStatus.length && fed.every((each) => each === status);
  if (!isCertain || status === undefined) return named;
  const ended = statusOfShell(status);
  return { ...named, ...ended, pipeStatus, state: ended.signal === null ? record.state : "interrupted" };
}
