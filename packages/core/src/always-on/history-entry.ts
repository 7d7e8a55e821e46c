/** bash's `history 1` prints the entry's number in at least five columns, then its text and a line end. */
const ENTRY = /(?: {4}\d| {3}\d{2}| {2}\d{3}| \d{4}|\d{5,})[ *] (.*)\n/s;

/**
 * Takes bash's history entry out of an end mark. Without a fork, bash can write that mark only in three pieces, and
 * what another process prints between them is `stray`: a background job's text, or a stopped pager's last codes.
 * Whole lines after the entry can be told from its own only if it is the line as it was `typed`.
 */
export function splitEntry(field: string, typed: string): { text: string; stray: string } {
  const found = ENTRY.exec(field);
  if (found === null) return { text: "", stray: field };
  const [whole, entry = ""] = found;
  const [before, after] = [field.slice(0, found.index), field.slice(found.index + whole.length)];
  const later = typed !== "" && entry.startsWith(`${typed}\n`) ? entry.slice(typed.length + 1) : "";
  // The entry of a here-document ends in an empty line.
  if (later.trim() === "") return { text: entry, stray: before + after };
  return { text: typed, stray: `${before}${later}\n${after}` };
}
