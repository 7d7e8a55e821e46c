import { basename } from "node:path";
import { timeOfId } from "../../store";
import { hostName } from "../../system";
import { COARSEST_TICK_MS, isInside, TICK_MS } from "../files";
import { byContentAndPath, type Content, type FileEntry, isMade, type ProvenanceRecord } from "../record";
import type { Catalog, Query } from "../stored/catalog";
import { probableInputs } from "./probable";
import { chooseMaker } from "./rivals";

/** A content at a path. The path is absent when only a checksum was asked about. */
export interface Version extends Content {
  path?: string;
  mode?: number;
  mtimeMs?: number;
  ctimeMs?: number;
}

/** What one command did to one file. */
export interface Deed {
  record: ProvenanceRecord;
  entry: FileEntry;
  /** Other commands saw the same change, and the file's name points to this one. */
  guessed?: boolean;
  /** All the commands that saw the same change, this one too, when nothing tells them apart. */
  rivals?: Deed[];
}

/** Picks records by their ids, which sort by time, before they are read. */
type Wanted = (id: string) => boolean;

/** How far the clocks of two hosts may disagree. */
const SKEW_MS = 5 * 60_000;

const TINY = 16;

const always = (): boolean => true;

/** A copy or a move sets the ctime. So a file whose ctime is older than a command is not that command's output. */
function predates({ ctimeMs }: Version, host: string, { record, entry }: Deed): boolean {
  if (ctimeMs === undefined) return false;
  const slack = host !== record.host ? SKEW_MS : ctimeMs % 1000 === 0 ? COARSEST_TICK_MS : 0;
  // A file server's clock and the host's must both say so.
  return ctimeMs + slack < Math.min(entry.ctimeMs ?? 0, Date.parse(record.start) - TICK_MS);
}

/** Counts, flags and seeds are often equal by chance. Such an input is taken for a copy only with another sign of it. */
function isChance({ path = "", size, mtimeMs }: Version, { record, entry }: Deed): boolean {
  const isRelated = mtimeMs === entry.mtimeMs || basename(path) === basename(entry.path) || isInside(path, record.cwd);
  return (size ?? 0) < TINY && !isRelated;
}

/** Answers which command made a version of a file. */
export class Makers {
  readonly catalog: Catalog;
  readonly #changes = new Map<ProvenanceRecord, Map<string, FileEntry[]>>();
  readonly #probable = new Map<ProvenanceRecord, FileEntry[]>();

  constructor(catalog: Catalog) {
    this.catalog = catalog;
  }

  /** A record's changes at a path, from a path, or to a checksum. */
  changesAt(record: ProvenanceRecord, key: string): FileEntry[] {
    const byKey = this.#changes.get(record) ?? byContentAndPath(record.files.filter(({ change }) => change !== "used"));
    this.#changes.set(record, byKey);
    return byKey.get(key) ?? [];
  }

  /** Every change that fits, the latest first. For a path, that includes a rename away from it. */
  *deeds(query: Query, wanted?: Wanted): Generator<Deed> {
    const { path, sha256 } = query;
    for (const record of this.catalog.records("out", query, wanted)) {
      const entries = this.changesAt(record, path ?? sha256 ?? "").filter(
        (entry) => !sha256 || entry.sha256 === sha256,
      );
      // Where one command moved a file away and made another in its place, the new one is the later.
      for (const entry of entries.sort((a, b) => Number(b.path === path) - Number(a.path === path)))
        yield { record, entry };
    }
  }

  /** A scan sees the work of every command that ran meanwhile, so the maker may be one of those. */
  surest(deed: Deed): Deed {
    const { path, sha256, via } = deed.entry;
    if (via !== "scan") return deed;
    const isSame = (entry: FileEntry): boolean => entry.path === path && entry.sha256 === sha256 && isMade(entry);
    const others = deed.record.overlaps.flatMap((id) => {
      const record = this.catalog.get(id);
      const entry = record && this.changesAt(record, path).find(isSame);
      return record && entry ? [{ record, entry }] : [];
    });
    return chooseMaker(deed, others);
  }

  /** The files that a command probably read without naming them. */
  probableInputs(record: ProvenanceRecord): FileEntry[] {
    const found = this.#probable.get(record) ?? probableInputs(this, record);
    this.#probable.set(record, found);
    return found;
  }

  #first(query: Query, wanted: Wanted, fits: (deed: Deed) => boolean = always): Deed | undefined {
    for (const deed of this.deeds(query, wanted)) {
      const { entry } = deed;
      if (isMade(entry) && entry.path === (query.path ?? entry.path) && fits(deed)) return this.surest(deed);
    }
    return undefined;
  }

  /** The last command that put anything at a path. */
  latestAt(path: string): Deed | undefined {
    return this.#first({ path }, always);
  }

  /** All empty files share a checksum. So an empty one, like one with none, must be the very file that a command left. */
  #byStat({ path, size, mtimeMs }: Version, wanted: Wanted): Deed | undefined {
    let isFirst = true;
    for (const deed of path === undefined ? [] : this.deeds({ path }, wanted)) {
      const { entry } = deed;
      if (entry.path !== path || entry.size !== size || (isFirst && entry.mtimeMs !== mtimeMs)) return undefined;
      if (entry.change !== "touched") return isMade(entry) ? this.surest(deed) : undefined;
      isFirst = false;
    }
    return undefined;
  }

  #byContent(version: Version, user: ProvenanceRecord | undefined, wanted: Wanted): Deed | undefined {
    const { path, sha256 } = version;
    if (path === undefined) return this.#first({ sha256 }, wanted);
    const here = this.#first({ path, sha256 }, wanted);
    // The second test spares most inputs the look-up below, which is long for a program that every record uses.
    if (here || this.catalog.ids("out", { sha256 }).length === 0) return here;
    // What was at this path before a command ran is not a copy of that command's output: `cp a b` did not make a.
    const firstUse = this.catalog.ids("in", { path, sha256 }).at(-1);
    const isEarlier: Wanted = (id) => (firstUse === undefined || id < firstUse) && wanted(id);
    const host = user?.host ?? hostName();
    const isCopy = (deed: Deed): boolean => !predates(version, host, deed) && !(user && isChance(version, deed));
    return this.#first({ sha256 }, isEarlier, isCopy);
  }

  /** The command that made a version, at its own path if any did, and else elsewhere. With `user`, one that ran before that. */
  makerOf(version: Version, user?: ProvenanceRecord): Deed | undefined {
    const isEarlier: Wanted = (id) => user === undefined || id < user.id;
    const { path, sha256, size, mtimeMs, ctimeMs } = version;
    if (!size || !sha256) return this.#byStat(version, isEarlier);
    const found = this.#byContent(version, user, isEarlier);
    if (found || user === undefined) return found;
    // A maker may have started while its user ran, or on a host whose clock is ahead. The same times show it.
    const isNear: Wanted = (id) => id > user.id && timeOfId(id) - Date.parse(user.start) < user.durationMs + SKEW_MS;
    const isThat = ({ entry }: Deed): boolean =>
      entry.mtimeMs === mtimeMs && entry.ctimeMs === ctimeMs && entry.change !== "renamed";
    return this.#first({ path, sha256 }, isNear, isThat);
  }

  /** True when this same command last made the version, without reading what was at its path. */
  wasMadeAfresh({ path, sha256 }: Version, { command, cwd }: Pick<ProvenanceRecord, "command" | "cwd">): boolean {
    const record = sha256 === null ? undefined : this.#first({ path, sha256 }, always)?.record;
    if (record?.command !== command || record.cwd !== cwd) return false;
    return !record.files.some((entry) => entry.change === "used" && entry.path === path);
  }
}
