// Text from a server was written by others, and must not drive the terminal.

import { withoutSequences } from "../text";

const LONGEST_MESSAGE = 300;
const COLOUR = /(\x1b\[[\d;]{0,64}m)/;
/** All controls but the newline and the tab, and the overrides of the direction of text. */
const CONTROLS = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Text that can only print. With `colors` it keeps those sequences, and leaves the terminal in its usual one. */
export function printable(text: string, colors: boolean): string {
  const parts = text.split(COLOUR);
  const shown = parts
    .map((part, index) => (index % 2 === 0 ? withoutSequences(part).replace(CONTROLS, "") : colors ? part : ""))
    .join("");
  return colors && parts.length > 1 && !/^\x1b\[0?m$/.test(parts.at(-2) ?? "") ? `${shown}\x1b[0m` : shown;
}

export function oneLine(text: string): string {
  return printable(text, false).replace(/\s+/g, " ").trim().slice(0, LONGEST_MESSAGE);
}
