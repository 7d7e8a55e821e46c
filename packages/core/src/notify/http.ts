import { request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest, type RequestOptions } from "node:https";
import { setTimeout as pause } from "node:timers/promises";
import { uptimeMs } from "../system";
import { escapeControls } from "../text";
import { type Delivery, failure } from "./delivery";
import { shorten } from "./notice";

const TOO_MANY_REQUESTS = 429;
const USUAL_RETRY_MS = 1000;
const LONGEST_REASON = 200;
/** More than is shown, so that a secret which the answer repeats is read whole, and masked. */
const LONGEST_READ = 4096;
const REASON_PATIENCE_MS = 1000;

/** A header's value on one line. Text that is not ASCII becomes an encoded word of RFC 2047. */
export function headerValue(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, " ").replaceAll("…", "...");
  return /^[ -~]*$/.test(line) ? line : `=?UTF-8?B?${Buffer.from(line).toString("base64")}?=`;
}

/** The start of an answer's body, on one line. A web page is no reason. */
async function reasonIn(response: IncomingMessage): Promise<string> {
  let text = "";
  const timer = setTimeout(() => response.destroy(), REASON_PATIENCE_MS);
  response.setEncoding("utf8").on("data", (chunk: string) => {
    text += chunk;
    if (text.length > LONGEST_READ) response.destroy();
  });
  await new Promise((resolve) => response.on("error", () => {}).on("close", resolve));
  clearTimeout(timer);
  return /^\s*<(!doctype|html)/i.test(text) ? "" : text.replace(/\s+/g, " ").trim();
}

/** `Retry-After` holds seconds or a date. */
function retryDelayMs({ headers }: IncomingMessage): number {
  const asked = headers["retry-after"] ?? "";
  const delay = /^[\d.]+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  return Number.isNaN(delay) ? USUAL_RETRY_MS : Math.max(delay, 0);
}

/** Sends a request, and once more if the server asks for a wait that ends in time. Rejects for any answer but 2xx. */
export async function deliver(
  url: URL,
  options: RequestOptions,
  body: string | undefined,
  { signal, deadline, mask }: Delivery,
): Promise<void> {
  const send = url.protocol === "https:" ? httpsRequest : httpRequest;
  const ask = (): Promise<IncomingMessage> =>
    new Promise((resolve, reject) => {
      send(url, { ...options, signal }, resolve)
        .on("error", reject)
        .end(body);
    });
  let response = await ask();
  const delay = retryDelayMs(response);
  if (response.statusCode === TOO_MANY_REQUESTS && uptimeMs() + delay < deadline) {
    response.destroy();
    await pause(delay, undefined, { signal });
    response = await ask();
  }
  const { statusCode = 0, statusMessage } = response;
  if (statusCode >= 200 && statusCode < 300) return void response.destroy();
  // A webhook's path is its password, and a "not found" often repeats it.
  const said = await reasonIn(response);
  const hidden =
    url.pathname.length > 1 ? said.replaceAll(url.pathname + url.search, "/…").replaceAll(url.pathname, "/…") : said;
  const reason = hidden === "" ? "" : `: ${shorten(mask(hidden), LONGEST_REASON)}`;
  throw failure(escapeControls(`${url.host} answered ${statusCode} ${statusMessage}${reason}`));
}
