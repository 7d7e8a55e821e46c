import type { SearchHit } from "@outkeep/core/history";
import { toSafeJson } from "@outkeep/core/text";
import { describe } from "./describe";
import { escapeInLines, fit, type Paint, textWidth } from "./display";

/** Gives the text for a hit. `previous` is the hit that was printed before it. */
export type HitFormat = (hit: SearchHit, previous: SearchHit | undefined) => string;

/** How much of a long line a terminal is shown, on each side of the start of its match. */
const SHOWN = 400;

function placeOf({ source, line }: SearchHit): string {
  return source === "stdout" ? `${line}` : source === "command" ? source : `${source} ${line}`;
}

function isApart(hit: SearchHit, previous: SearchHit | undefined): boolean {
  if (previous === undefined) return false;
  return previous.capture !== hit.capture || previous.source !== hit.source || previous.line + 1 !== hit.line;
}

function bodyOf({ text, match, clipped, binary }: SearchHit, paint: Paint, reach: number): string {
  if (binary) return paint("[binary output matches]", "dim");
  const [start, end] = match ?? [0, 0];
  const [from, to] = [Math.max(start - reach, 0), start + reach];
  const part = (first: number, last: number): string => escapeInLines(text.slice(first, Math.min(last, to)));
  const shown = part(from, start) + paint(part(start, end), "match") + part(end, to);
  return `${clipped || from > 0 ? "…" : ""}${shown}${clipped || to < text.length ? "…" : ""}`;
}

export const asJson: HitFormat = ({ capture, ...hit }) => `${toSafeJson({ id: capture.id, ...hit })}\n`;

export const asId: HitFormat = ({ capture }) => `${capture.id}\n`;

/** As grep prints several files: "ID:LINE:text", with dashes for context. */
export function asGrepLines(hasContext: boolean): HitFormat {
  return (hit, previous) => {
    const fields = [hit.capture.id, placeOf(hit), bodyOf(hit, (text) => text, Number.POSITIVE_INFINITY)];
    return `${hasContext && isApart(hit, previous) ? "--\n" : ""}${fields.join(hit.match ? ":" : "-")}\n`;
  };
}

/** For a terminal: each capture's lines under a heading that says what ran. */
export function asSections(hasContext: boolean, paint: Paint, width: number): HitFormat {
  const heading = ({ capture }: SearchHit): string => {
    const { id, age, folder, command } = describe(capture.record);
    const facts = fit(`  ${age.text} ago  ${fit(folder.text, width / 4, "end")}  `, width - id.text.length);
    const line = fit(`$ ${command.text}`, width - textWidth(id.text + facts));
    return `${paint(id.text, id.tint)}${paint(facts, "dim")}${paint(line, "bold")}\n`;
  };
  return (hit, previous) => {
    const line = `${paint(placeOf(hit), "green")}${hit.match ? ":" : "-"}${bodyOf(hit, paint, SHOWN)}\n`;
    if (hit.capture !== previous?.capture) return `${previous ? "\n" : ""}${heading(hit)}${line}`;
    return hasContext && isApart(hit, previous) ? `${paint("--", "dim")}\n${line}` : line;
  };
}
