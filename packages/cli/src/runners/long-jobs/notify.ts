import type { Notifier } from "@outkeep/core/config";
import { userEnvironment } from "@outkeep/core/exec";
import { type Ended, loadNotifiers } from "@outkeep/core/notify";
import { defaultStoreDir } from "@outkeep/core/store";
import { attempt, didYouMean, quoted } from "@outkeep/core/system";
import { warn } from "../../program";
import { type Job, recordingOptionsOf } from "../job";
import { EMAIL_ADDRESS, takesRecipient } from "./recipient";

export type Announce = (ended: Omit<Ended, "dir" | "command" | "durationMs">) => Promise<void>;

/**
 * Call as the job starts: a name that is no notifier's is reported then, and not hours later. Returns the function
 * to call at its end, which never rejects.
 */
export function announcer(job: Job): Announce {
  const known = job.save.config?.settings.notifiers ?? {};
  const to = job.notifyTo;
  const chosen: Record<string, Notifier> = {};
  for (const name of job.notify ?? []) {
    const notifier = Object.hasOwn(known, name) ? known[name] : undefined;
    if (notifier?.type === "email" && to !== undefined && !EMAIL_ADDRESS.test(to))
      warn(`--notify-to ${quoted(to)} is not one email address; running without the notifier ${quoted(name)}`);
    else if (notifier) chosen[name] = notifier;
    else warn(`no notifier ${quoted(name)} in your config${didYouMean(name, Object.keys(known))}; running without it`);
  }
  if (to !== undefined && !job.notify?.some((name) => takesRecipient(known[name])))
    warn("--notify-to reaches nobody: name an email notifier, or a webhook that uses {to}, with --notify");
  if (Object.keys(chosen).length === 0) return async () => {};
  const startedAt = Date.now();
  // Loaded now, since an upgrade may replace the file before a long job ends.
  const library = attempt(() => loadNotifiers());
  return async (ended) => {
    const durationMs = ended.record?.durationMs ?? Date.now() - startedAt;
    if (durationMs < (job.notifyAfter ?? 0)) return;
    const command = job.argv.length > 0 ? (recordingOptionsOf(job).command ?? null) : null;
    if (library === undefined) return warn("no notifier was told: this install lacks libraries/notify.cjs");
    await library.notify(
      chosen,
      { ...ended, dir: defaultStoreDir(), command, durationMs },
      { env: userEnvironment(), maskPatterns: job.save.config?.settings.maskPatterns, to, warn },
    );
  };
}
