import { fit, type Paint, type Tint, textWidth } from "./display";

export interface Column {
  title: string;
  align?: "right";
  /** It may be shortened to this width, and keeps this side. */
  shrink?: { to: number; keep: "start" | "end" };
  /** When shortening is not enough, columns are left out in this order. */
  drop?: number;
}

export interface Cell {
  text: string;
  tint?: Tint;
}

const GAP = "  ";
/** Measuring is slow, and no terminal is this wide. */
const LONGEST = 4096;

/** Each column's width, or 0 for one that is left out. */
function layOut(columns: readonly Column[], natural: readonly number[], room: number): number[] {
  const widths = columns.map(({ shrink }, at) => Math.min(natural[at] ?? 0, shrink?.to ?? Number.POSITIVE_INFINITY));
  const spare = (): number => widths.reduce((left, width) => left - (width && width + GAP.length), room + GAP.length);
  const droppable = columns.flatMap(({ drop }, at) => (drop === undefined ? [] : [{ drop, at }]));
  for (const { at } of droppable.sort((a, b) => a.drop - b.drop)) if (spare() < 0) widths[at] = 0;
  // What is left is shared in proportion to the least widths.
  for (let left = spare(); left > 0; left--) {
    const share = (at: number): number => (widths[at] ?? 0) / (columns[at]?.shrink?.to ?? 1);
    const wanting = widths.flatMap((width, at) => (width > 0 && width < (natural[at] ?? 0) ? [at] : []));
    const [next] = wanting.sort((a, b) => share(a) - share(b));
    if (next === undefined) break;
    widths[next] = (widths[next] ?? 0) + 1;
  }
  return widths;
}

/** The heading, then a line for each row. None is wider than `room`. */
export function* formatTable(
  columns: readonly Column[],
  rows: Cell[][],
  room: number,
  paint: Paint,
): Generator<string> {
  const all = [columns.map(({ title }): Cell => ({ text: title, tint: "dim" })), ...rows];
  const natural = columns.map((_, at) =>
    all.reduce((most, row) => Math.max(most, textWidth(row[at]?.text.slice(0, LONGEST) ?? "")), 0),
  );
  const widths = Number.isFinite(room) ? layOut(columns, natural, room) : natural;
  for (const row of all) {
    const cells: string[] = [];
    let left = room;
    for (const [at, { text, tint }] of row.entries()) {
      const width = Math.min(widths[at] ?? 0, left);
      if (width <= 0) continue;
      const shown = !Number.isFinite(room) ? text : fit(text, width, columns[at]?.shrink?.keep);
      const padding = at === row.length - 1 ? "" : " ".repeat(Math.max(width - textWidth(shown), 0));
      cells.push(columns[at]?.align ? padding + paint(shown, tint) : paint(shown, tint) + padding);
      left -= width + GAP.length;
    }
    yield `${cells.join(GAP)}\n`;
  }
}
