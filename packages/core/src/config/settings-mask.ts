import { compilePattern } from "../text";
import { refuse, type Setting } from "./setting";

/** Syntax of grep and Perl that JavaScript accepts with another meaning, so that the secret would stay unmasked. */
const FOREIGN_SYNTAX = /\[:[a-z]+:\]|(?<!\\)(?:\\\\)*\\[AKQZhz]/;

function checkPattern(pattern: unknown): string {
  if (typeof pattern !== "string" || pattern === "") return refuse(pattern, "a regular expression written as text");
  const foreign = FOREIGN_SYNTAX.exec(pattern)?.[0];
  if (foreign) return refuse(pattern, `a JavaScript regular expression: those have no ${foreign}`);
  if (/^\/.+\/[gimsu]*$/.test(pattern)) {
    return refuse(pattern, "a bare regular expression: leave out the slashes around it, or write a real one as [/]");
  }
  try {
    compilePattern(pattern);
  } catch (error) {
    const reason = error instanceof Error ? error.message.split(": ").at(-1) : error;
    return refuse(pattern, `a regular expression: ${reason}`);
  }
  return pattern;
}

/**
 * One string is one pattern, since a pattern may hold commas. A project has no say: its pattern could be made to
 * run for ever, or to blank out what the user means to keep.
 */
const maskPatterns: Setting<readonly string[]> = {
  fallback: [],
  parse: (value) => (Array.isArray(value) ? value : [value]).map(checkPattern),
};

export const maskSettings = { maskPatterns };
