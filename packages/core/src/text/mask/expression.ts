const ANY_CASE = "(?i)";

/** A pattern from `maskPatterns` as a regular expression. Throws a SyntaxError if it is none. */
export function compilePattern(pattern: string): RegExp {
  // JavaScript has no syntax for this flag, and most other tools have this one.
  const [source, flags] = pattern.startsWith(ANY_CASE) ? [pattern.slice(ANY_CASE.length), "gi"] : [pattern, "g"];
  // Unicode mode refuses harmless escapes such as "\-", so it is on only for a pattern that needs it.
  return new RegExp(source, /\\[pPu]\{/.test(source) ? `${flags}u` : flags);
}
