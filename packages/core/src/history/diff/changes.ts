import { loadLibrary } from "../../system";
import type * as Library from "./lazy";

/** For each side, a 1 for each line that is not on the other. */
export type Changes = [removed: Uint8Array, added: Uint8Array];

/** The search takes time with the square of this. */
const MOST_EDITS = 4000;
const TIME_LIMIT_MS = 5000;

/** Gives equal lines equal numbers. */
function numbered(sides: readonly string[][]): { numbers: number[][]; count: number } {
  const known = new Map<string, number>();
  const numberOf = (line: string): number => known.get(line) ?? known.set(line, known.size).size - 1;
  return { numbers: sides.map((lines) => lines.map(numberOf)), count: known.size };
}

/** The places of the lines that occur on the other side too. */
function sharedPlaces(own: readonly number[], other: readonly number[], count: number): number[] {
  const isThere = new Uint8Array(count);
  for (const number of other) isThere[number] = 1;
  const places: number[] = [];
  for (let at = 0; at < own.length; at++) if (isThere[own[at] as number]) places.push(at);
  return places;
}

/** The fewest changes that turn one list of lines into the other, or undefined if finding them would take too long. */
export function findChanges(before: string[], after: string[], mostEdits?: number): Changes | undefined {
  const { numbers, count } = numbered([before, after]);
  const [left = [], right = []] = numbers;
  // A line that only one side has is changed in any diff. Leaving those out makes most large diffs small.
  const [leftPlaces, rightPlaces] = [sharedPlaces(left, right, count), sharedPlaces(right, left, count)];
  const runs = loadLibrary<typeof Library>("diff").diffArrays(
    leftPlaces.map((at) => left[at]),
    rightPlaces.map((at) => right[at]),
    {
      maxEditLength: mostEdits ?? MOST_EDITS + Math.abs(leftPlaces.length - rightPlaces.length),
      timeout: TIME_LIMIT_MS,
    },
  );
  if (runs === undefined) return undefined;
  const changes: Changes = [new Uint8Array(left.length).fill(1), new Uint8Array(right.length).fill(1)];
  let [leftAt, rightAt] = [0, 0];
  for (const run of runs) {
    if (run.removed) leftAt += run.count;
    else if (run.added) rightAt += run.count;
    else {
      for (let step = 0; step < run.count; step++) {
        changes[0][leftPlaces[leftAt++] as number] = changes[1][rightPlaces[rightAt++] as number] = 0;
      }
    }
  }
  return changes;
}
