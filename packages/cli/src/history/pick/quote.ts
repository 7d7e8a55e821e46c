import { quoteWord } from "@outkeep/core/shell-syntax";
import { encodeBytes } from "@outkeep/core/system";

/**
 * In fish's single quotes, a backslash escapes itself and the quote.
 * A line break, and a byte that is not UTF-8, stand outside them.
 */
function quoteForFish(word: string): string {
  if (/^[\w@+:,./-]+$/.test(word)) return word;
  const quoted = `'${word.replace(/['\\]/g, "\\$&").replaceAll("\n", "'\\n'")}'`;
  return quoted.replace(/[\udc80-\udcff]/gu, (byte) => `'\\X${encodeBytes(byte).toString("hex")}'`);
}

/** How each shell wants a word written, so that it reads it back as it is. */
export const QUOTERS = new Map([
  ["bash", quoteWord],
  ["zsh", quoteWord],
  ["fish", quoteForFish],
  ["sh", quoteWord],
]);
