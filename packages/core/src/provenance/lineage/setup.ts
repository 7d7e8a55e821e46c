// Steps that make no content, and that a later one needs all the same: `chmod +x` and `ln -s`.

import type { FileEntry, Link, ProvenanceRecord } from "../record";
import type { Deed, Makers } from "./makers";

/** The command that gave an input a permission which it had when `user` ran, after `maker` had made it. */
export function permitterOf(makers: Makers, input: FileEntry, user: ProvenanceRecord, maker?: Deed): Deed | undefined {
  const { path, mode, size, sha256 } = input;
  if (mode === undefined || (maker?.entry.path === path && maker.entry.mode === mode)) return undefined;
  for (const deed of makers.deeds({ path, near: user }, { before: user.id, after: maker?.record.id })) {
    const { entry, record } = deed;
    if (entry.change !== "touched" || entry.size !== size || entry.sha256 !== sha256) return undefined;
    // Records without `oldMode` have it in the entry of the file's use.
    const before = entry.oldMode ?? record.files.find((each) => each.path === path)?.mode ?? mode;
    if ((entry.mode ?? 0) & ~before & mode) return deed;
  }
  return undefined;
}

/** The command that made a link as `user` found it. A link has no entry in a record, so it is given one here. */
export function linkerOf(makers: Makers, { path, target }: Link, user: ProvenanceRecord): Deed | undefined {
  for (const record of makers.source.records("out", { path, near: user }, { before: user.id })) {
    const made = record.linksMade?.find((link) => link.path === path);
    if (made?.target !== target) return undefined;
    return { record, entry: { path, size: null, sha256: null, change: "created", via: "argument" } };
  }
  return undefined;
}
