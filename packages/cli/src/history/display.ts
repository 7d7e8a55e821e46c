import { escapeControls, widthOf } from "@outkeep/core/text";
import { isTerminal } from "../program";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36, match: "1;31" };

export type Tint = keyof typeof CODES;
export type Paint = (text: string, tint?: Tint) => string;

export function allowsColour(env: NodeJS.ProcessEnv = process.env): boolean {
  return !env.NO_COLOR && env.TERM !== "dumb";
}

/** By default it colours only when stdout is a terminal. */
export function painter(isOn: boolean = allowsColour() && isTerminal(1)): Paint {
  return (text, tint) => (isOn && tint && text !== "" ? `\x1b[${CODES[tint]}m${text}\x1b[0m` : text);
}

/** Unlimited when stdout is not a terminal. */
export function outputWidth(): number {
  return isTerminal(1) ? process.stdout.columns || Number(process.env.COLUMNS) || 80 : Number.POSITIVE_INFINITY;
}

/** As `escapeControls`, for text whose tabs and line ends should stay. */
export function escapeInLines(text: string): string {
  return text.replace(/[^\t\n]+/g, escapeControls);
}

// A variation selector can make the character before it an emoji, two columns wide.
const columnsOf = (character: string): number => (character === "\ufe0f" ? 1 : widthOf(character.codePointAt(0) ?? 0));

export function textWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += columnsOf(character);
  return width;
}

/** Shortens text to `width` columns, with "…" where the rest was. */
export function fit(text: string, width: number, keep: "start" | "end" = "start"): string {
  if (textWidth(text) <= width) return text;
  if (width < 1) return "";
  const characters = keep === "start" ? text : Array.from(text).reverse();
  const kept: string[] = [];
  let left = width - 1;
  for (const character of characters) {
    left -= columnsOf(character);
    if (left < 0) break;
    kept.push(character);
  }
  return keep === "start" ? `${kept.join("")}…` : `…${kept.reverse().join("")}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
