import { loadLibrary } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import { isTerminal } from "../program";
import type * as Lazy from "./lazy";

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

/** Text with one column a character. Most is, and needs neither the library nor Unicode's tables, which are slow to load. */
const NARROW = /^[ -~…]*$/;

let library: typeof Lazy | undefined;

/** The columns that text takes on a terminal. */
export function textWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  library ??= loadLibrary<typeof Lazy>("history");
  return library.stringWidth(text);
}

/** What a reader takes for one character each: a letter with its accents, a flag, or a family of emoji. */
function charactersOf(text: string): string[] {
  return NARROW.test(text) ? [...text] : Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}

/** Shortens text to `width` columns, with "…" where the rest was. */
export function fit(text: string, width: number, keep: "start" | "end" = "start"): string {
  // A line may be a megabyte long, and no column takes more than a few dozen code units.
  const most = Math.max(Math.ceil(width), 1) * 32;
  const near = keep === "start" ? text.slice(0, most) : text.slice(-most);
  if (near.length === text.length && textWidth(text) <= width) return text;
  if (width < 1) return "";
  const characters = keep === "start" ? charactersOf(near) : charactersOf(near).reverse();
  const kept: string[] = [];
  let left = width - 1;
  for (const character of characters) {
    left -= textWidth(character);
    if (left < 0) break;
    kept.push(character);
  }
  return keep === "start" ? `${kept.join("")}…` : `…${kept.reverse().join("")}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
