import { OutkeepError } from "@outkeep/core/system";

// An rc file is handled as latin1, one character a byte, so that any encoding comes back as it was. The last line
// of the block notes what else was added, which is what lets `withoutBlock` give the same bytes back.

const START = "# >>> outkeep >>>";
const END = "# <<< outkeep <<<";
export const CREATED = " (this file was created for it)";
const NEWLINE = " (a newline was added before it)";

export const asBytes = (text: string): string => Buffer.from(text).toString("latin1");

export function blockFor(line: string, note = ""): string {
  return `${START}\n# Remove with: outkeep setup --undo\n${line}\n${END}${note}\n`;
}

function findBlock(text: string): { start: number; end: number; note: string } | undefined {
  const start = new RegExp(`^${START}\\r?$`, "m").exec(text)?.index;
  if (start === undefined) return undefined;
  const last = new RegExp(`^${END}(.*)(?:\\r?\\n|$)`, "m").exec(text.slice(start));
  if (last === null) throw new OutkeepError("BAD_INPUT", `it has the line "${START}", but not "${END}"; add that`);
  return { start, end: start + last.index + last[0].length, note: last[1] ?? "" };
}

export function hasBlock(text: string | undefined): boolean {
  return text !== undefined && findBlock(text) !== undefined;
}

/** A file's text with the block: in its old place, or else at the end. Undefined is a file that is not there. */
export function withBlock(text: string | undefined, line: string): string {
  if (text === undefined) return blockFor(asBytes(line), CREATED);
  const old = findBlock(text);
  if (old) return text.slice(0, old.start) + blockFor(asBytes(line), old.note) + text.slice(old.end);
  const endsLine = text === "" || text.endsWith("\n");
  return endsLine ? text + blockFor(asBytes(line)) : `${text}\n${blockFor(asBytes(line), NEWLINE)}`;
}

/** The reverse of `withBlock`. What the user has added since is kept. */
export function withoutBlock(text: string): string | undefined {
  const old = findBlock(text);
  if (old === undefined) return text;
  const [before, after] = [text.slice(0, old.start), text.slice(old.end)];
  if (after !== "") return withoutBlock(before + after);
  if (old.note === CREATED && before === "") return undefined;
  return old.note === NEWLINE ? before.replace(/\n$/, "") : before;
}
