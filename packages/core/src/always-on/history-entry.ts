/** bash's `history 1` prints the entry's number in at least five columns, then its text and a line end. */
const AFTER_NUMBER = /(?<=((?: {4}\d| {3}\d{2}| {2}\d{3}| \d{4}|\d{5,7})[ *] ))/g;

/** The length of the entry that `lines` begin with. History may have joined the typed rows, but it ends as they do. */
function lengthOfEntry(lines: string, typed: string): number {
  const lastRow = typed.slice(typed.lastIndexOf("\n") + 1);
  const at = lines.startsWith(`${typed}\n`) ? typed.length - lastRow.length : lines.lastIndexOf(`${lastRow}\n`);
  const length = at + lastRow.length;
  // The entry of a here-document ends in an empty line.
  return at === -1 || lines.slice(length).trim() === "" ? lines.length - 1 : length;
}

/**
 * Takes bash's history entry out of an end mark. Without a fork, bash can write that mark only in three pieces, and
 * what reaches the terminal between them is `stray`: a background job's text, a stopped pager's last codes, or the late
 * echo of a paste. That may look like an entry too, so the line as it was `typed` shows where the real one stands.
 */
export function splitEntry(field: string, typed: string): { text: string; stray: string } {
  const whole = field.slice(0, field.lastIndexOf("\n") + 1);
  const [firstRow = ""] = typed.split("\n");
  const starts = [...whole.matchAll(AFTER_NUMBER)];
  const start = starts.find(({ index }) => whole.startsWith(firstRow, index)) ?? starts[0];
  if (start === undefined) return { text: "", stray: field };
  const { index, 1: number = "" } = start;
  const end = index + lengthOfEntry(whole.slice(index), typed);
  return { text: field.slice(index, end), stray: field.slice(0, index - number.length) + field.slice(end + 1) };
}
