import { OutkeepError } from "@outkeep/core/system";
import type { ShellName } from "@outkeep/hooks";
import { asBytes, CREATED } from "./rc-block";

// The block that starts always-on mode. The shell is started again under the proxy, so whatever stands above this
// block runs twice. As in rc-block.ts, a file's text has one character a byte.

const START = "# >>> outkeep start >>>";
const END = "# <<< outkeep start <<<";
const BOM = "\xef\xbb\xbf";
/** Comments that count only at the top of a file: #!, an editor's modeline, and shellcheck's line. */
const HEADING = /^\xef\xbb\xbf|^#!|-\*-.*-\*-|\b(vim?|ex|kate):|\bshellcheck /;
const MODELINE_ROWS = 5;

export function startBlockFor(line: string, note = ""): string {
  return `${START}\n# Always-on mode. Keep this first: what stands above it runs twice.\n${line}\n${END}${note}\n`;
}

function findStart(text: string): { start: number; end: number; note: string } | undefined {
  const start = new RegExp(`(?<=^|^${BOM})${START}\\r?$`, "m").exec(text)?.index;
  if (start === undefined) return undefined;
  const last = new RegExp(`^${END}(.*)(?:\\r?\\n|$)`, "m").exec(text.slice(start));
  if (last === null) throw new OutkeepError("BAD_INPUT", `it has the line "${START}", but not "${END}"; add that`);
  return { start, end: start + last.index + last[0].length, note: last[1] ?? "" };
}

/** The offset after the comments that must stay first. */
function topOf(text: string, shell: ShellName): number {
  // Only fish skips a byte-order mark. In another shell one before our comment would make that a command.
  let top = shell === "fish" && text.startsWith(BOM) ? BOM.length : 0;
  const comments = [...text.matchAll(/(?:\xef\xbb\xbf)?[ \t]*(?:#.*)?\r?\n/gy)].slice(0, MODELINE_ROWS);
  for (const { 0: line, index } of comments) if (HEADING.test(line)) top = index + line.length;
  return top;
}

/** The reverse of `withStart`. Undefined is a file that is not there. */
export function withoutStart(text: string | undefined): string | undefined {
  const old = text === undefined ? undefined : findStart(text);
  if (text === undefined || old === undefined) return text;
  const rest = text.slice(0, old.start) + text.slice(old.end);
  return rest === "" && old.note === CREATED ? undefined : withoutStart(rest);
}

/** A file's text with the block at its top, and nowhere else. */
export function withStart(text: string | undefined, line: string, shell: ShellName): string {
  const rest = withoutStart(text);
  if (rest === undefined) return startBlockFor(asBytes(line), CREATED);
  const top = topOf(rest, shell);
  return rest.slice(0, top) + startBlockFor(asBytes(line)) + rest.slice(top);
}

/** True when the file has the block, with only comments above it. */
export function startsFirst(text = ""): boolean {
  const start = findStart(text)?.start;
  return start !== undefined && !/^[ \t]*[^#\s]/m.test(text.slice(0, start).replace(BOM, ""));
}
