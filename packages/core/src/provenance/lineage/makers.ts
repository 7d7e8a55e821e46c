import { idAt } from "../../store";
import { byContentAndPath, type Content, type FileEntry, isMade, type ProvenanceRecord } from "../record";
import type { Query } from "../stored/keys";
import { follows, isChance, isVeryFile, predates, SKEW_MS, TINY } from "./copies";
import { probableInputs } from "./probable";
import { chooseMaker } from "./rivals";
import type { RecordSource, Span } from "./source";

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

const always = (): boolean => true;

const changes = new WeakMap<ProvenanceRecord, Map<string, FileEntry[]>>();

/** Answers which command made a version of a file. */
export class Makers {
  readonly source: RecordSource;
  readonly #probable = new Map<ProvenanceRecord, FileEntry[]>();

  constructor(source: RecordSource) {
    this.source = source;
  }

  /** A record's changes at a path, from a path, or to a checksum. */
  changesAt(record: ProvenanceRecord, key: string): FileEntry[] {
    const byKey = changes.get(record) ?? byContentAndPath(record.files.filter(({ change }) => change !== "used"));
    changes.set(record, byKey);
    return byKey.get(key) ?? [];
  }

  /** Every change that fits, the latest first. For a path, that includes a rename away from it. */
  *deeds(query: Query, span?: Span): Generator<Deed> {
    const { path, sha256 } = query;
    for (const record of this.source.records("out", query, span)) {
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
      const record = this.source.get(id);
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

  #first(query: Query, span: Span, fits: (deed: Deed) => boolean = always): Deed | undefined {
    for (const deed of this.deeds(query, span)) {
      const { entry } = deed;
      if (isMade(entry) && entry.path === (query.path ?? entry.path) && fits(deed)) return this.surest(deed);
    }
    return undefined;
  }

  /** The last command that put anything, or one content, at a path. */
  latestAt(path: string, sha256?: string): Deed | undefined {
    return this.#first({ path, sha256 }, {});
  }

  /** All empty files share a checksum. So an empty one, like one with none, must be the very file that a command left. */
  #byStat({ path, size, mtimeMs }: Version, user?: ProvenanceRecord): Deed | undefined {
    let isFirst = true;
    for (const deed of path === undefined ? [] : this.deeds({ path, near: user }, { before: user?.id })) {
      const { entry } = deed;
      if (entry.path !== path || entry.size !== size || (isFirst && entry.mtimeMs !== mtimeMs)) return undefined;
      if (entry.change !== "touched") return isMade(entry) ? this.surest(deed) : undefined;
      isFirst = false;
    }
    return undefined;
  }

  /** Whether a version can be what a command made somewhere else. */
  #isCopy(version: Version, user: ProvenanceRecord | undefined, deed: Deed): boolean {
    if (predates(version, user?.host ?? this.source.host, deed)) return false;
    return !(user && isChance(version, deed, this.source.sharePaths(user, deed.record)));
  }

  /** Someone else's file at the same path is the very file on a shared disk, and otherwise at most a copy. */
  #atPath(version: Version, user: ProvenanceRecord | undefined): Deed | undefined {
    const { path, sha256 } = version;
    const span = { before: user?.id };
    const own = this.#first({ path, sha256, near: user }, span);
    if (user === undefined || (own && isVeryFile(version, own.entry))) return own;
    const fits = (deed: Deed): boolean =>
      this.source.sharePaths(user, deed.record) || this.#isCopy(version, user, deed);
    const any = this.#first({ path, sha256 }, { ...span, after: own?.record.id }, fits);
    return any && (own === undefined || isVeryFile(version, any.entry)) ? any : own;
  }

  #byContent(version: Version, user: ProvenanceRecord | undefined): Deed | undefined {
    const { path, sha256 } = version;
    if (path === undefined) return this.#first({ sha256 }, { before: user?.id });
    const here = this.#atPath(version, user);
    if (here) return here;
    // This spares most inputs the look-up below, which is long for a program that every record uses.
    const [anyChange] = this.source.records("out", { sha256 }, { before: user?.id });
    if (anyChange === undefined) return undefined;
    // What was at this path before a command ran is not a copy of that command's output: `cp a b` did not make a.
    const [firstUse = user] = this.source.records("in", { path, sha256 }, { before: user?.id, oldestFirst: true });
    return this.#first({ sha256 }, { before: firstUse?.id }, (deed) => this.#isCopy(version, user, deed));
  }

  /** A maker may have started while its user ran, or on a host whose clock is ahead. */
  #byLaterClock(version: Version, sha256: string, user: ProvenanceRecord): Deed | undefined {
    const span = { after: user.id, before: idAt(Date.parse(user.start) + user.durationMs + SKEW_MS, 0) };
    const isThat = ({ entry }: Deed): boolean =>
      entry.mtimeMs === version.mtimeMs && entry.ctimeMs === version.ctimeMs && entry.change !== "renamed";
    // A copy on another machine has times of its own. Its maker must then owe nothing to the user.
    const isFromAfar = (deed: Deed): boolean =>
      deed.record.host !== user.host &&
      !this.source.sharePaths(user, deed.record) &&
      this.#isCopy(version, user, deed) &&
      !follows(deed.record, user, sha256);
    const very = this.#first({ path: version.path, sha256 }, span, isThat);
    return very ?? (this.source.isShared ? this.#first({ sha256 }, span, isFromAfar) : undefined);
  }

  /** The command that made a version, at its own path if any did, and else elsewhere. With `user`, one that ran before that. */
  makerOf(version: Version, user?: ProvenanceRecord): Deed | undefined {
    const { sha256, size } = version;
    if (!size || !sha256) return this.#byStat(version, user);
    return this.#byContent(version, user) ?? (user && this.#byLaterClock(version, sha256, user));
  }

  /** The command whose output a source would be taken for a copy of, were it not so short. */
  chanceMakerOf(version: Version, user: ProvenanceRecord): Deed | undefined {
    const { sha256, size } = version;
    if (!size || !sha256 || size >= TINY) return undefined;
    return this.#first({ sha256 }, { before: user.id }, (deed) => !predates(version, user.host, deed));
  }

  /** True when this same command last made the version, without reading what was at its path. */
  wasMadeAfresh({ path, sha256 }: Version, { command, cwd }: Pick<ProvenanceRecord, "command" | "cwd">): boolean {
    const record = sha256 === null ? undefined : this.#first({ path, sha256 }, {})?.record;
    if (record?.command !== command || record.cwd !== cwd) return false;
    return !record.files.some((entry) => entry.change === "used" && entry.path === path);
  }
}
