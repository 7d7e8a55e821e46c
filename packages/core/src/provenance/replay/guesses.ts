import type { Lineage, LineageFile } from "../lineage/graph";

/**
 * The lineage without the guessed inputs that come from one of these commands or files, and without all that only those
 * needed. Undefined when the file that was asked about needs one for certain. The places of its files stay as they were.
 */
export function withoutGuessesAt(lineage: Lineage, stuck: ReadonlySet<string | LineageFile>): Lineage | undefined {
  const { files, commands } = lineage;
  const isStuck = new Set(stuck);
  const at = (places: readonly number[]): LineageFile[] => places.flatMap((place) => files[place] ?? []);
  for (let size = 0; size < isStuck.size; ) {
    size = isStuck.size;
    for (const { id, inputs, outputs, probable } of commands) {
      const certain = at(inputs.filter((place) => !probable?.includes(place)));
      if (isStuck.has(id) || certain.some((file) => isStuck.has(file)))
        for (const file of at(outputs)) isStuck.add(file);
    }
  }
  if (at([0]).some((asked) => isStuck.has(asked))) return undefined;
  const isSound = (place: number): boolean => !at([place]).some((file) => isStuck.has(file));
  const needed = new Set([0]);
  const kept = new Set<string>();
  for (const place of needed) {
    for (const { id, inputs } of commands.filter(({ outputs }) => outputs.includes(place))) {
      kept.add(id);
      for (const input of inputs.filter(isSound)) needed.add(input);
    }
  }
  const pruned = commands
    .filter(({ id }) => kept.has(id))
    .map((each) => ({ ...each, inputs: each.inputs.filter(isSound) }));
  return { ...lineage, commands: pruned };
}
