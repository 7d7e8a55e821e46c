import type { WebhookNotifier } from "../config";
import { type Notice, shorten } from "./notice";

// A chat service reads markup in what it is sent, and refuses a long message.

/** `other` is a service that we do not know, which may be a chat too. */
export type Chat = NonNullable<WebhookNotifier["chat"]> | "other";

/** Discord's limit, which is the lowest of the usual services'. */
const LONGEST_MESSAGE = 2000;
const LONGEST_COMMAND_LINE = 300;
const ZERO_WIDTH_SPACE = "\u200b";
/** The start of `@name`, and of `<@id>`, `<!channel>`, `<#id>` or `<users/all>`. An email address is left alone. */
const MENTION = /(?<![\w.+-])@(?=[\w&!])|@(?=everyone|here)|<(?=[@!#]|users\/|at>)/g;
const SLACK_ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** Told by the address, else by the body's keys, since other services take Slack's or Discord's messages too. */
export function chatOf({ chat, body }: WebhookNotifier, { hostname, pathname }: URL): Chat {
  if (chat !== undefined) return chat;
  if (/(^|\.)slack\.com$/.test(hostname)) return pathname.startsWith("/services/") || body ? "slack" : "other";
  if (/(^|\.)discord(app)?\.com$/.test(hostname)) return pathname.endsWith("/slack") ? "slack" : "discord";
  // Google Chat and Telegram have a `text` too, and would show Slack's entities as they are.
  if (typeof body !== "object" || hostname === "chat.googleapis.com" || "chat_id" in body) return "other";
  return "content" in body ? "discord" : "text" in body ? "slack" : "other";
}

/** The body that a service needs when the config gives none. */
export function usualBody(chat: Chat): WebhookNotifier["body"] {
  return chat === "slack" ? { text: "{text}" } : chat === "discord" ? { content: "{text}" } : undefined;
}

/** The fields that hold the command's own words, so that they ping nobody. */
function asPlainText(notice: Notice, chat: Chat): Notice {
  const plain = (text: string): string => {
    const escaped = chat === "slack" ? text.replace(/[&<>]/g, (sign) => SLACK_ENTITIES[sign] ?? sign) : text;
    return escaped.replace(MENTION, `$&${ZERO_WIDTH_SPACE}`);
  };
  const { command, cwd, lastLines, summary, text } = notice;
  return {
    ...notice,
    ...{ command: command && plain(command), cwd: plain(cwd) },
    ...{ lastLines: plain(lastLines), summary: plain(summary), text: plain(text) },
  };
}

/** The notice, then ever shorter forms of it: a shorter command, fewer of the last lines, and the summary alone. */
function* shorterForms(notice: Notice): Generator<Notice> {
  yield notice;
  const head = notice.text
    .slice(0, notice.text.length - notice.lastLines.length)
    .replace(/^.*/, (line) => shorten(line, LONGEST_COMMAND_LINE));
  const command = notice.command && shorten(notice.command, LONGEST_COMMAND_LINE);
  const lines = notice.lastLines.split("\n");
  for (let dropped = 0; dropped < lines.length; dropped++) {
    const lastLines = [...(dropped > 0 ? ["…"] : []), ...lines.slice(dropped)].join("\n");
    yield { ...notice, command, lastLines, text: head + lastLines };
  }
  yield { ...notice, command, lastLines: "…", text: notice.summary };
}

/** The longest form of the notice, as plain text, of which `render` makes a message that fits. */
export function noticeForChat(notice: Notice, chat: Chat, render: (notice: Notice) => string): Notice {
  if (chat === "none") return notice;
  const forms = Array.from(shorterForms(notice), (form) => asPlainText(form, chat));
  return forms.find((form) => render(form).length <= LONGEST_MESSAGE) ?? forms.at(-1) ?? notice;
}
