function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const next = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = (row[column] ?? 0) + (from[line] === to[column] ? 0 : 1);
      next.push(Math.min(replace, (row[column + 1] ?? 0) + 1, (next[column] ?? 0) + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}

/** " (did you mean X?)" for the known word nearest to a mistyped one, or "" when none is near. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const [best] = known
    .filter((word) => Math.abs(word.length - typed.length) <= 2)
    .map((word) => ({ word, steps: distance(typed.toLowerCase(), word.toLowerCase()) }))
    .filter(({ word, steps }) => steps <= 2 && steps < word.replace(/^[-@]+/, "").length)
    .sort((a, b) => a.steps - b.steps);
  return best === undefined ? "" : ` (did you mean ${best.word}?)`;
}
