import { loadConfig } from "../config";
import {
  checkWatched,
  Observation,
  type OnProgress,
  observe,
  type ProvenanceRecord,
  realPath,
  straceFor,
} from "../provenance";
import { pushInBackground } from "../sharing";
import { defaultStoreDir, newId } from "../store";
import type { Kinds } from "../system";
import { RUN_KINDS, type RunOptions, rejectIfAsked, requestOf, runRequest } from "./capture";
import type { Run } from "./result";

/** The three switches have their defaults in the config. */
export interface LogOptions extends RunOptions {
  /** Further trees in which to look for changes, from `cwd`. */
  watch?: readonly string[];
  /** Record the files really opened. Without strace it rejects with the code UNAVAILABLE, and nothing runs. */
  trace?: boolean;
  manifest?: boolean;
  backup?: boolean;
  onProgress?: OnProgress;
}

const LOG_KINDS: Kinds<LogOptions> = {
  ...RUN_KINDS,
  ...{ watch: "object", trace: "boolean", manifest: "boolean", backup: "boolean", onProgress: "function" },
};

export interface Logged {
  run: Run;
  /** Undefined when it could not be written, which `onWarning` is told. */
  record: ProvenanceRecord | undefined;
}

/** As `capture`, and records the files that the command used and changed. */
export function logCommand(command: string, options?: LogOptions): Promise<Logged>;
export function logCommand(command: string, args?: readonly string[], options?: LogOptions): Promise<Logged>;
export async function logCommand(
  command: string,
  argsOrOptions: readonly string[] | LogOptions = [],
  lastOptions: LogOptions = {},
): Promise<Logged> {
  const request = requestOf(command, argsOrOptions, lastOptions, LOG_KINDS);
  const { argv, line, options, saving } = request;
  const { dir = defaultStoreDir(), warn } = saving;
  const [id, cwd, env] = [newId(), realPath(request.cwd), { ...process.env, ...options.env }];
  const config = loadConfig({ cwd });
  const { settings } = config;
  const { trace = settings.trace, manifest = settings.manifest, backup = settings.backup, onProgress } = options;
  const observation = new Observation({
    ...{ dir, id, command: line, argv, cwd, env, settings, manifest, backup, onProgress, warn },
    watch: checkWatched(options.watch ?? [], cwd),
    strace: trace ? straceFor(options.trace === true, env, warn) : undefined,
    own: saving.log === undefined ? [] : [saving.log],
    signal: options.signal,
  });
  const { result, provenance } = await observe(settings.record ? observation : undefined, {
    run: (wrapper) => {
      options.signal?.throwIfAborted();
      return runRequest({ ...request, saving: { ...saving, id, config } }, wrapper);
    },
    warn,
  });
  if (provenance) pushInBackground(dir, settings, process.env);
  return { run: rejectIfAsked(request, result), record: provenance };
}
