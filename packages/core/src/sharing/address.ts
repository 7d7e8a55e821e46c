import { attempt, OutkeepError, quoted } from "../system";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

const refusal = (message: string): OutkeepError => new OutkeepError("BAD_INPUT", message);

/** The parser has by now turned every spelling of an address, such as `127.1`, into the usual one. */
export const isLoopback = (url: URL): boolean => LOOPBACK.test(url.hostname);

export function parseUrl(text: string): URL {
  const url = /^https?:\/\//i.test(text) ? attempt(() => new URL(text)) : undefined;
  if (url === undefined) throw refusal(`${quoted(text)} is not a server's URL, such as https://outkeep.example.org`);
  if (url.username || url.password) throw refusal("a server's URL cannot hold a name or a password");
  return url;
}

/** A server's URL as it is kept: its origin and any path prefix, without a final slash. */
export function parseAddress(text: string, allowHttp: boolean): string {
  const url = parseUrl(text);
  if (url.protocol === "http:" && !isLoopback(url) && !allowHttp) {
    throw refusal(`plain HTTP to ${url.host} can be read and changed on its way: use https://, or add --allow-http`);
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** A share's link is its server's URL, then `/s/` and its id. */
export function parseLink(text: string): { url: string; id: string } {
  const { origin, pathname } = parseUrl(text);
  const [, prefix, id] = /^(.*)\/s\/([\w-]+)\/?$/.exec(pathname) ?? [];
  if (id === undefined) throw refusal(`${quoted(text)} is not a link from outkeep share, which ends in /s/ID`);
  return { url: origin + prefix, id };
}
