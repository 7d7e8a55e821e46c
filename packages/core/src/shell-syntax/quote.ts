import { encodeBytes, RAW_BYTE } from "../system";

/** A word as POSIX sh reads it back. Bytes that are not UTF-8 are written through printf. */
export function quoteWord(word: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)) return word;
  const quoted = `'${word.replaceAll("'", `'\\''`)}'`;
  return quoted.replace(new RegExp(`${RAW_BYTE.source}+`, "gu"), (run) => {
    const octal = Array.from(encodeBytes(run), (byte) => `\\${byte.toString(8)}`).join("");
    return `'"$(printf '${octal}')"'`;
  });
}

export function quoteCommand(argv: readonly string[]): string {
  // Unquoted, a first word with "=" would be read as an assignment.
  return argv
    .map((word, index) =>
      index === 0 && /^\w+=/.test(word) && quoteWord(word) === word ? `'${word}'` : quoteWord(word),
    )
    .join(" ");
}
