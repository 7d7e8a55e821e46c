import { cssOf, Style } from "@outkeep/core/browser";

export interface StyledRun {
  text: string;
  /** Made from numbers alone, so the text cannot put anything into it. */
  css: string;
}

const SGR = /\x1b\[([\d;:]*)m/;

/** Splits text at its colour sequences. Any other escape stays in the text. */
export function styledRuns(text: string): StyledRun[] {
  const style = new Style();
  let css = "";
  return text.split(SGR).flatMap((piece, at) => {
    if (at % 2 === 0) return piece === "" ? [] : [{ text: piece, css }];
    const separators = [...piece.replace(/\d/g, "")];
    const colons = separators.reduce((bits, separator, place) => (separator === ":" ? bits | (2 << place) : bits), 0);
    css = cssOf(style.apply(piece.split(/[;:]/).map(Number), colons));
    return [];
  });
}
