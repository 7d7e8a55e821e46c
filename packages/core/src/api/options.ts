import { parseSize } from "../config";
import { checkName, type RecordingOptions } from "../store";
import type { Kinds } from "../system";
import { Store } from "./store";
import { warnOnStderr } from "./warn";

/** What `capture` and `tee` share. */
export interface SaveOptions {
  /** Reach it later as `@name`. A named capture is never pruned. */
  name?: string;
  /** Bytes, or a size such as "10M". Past it the start is kept, and the output still passes whole. */
  maxSize?: number | string;
  /** An open store, or its folder. */
  store?: Store | string;
  /** Also append `$ command` and the output to this file. */
  log?: string;
  /** Gets one line for each thing that could not be saved. Default: a line on stderr. */
  onWarning?: (message: string) => void;
}

export const SAVE_KINDS: Kinds<SaveOptions> = {
  name: "string",
  maxSize: "number|string",
  store: "object|string",
  log: "string",
  onWarning: "function",
};

/** A bad name or size is the calling program's mistake, so it throws before anything runs. */
export function recordingOptions({ name, maxSize, store, log, onWarning }: SaveOptions): RecordingOptions {
  const { dir, terminal } = typeof store === "object" ? store : new Store({ dir: store });
  return {
    dir,
    terminal,
    log,
    name: name === undefined ? name : checkName(name),
    maxSize: maxSize === undefined ? maxSize : parseSize(maxSize),
    warn: onWarning ?? warnOnStderr,
  };
}
