import { type Config, loadConfig } from "@outkeep/core/config";
import { shellCommand } from "@outkeep/core/exec";
import { atMostOne, UsageError, type Values } from "../../program";
import type { Job } from "../job";
import { jobOf, RUNNER_OPTIONS } from "../options";
import { DETACHED } from "./handoff";
import { notifiersForRecipient } from "./recipient";

/** The options that catch and outkeep log share. */
export const JOB_OPTIONS = {
  command: { short: "c", value: "LINE", help: "run a shell line" },
  ...RUNNER_OPTIONS,
  detach: { help: "run in the background, past the end of this terminal, and print the id" },
  notify: { value: "NAME", multiple: true, help: "at the end, tell this notifier of your config, or desktop" },
  "notify-to": {
    value: "ADDRESS",
    multiple: true,
    help: "send this run's email here, or give it to a webhook as {to}",
  },
  "no-quiet": { help: "print, although the config sets quiet" },
  "no-detach": { help: "stay in the foreground, although the config sets detach" },
  "no-notify": { help: "skip the notifiers that the config's notify names" },
} as const;

/** A switch whose default is in the config, and which `--no-NAME` turns off. */
export function switchOf(values: Readonly<Record<string, unknown>>, name: string, fallback: boolean): boolean {
  atMostOne(values, [name, `no-${name}`]);
  return values[name] === true || (fallback && values[`no-${name}`] === undefined);
}

/** A job of catch or outkeep log, with the config's defaults. */
export function longJobOf(values: Values<typeof JOB_OPTIONS>, operands: string[], config: Config = loadConfig()): Job {
  const { command: line, notify, "notify-to": [notifyTo, secondAddress] = [] } = values;
  const { settings } = config;
  if (line !== undefined && operands.length > 0) {
    throw new UsageError(`-c takes the whole line in one argument, but ${operands[0]} follows it`);
  }
  const job = jobOf(values, line === undefined ? operands : shellCommand(line));
  if (values.detach && job.argv.length === 0) {
    throw new UsageError("--detach needs the command itself: a pipe would end with its terminal (try -c 'a | b')");
  }
  atMostOne(values, ["notify", "no-notify"]);
  atMostOne(values, ["notify-to", "no-notify"]);
  if (secondAddress !== undefined) {
    throw new UsageError(`--notify-to takes one address, but ${JSON.stringify(secondAddress)} is a second`);
  }
  if (notifyTo !== undefined && (notifyTo.trim() === "" || /\p{Cc}/u.test(notifyTo))) {
    throw new UsageError(`--notify-to takes an address on one line, not ${JSON.stringify(notifyTo)}`);
  }
  const named = notify?.flatMap((names) => names.split(","));
  const usual = notifyTo === undefined ? settings.notify : notifiersForRecipient(settings);
  const [id, terminal] = process.env[DETACHED]?.split(" ") ?? [];
  return {
    ...job,
    line,
    quiet: switchOf(values, "quiet", settings.quiet) || id !== undefined,
    detach: switchOf(values, "detach", settings.detach) && id === undefined && job.argv.length > 0,
    notify: named ?? (values["no-notify"] ? [] : usual),
    notifyTo,
    notifyAfter: notify || notifyTo ? 0 : settings.notifyAfter,
    save: { ...job.save, config, ...(id !== undefined && { id, terminal }) },
  };
}
