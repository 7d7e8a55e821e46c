import type { Config, Notifier } from "@outkeep/core/config";

/** One bare address. Anything else could be read as a list, a name or a group. */
export const EMAIL_ADDRESS = /^[^\s@,;:<>()"\\]+(@[^\s@,;:<>()"\\]+)?$/;

/** Whether --notify-to makes a difference to it. A webhook with no body sends the whole notice, with `to`. */
export function takesRecipient(notifier: Notifier | undefined): boolean {
  if (notifier?.type !== "webhook") return notifier?.type === "email" || notifier?.type === "command";
  return notifier.body === undefined || JSON.stringify(notifier).includes("{to}");
}

/** For --notify-to without --notify: the usual notifiers, and if none of them takes it, the config's only email. */
export function notifiersForRecipient({ notify, notifiers }: Config["settings"]): readonly string[] {
  if (notify.some((name) => takesRecipient(notifiers[name]))) return notify;
  const emails = Object.keys(notifiers).filter((name) => notifiers[name]?.type === "email");
  return emails.length === 1 ? [...notify, ...emails] : notify;
}
