import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import type { WebhookNotifier } from "../config";
import { attempt } from "../system";
import { type Delivery, failure, fill, trustedCertificates } from "./delivery";

const CONTENT_TYPES = {
  json: "application/json",
  form: "application/x-www-form-urlencoded",
  text: "text/plain; charset=utf-8",
};

/** Values are filled in before they are encoded, so they stay values. */
function bodyOf({ body, format }: WebhookNotifier, delivery: Delivery): { type: string; text: string } {
  const kind = format ?? (typeof body === "string" ? "text" : "json");
  const type = CONTENT_TYPES[kind];
  if (typeof body === "string") {
    const encoders = {
      json: (text: string) => JSON.stringify(text).slice(1, -1),
      form: encodeURIComponent,
      text: undefined,
    };
    return { type, text: fill(body, delivery, encoders[kind]) };
  }
  if (kind === "text") return { type, text: delivery.notice.text };
  const filled = (_: string, value: unknown): unknown =>
    body && typeof value === "string" ? fill(value, delivery) : value;
  const json = JSON.stringify(body ?? delivery.notice, filled);
  if (kind === "json") return { type, text: json };
  const fields = Object.entries(JSON.parse(json)).map(([name, value]): [string, string] => [name, String(value ?? "")]);
  return { type, text: new URLSearchParams(fields).toString() };
}

/** A redirect is not followed: it would take the output, and the credentials, to a place that the user did not name. */
export function sendWebhook(notifier: WebhookNotifier, delivery: Delivery): Promise<void> {
  const address = fill(notifier.url, delivery, encodeURIComponent);
  const url = attempt(() => new URL(address));
  if (url === undefined || !/^https?:$/.test(url.protocol))
    throw failure("its url must start with https:// or http://");
  const method = notifier.method?.toUpperCase() ?? "POST";
  const body = method === "GET" ? undefined : bodyOf(notifier, delivery);
  const ascii = (text: string): string => text.replace(/[^\x20-\x7e]/gu, "?");
  const own = Object.entries(notifier.headers ?? {}).map(([name, value]) => [
    name,
    fill(String(value), delivery, ascii),
  ]);
  const { user, password = "" } = notifier;
  const options = {
    method,
    headers: { "user-agent": "outkeep", ...(body && { "content-type": body.type }), ...Object.fromEntries(own) },
    signal: delivery.signal,
    ...(user !== undefined && { auth: `${fill(user, delivery)}:${fill(password, delivery)}` }),
    ...trustedCertificates(delivery),
  };
  return new Promise((resolve, reject) => {
    const send = url.protocol === "https:" ? httpsRequest : httpRequest;
    const request = send(url, options, (response) => {
      const { statusCode = 0, statusMessage } = response;
      response.destroy();
      if (statusCode >= 200 && statusCode < 300) resolve();
      else reject(failure(`${url.host} answered ${statusCode} ${statusMessage}`));
    });
    request.on("error", reject).end(body?.text);
  });
}
