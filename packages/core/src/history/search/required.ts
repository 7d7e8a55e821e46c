const TOKEN = /\\.|\[(?:\\.|[^\\\]])*]|\{\d*,?\d*}|./gs;
const LITERAL = /^(?:[\w !"#%&',:;<=>@`~-]|\\[!-/:-@[-^`{-~])$/;
/** Escapes that take more than one character. */
const LONG_ESCAPE = /\\[\dckpPux]/;

/** Whether an expression has `*`, `+` or a count, and so can match more text than it is long. */
export function hasRepeat({ source }: RegExp): boolean {
  return (source.match(TOKEN) ?? []).some((token) => /^(?:[*+]|\{\d)/.test(token));
}

/**
 * The stretches of plain text that every match of an expression holds, the longest first. Looking for them is
 * linear, where `a.*b` takes the square of a long line that has no `b`.
 */
export function requiredParts({ source, flags }: RegExp): RegExp[] {
  if (flags.includes("v") || LONG_ESCAPE.test(source)) return [];
  const parts: string[][] = [[]];
  let depth = 0;
  for (const [token] of source.matchAll(TOKEN)) {
    if (token === "|" && depth === 0) return [];
    if (token === "(" || token === ")") depth += token === "(" ? 1 : -1;
    if (depth === 0 && LITERAL.test(token)) parts.at(-1)?.push(token);
    else {
      if (/^[*?{]/.test(token)) parts.at(-1)?.pop();
      parts.push([]);
    }
  }
  return parts
    .filter((part) => part.length > 0)
    .sort((a, b) => b.length - a.length)
    .map((part) => new RegExp(part.join(""), flags.replace("g", "")));
}
