import { formatSize } from "../config";
import { isBinary } from "../history";
import { type Capture, isCount, isText, orNull, shaped, unsavedSpans } from "../store";
import { attempt, OutkeepError } from "../system";
import { isLoopback, parseAddress, parseLink } from "./address";
import { cutToEnds } from "./cut";
import { readLogin } from "./login-file";
import { maskWith, patternsToSendWith } from "./mask-record";
import { GAP, maskedText } from "./masked-text";
import { type Account, checkTeam, connect, isName, isRefusal, Server } from "./server";
import { oneLine, printable } from "./untrusted";

export interface ShareOptions {
  team?: string;
  isPublic: boolean;
  expiresMs?: number;
}

export interface Shared {
  link: string;
  team: string | null;
  /** ISO 8601. */
  expires: string | null;
  masked: number;
  /** How the text falls short of what the command printed. */
  notWhole: string | null;
}

export interface Share {
  owner: string;
  capture: { exitCode: number | null; notWhole: string | null };
  text: string;
}

/** Room in a request for all but the text. */
const ENVELOPE = 1024;
const LONGEST_COMMAND = 16_384;

const isTime = (value: unknown): boolean => isText(value) && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value);
const isReceipt = shaped({ id: (id) => isText(id) && /^[\w-]+$/.test(id), url: isText, expires: orNull(isTime) });
const isShare = shaped({
  owner: isName,
  capture: shaped({ exitCode: orNull(isCount), notWhole: orNull(isText) }),
  text: isText,
});

function teamFor(account: Account, { team, isPublic }: ShareOptions): string | null {
  const { name, teams } = account;
  if (team !== undefined) checkTeam(account, team);
  if (team !== undefined || isPublic) return team ?? null;
  if (teams[0] !== undefined && teams.length === 1) return teams[0];
  const choice = teams.length === 0 ? "no team: use" : `the teams ${teams.join(", ")}: choose with --team NAME, or use`;
  throw new OutkeepError("BAD_INPUT", `${name} is in ${choice} --public`);
}

/** The URL of the login is known to work, also behind a proxy. But on the server's own machine it helps nobody else. */
function linkTo(server: Server, { id, url }: { id: string; url: string }): string {
  const own = isLoopback(new URL(server.url)) ? attempt(() => parseLink(url).url) : undefined;
  return `${own !== undefined && !isLoopback(new URL(own)) ? own : server.url}/s/${id}`;
}

/** Sends both streams of one capture as clean, masked text. Of one that is too large, it sends the start and the end. */
export async function share(capture: Capture, options: ShareOptions): Promise<Shared> {
  const { record } = capture;
  const [server, patterns] = [connect(), patternsToSendWith()];
  if (isBinary(capture, "stdout") || isBinary(capture, "all") || (record.sizes.stderr && isBinary(capture, "stderr")))
    throw new OutkeepError("UNAVAILABLE", `capture ${record.id} is binary, and only text can be shared`);
  const limits = await server.limits();
  const team = teamFor(await server.account(), options);
  const mask = maskWith(patterns);
  const whole = maskedText(capture, "all", patterns, limits.shareBytes);
  const { command, cwd, host, start, durationMs, exitCode, signal } = record;
  const line = command && mask(command).slice(0, LONGEST_COMMAND);
  const facts = { command: line, cwd: mask(cwd), host: mask(host), start, durationMs, exitCode, signal };
  const masked = whole.masked + (record.masked ?? 0);
  const shortfalls = [
    ...capture.shortfalls({ output: "all" }).flatMap((text) => (/^\d+ secrets? /.test(text) ? [] : [mask(text)])),
    ...(masked > 0 ? [masked === 1 ? "1 secret is masked" : `${masked} secrets are masked`] : []),
    ...unsavedSpans(record),
  ];
  const expiresInSeconds = options.expiresMs === undefined ? null : Math.ceil(options.expiresMs / 1000);
  // JSON spells a colour's escape in six bytes, so a text within its limit can still make too large a request.
  for (let room = limits.shareBytes - ENVELOPE; ; room = Math.floor(room * 0.7)) {
    const { start, end, omittedBytes } = cutToEnds(whole.text, Math.max(room, 0));
    const lost = omittedBytes + whole.skipped;
    const cut = lost > 0 ? [`it is too large to share: ${formatSize(lost)} in the middle is missing`] : [];
    const notWhole = [...shortfalls, ...cut].join("; ") || null;
    const text = omittedBytes > 0 ? `${start}${start.endsWith("\n") ? "" : "\n"}${GAP}${end}` : start;
    const access = { team, public: options.isPublic, expiresInSeconds };
    const body = JSON.stringify({ ...access, capture: { ...facts, notWhole }, text });
    if (room > 0 && Buffer.byteLength(body) > limits.bodyBytes) continue;
    const receipt = await server.post<{ id: string; url: string; expires: string | null }>("/shares", body, isReceipt);
    return { link: linkTo(server, receipt), team, expires: receipt.expires, masked, notWhole };
  }
}

/** The token goes along only when the link is one of the very server that it came from. */
export async function fetchShare(link: string, options: { allowHttp: boolean; colors: boolean }): Promise<Share> {
  const { url, id } = parseLink(link);
  const kept = attempt(readLogin);
  const login = kept?.url === url ? kept : undefined;
  const address = parseAddress(url, options.allowHttp || login?.allowHttp === true);
  const ask = (token?: string): Promise<Share> => new Server(address, token).get(`/shares/${id}`, isShare);
  const found = await ask(login?.token)
    // A public link needs no token, so it must not fail for a revoked one.
    .catch((error) =>
      login && isRefusal(error, 401) ? ask().catch(() => Promise.reject(error)) : Promise.reject(error),
    )
    .catch((error: unknown) => {
      if (!isRefusal(error, 404, ...(login ? [] : [401])) || error.said === undefined) throw error;
      const otherwise = login ? `is not for ${login.user}` : `is for a team (then first: outkeep login ${url})`;
      throw new OutkeepError("NO_CAPTURE", `no such share: it has expired, was deleted, or ${otherwise}`);
    });
  const { notWhole } = found.capture;
  const capture = { ...found.capture, notWhole: notWhole && oneLine(notWhole) };
  return { ...found, capture, text: printable(found.text, options.colors) };
}
