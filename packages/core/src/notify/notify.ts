import type { Notifier } from "../config";
import { shellCommand } from "../exec";
import { errnoOf, reasonOf, uptimeMs } from "../system";
import { type Delivery, failure, runNotifier } from "./delivery";
import { sendDesktop } from "./desktop";
import { type Ended, noticeOf } from "./notice";
import { maskedJson, maskFor } from "./secrets";

export interface NotifyOptions {
  env: NodeJS.ProcessEnv;
  /** The setting of that name. */
  maskPatterns?: readonly string[];
  /** The recipient of this run: an email's `to`, and `{to}` elsewhere. */
  to?: string;
  /** Gets one line for each notifier that failed. */
  warn: (message: string) => void;
}

const TIMEOUT_MS = 10_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

async function send(notifier: Notifier, { record, provenance }: Ended, delivery: Delivery): Promise<void> {
  if (notifier.type === "desktop") return sendDesktop(delivery);
  if (notifier.type === "email") return (await import("./email")).sendEmail(notifier, delivery);
  if (notifier.type === "webhook") return (await import("./webhook")).sendWebhook(notifier, delivery);
  const { command } = notifier;
  const argv = typeof command === "string" ? shellCommand(command, delivery.env) : command;
  const json = maskedJson({ ...provenance, ...record, ...delivery.notice }, delivery.mask);
  return runNotifier(argv, `${json}\n`, delivery);
}

async function withinTime(limitMs: number, work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<never>((_, reject) => {
    const giveUp = (): void => {
      reject(failure(`no answer within ${limitMs / 1000}s`));
      controller.abort();
    };
    timer = setTimeout(giveUp, Math.min(limitMs, LONGEST_TIMER_MS));
  });
  await Promise.race([timeUp, work(controller.signal)]).finally(() => clearTimeout(timer));
}

/** Runs the notifiers side by side. It never rejects, and settles by the longest of their time limits. */
export async function notify(
  chosen: Record<string, Notifier>,
  ended: Ended,
  { env, maskPatterns, to, warn }: NotifyOptions,
): Promise<void> {
  const mask = maskFor(env, maskPatterns);
  const one = async ([name, notifier]: [string, Notifier]): Promise<void> => {
    try {
      const notice = { ...noticeOf(ended, mask), to };
      const limitMs = notifier.timeout ?? TIMEOUT_MS;
      const deadline = uptimeMs() + limitMs;
      await withinTime(limitMs, (signal) => send(notifier, ended, { notice, env, signal, deadline, mask }));
    } catch (error) {
      // A failure to connect to each of a host's addresses has a code and no message.
      warn(`notifier ${name} failed: ${mask(reasonOf(error) || (errnoOf(error) ?? ""))}`);
    }
  };
  await Promise.all(Object.entries(chosen).map(one));
}
