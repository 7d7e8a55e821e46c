import { escapeControls } from "../../text";
import { formatDuration } from "../format";
import { BACKGROUND, cssOf, FOREGROUND } from "./colors";
import type { Entry } from "./entry";

const HEAD = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Saved output</title>
<style>
:root { color-scheme: dark; background: #0d0e11; color: ${FOREGROUND}; print-color-adjust: exact; }
body { max-width: 76rem; margin: 0 auto; padding: 1rem; }
body, pre, code { font: 14px/1.45 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
details { margin: 0 0 1rem; background: ${BACKGROUND}; border-left: 3px solid #3a404b; border-radius: 4px; }
details.failed { border-color: #f0717a; }
summary, pre, p { margin: 0; padding: .6rem .9rem; overflow-wrap: anywhere; }
summary { cursor: pointer; background: #21252d; border-top-right-radius: 4px; }
summary code { font-weight: 700; color: #fff; white-space: pre-wrap; }
summary small { display: block; color: #9aa3b2; font-size: 12px; }
pre { white-space: pre-wrap; line-height: 1.2; }
pre:empty { display: none; }
p { color: #e8c872; font-size: 12px; border-top: 1px solid #2b303a; }
</style>
`;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? "");
}

/** Each colour code of clean text opens a span, and the reset that always follows closes it. */
function* coloured(pieces: Iterable<string>): Generator<string> {
  const tagOf = (_: string, parameters: string): string =>
    parameters === "0" ? "</span>" : `<span style="${cssOf(parameters)}">`;
  let unfinished = "";
  for (const piece of pieces) {
    const text = unfinished + piece;
    unfinished = /\x1b[[\d;]*$/.exec(text.slice(-64))?.[0] ?? "";
    yield escapeHtml(text.slice(0, text.length - unfinished.length)).replace(/\x1b\[([\d;]+)m/g, tagOf);
  }
}

function summary({ command, record }: Entry): string {
  const { start, durationMs, cwd } = record;
  const when = `${new Date(start).toISOString().slice(0, 19).replace("T", " ")} UTC`;
  const facts = [when, ...(durationMs === null ? [] : [formatDuration(durationMs)]), escapeControls(cwd)];
  return `<summary><code>$ ${escapeHtml(command)}</code><small>${escapeHtml(facts.join(" · "))}</small></summary>`;
}

/** One page that loads nothing and runs nothing. */
export function* asHtml(entries: Iterable<Entry>): Generator<string> {
  yield HEAD;
  for (const entry of entries) {
    // A browser drops the first newline in a pre.
    yield `<details open${entry.record.exitCode ? ' class="failed"' : ""}>\n${summary(entry)}\n<pre>\n`;
    yield* coloured(entry.shown("colors"));
    const notes = entry.notes().map((note) => `<p>${escapeHtml(note)}</p>\n`);
    yield `</pre>\n${notes.join("")}</details>\n`;
  }
  yield "</html>\n";
}
