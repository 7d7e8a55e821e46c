import type { Settings } from "@outkeep/core/config";
import { Observation, type ObservationOptions, observe } from "@outkeep/core/provenance";
import { pushInBackground } from "@outkeep/core/sharing";
import { type Exit, warn } from "../program";
import { announcer, exitOf, type Job, runJob } from "../runners";

/** Runs a job, and with options records its files. */
export async function runLogged(
  job: Job,
  options: (ObservationOptions & { settings: Settings }) | undefined,
): Promise<Exit> {
  const announce = announcer(job);
  const impatience = new AbortController();
  const { result, provenance } = await observe(options && new Observation({ ...options, signal: impatience.signal }), {
    run: async (wrapper) => {
      const ended = await runJob(job, wrapper);
      // From here on, a signal only skips the rest of the hashing. The record and the status stay.
      for (const signal of ["SIGINT", "SIGTERM", "SIGQUIT"] as const) process.on(signal, () => impatience.abort());
      return ended;
    },
    warn,
  });
  if (options && provenance) pushInBackground(options.dir, options.settings, options.env);
  await announce({ ...result, provenance });
  return exitOf(result);
}
