import { isInside } from "../files";
import type { ProvenanceRecord } from "../record";

/** A folder that has been renamed. */
export interface Move {
  from: string;
  to: string;
  /** When another folder took the old name, if one has. What ran there since then is not concerned. */
  until?: number;
}

export function movedPath(path: string, { from, to }: Move): string {
  return isInside(path, from) ? to + path.slice(from.length) : path;
}

/** A record as if its command had run in the renamed folder. Its words stay as they were. */
export function movedRecord(record: ProvenanceRecord, move: Move): ProvenanceRecord {
  if (Date.parse(record.start) >= (move.until ?? Number.POSITIVE_INFINITY)) return record;
  const moved = (path: string): string => movedPath(path, move);
  const ranInside = isInside(record.cwd, move.from);
  const at = <Item extends { path: string }>(item: Item): Item => ({ ...item, path: moved(item.path) });
  return {
    ...record,
    ...(ranInside && { cwd: moved(record.cwd), ranIn: record.ranIn ?? record.cwd }),
    ...(!ranInside && record.files.some(({ path }) => isInside(path, move.from)) && { reached: move.from }),
    redirects: record.redirects.map(at),
    files: record.files.map((entry) => ({ ...at(entry), from: entry.from && moved(entry.from) })),
    folders: record.folders.map(moved),
    namedFolders: record.namedFolders?.map(moved),
    linksMade: record.linksMade?.map(at),
    linksUsed: record.linksUsed?.map(at),
  };
}
