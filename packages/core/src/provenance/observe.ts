import type { CaptureRecord } from "../store";
import { type ExitStatus, reasonOf } from "../system";
import type { Observation } from "./observation";
import type { ProvenanceRecord } from "./record";

export interface Observed<Result> {
  /** Runs the command, with these words before it. */
  run: (wrapper: readonly string[]) => Promise<Result>;
  warn: (message: string) => void;
}

/** Runs a command between the two halves of an observation, whose failure never stops the command. */
export async function observe<Result extends ExitStatus & { record: CaptureRecord | undefined }>(
  observation: Observation | undefined,
  { run, warn }: Observed<Result>,
): Promise<{ result: Result; provenance: ProvenanceRecord | undefined }> {
  let failure: unknown;
  const note = (error: unknown): undefined => {
    failure = error;
  };
  try {
    const wrapper = await observation?.begin().catch(note);
    const result = await run(wrapper ?? []);
    const capture = result.record?.id ?? null;
    const provenance = wrapper && (await observation?.finish(result, capture).catch(note));
    // A store that took no output has been reported already.
    if (failure !== undefined && capture !== null) warn(`provenance not recorded: ${reasonOf(failure)}`);
    return { result, provenance };
  } finally {
    observation?.close();
  }
}
