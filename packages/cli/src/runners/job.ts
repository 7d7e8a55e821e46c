import type { Policy, Turn } from "@outkeep/core/exec";
import { quoteCommand } from "@outkeep/core/shell-syntax";
import type { RecordingOptions, StreamName } from "@outkeep/core/store";
import { warn } from "../program";

/** What a runner's arguments ask for. */
export interface Job {
  /** Empty when stdin is to be saved instead. */
  argv: string[];
  /** The command as the record gives it, when that is not `argv` quoted. */
  line?: string;
  quiet?: boolean;
  /** Print only a short view of the output, at its end. */
  brief?: boolean;
  merge?: boolean;
  drain?: boolean;
  /** Run the command on a terminal. */
  tty?: boolean;
  /** Streams that the command writes straight to ours, unsaved. */
  direct?: readonly StreamName[];
  /** Run it in the background, in a session of its own. */
  detach?: boolean;
  /** The notifiers to tell at the end, if it took at least `notifyAfter` milliseconds. */
  notify?: readonly string[];
  notifyAfter?: number;
  /** The recipient that they are given for this run. */
  notifyTo?: string;
  /** On what terms an earlier run may answer it. */
  reuse?: Policy;
  /** None could, and this run is to answer later ones. */
  turn?: Turn;
  save: Omit<RecordingOptions, "warn">;
}

export function recordingOptionsOf({ argv, line, merge, save }: Job): RecordingOptions {
  return { argv, command: line ?? quoteCommand(argv), merged: merge, ...save, warn };
}
