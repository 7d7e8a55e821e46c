import type { WebhookNotifier } from "../config";
import { attempt } from "../system";
import { type Chat, chatOf, noticeForChat, usualBody } from "./chat";
import { type Delivery, failure, fill, trustedCertificates } from "./delivery";
import { deliver, headerValue } from "./http";

const CONTENT_TYPES = {
  json: "application/json",
  form: "application/x-www-form-urlencoded",
  text: "text/plain; charset=utf-8",
};

const ENCODERS = {
  json: (text: string) => JSON.stringify(text).slice(1, -1),
  form: encodeURIComponent,
  text: undefined,
};

/** Values are filled in before they are encoded, so they stay values. */
function bodyOf(notifier: WebhookNotifier, delivery: Delivery, chat: Chat): { type: string; text: string } {
  const { body = usualBody(chat), format } = notifier;
  const kind = format ?? (typeof notifier.body === "string" ? "text" : "json");
  const type = CONTENT_TYPES[kind];
  const message = (template: string, encode?: (text: string) => string): string => {
    const notice = noticeForChat(delivery.notice, chat, (form) => fill(template, { ...delivery, notice: form }));
    return fill(template, { ...delivery, notice }, encode);
  };
  if (typeof body === "string") return { type, text: message(body, ENCODERS[kind]) };
  if (kind === "text") return { type, text: message("{text}") };
  const json = body
    ? JSON.stringify(body, (_, value: unknown) => (typeof value === "string" ? message(value) : value))
    : JSON.stringify({ ...delivery.notice, text: message("{text}") });
  if (kind === "json") return { type, text: json };
  const fields = Object.entries(JSON.parse(json)).map(([name, value]): [string, string] => [name, String(value ?? "")]);
  return { type, text: new URLSearchParams(fields).toString() };
}

/** A redirect is not followed: it would take the output, and the credentials, to a place that the user did not name. */
export function sendWebhook(notifier: WebhookNotifier, given: Delivery): Promise<void> {
  const to = given.notice.to ?? (notifier.to && fill(notifier.to, given));
  const delivery = { ...given, notice: { ...given.notice, to } };
  const address = fill(notifier.url, delivery, encodeURIComponent);
  const url = attempt(() => new URL(address));
  if (url === undefined || !/^https?:$/.test(url.protocol))
    throw failure("its url must start with https:// or http://");
  const method = notifier.method?.toUpperCase() ?? "POST";
  const body = method === "GET" ? undefined : bodyOf(notifier, delivery, chatOf(notifier, url));
  const own = Object.entries(notifier.headers ?? {}).map(([name, value]) => [
    name,
    headerValue(fill(String(value), delivery)),
  ]);
  const { user, password = "" } = notifier;
  const options = {
    method,
    headers: { "user-agent": "outkeep", ...(body && { "content-type": body.type }), ...Object.fromEntries(own) },
    ...(user !== undefined && { auth: `${fill(user, delivery)}:${fill(password, delivery)}` }),
    ...trustedCertificates(delivery),
  };
  return deliver(url, options, body?.text, delivery);
}
