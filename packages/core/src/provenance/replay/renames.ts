import type { Lineage } from "../lineage/graph";
import { topmost } from "../moved";
import { Catalog } from "../stored/catalog";
import type { Move as Rename } from "../stored/moves";

/** The folders that were renamed since a lineage's commands ran in them. */
export function renamesIn({ commands }: Lineage): Rename[] {
  const renames = commands.flatMap((each) => (each.ranIn === undefined ? [] : [topmost(each.ranIn, each.cwd, each)]));
  return [...new Map(renames.map((rename) => [rename.from, rename])).values()];
}

/** The records, with their paths as the lineage has them. */
export function catalogFor(dir: string, lineage: Lineage): Catalog {
  const catalog = new Catalog(dir);
  for (const rename of renamesIn(lineage)) catalog.follow(rename);
  return catalog;
}
