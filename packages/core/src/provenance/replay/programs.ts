import { regularFile } from "../files";
import { Hasher } from "../hash";
import type { Lineage } from "../lineage/graph";
import type { Move } from "./move";
import type { Task } from "./task";

/** A program differs when its file has changed, and also when its name now leads to another file. */
export async function changedPrograms(
  dir: string,
  { files }: Lineage,
  tasks: readonly Task[],
  move: Move,
): Promise<string[]> {
  const hasher = new Hasher(dir);
  const changed = new Set(files.filter(({ system, status }) => system && status === "changed").map(({ path }) => path));
  for (const { record, programs } of tasks) {
    const recorded = record.files.filter(({ via }) => via === "program");
    const unmatched = new Set(recorded.filter(({ path }) => !programs.includes(path) && !move.holds(path)));
    for (const path of programs.filter((each) => !recorded.some((entry) => entry.path === each))) {
      const stat = unmatched.size > 0 ? regularFile(path) : undefined;
      const sha256 = await (stat && hasher.hash(path, stat))?.catch(() => undefined);
      const twin = recorded.find((entry) => entry.sha256 === sha256);
      if (twin) unmatched.delete(twin);
      else if (stat) changed.add(path);
    }
    for (const { path } of unmatched) if (!regularFile(path)) changed.add(path);
  }
  return [...changed];
}
