import { commandLineOf } from "../command-line";
import { isInside, regularFile } from "../files";
import type { Hasher, HashOptions } from "../hash";
import type { Content, FileEntry, ProvenanceRecord } from "../record";
import { linkAt } from "../scan/links";
import type { Deed, Version } from "./makers";
import { hasUnseenReads } from "./unseen";

/** How the file that is at the path now compares. "unknown" is a file that cannot be read, or had no checksum. */
export type FileStatus = "same" | "changed" | "missing" | "unknown";

/** One version of a file. The fields that end in "By" or "After" hold ids of logged commands. */
export interface LineageFile extends Content {
  path: string;
  status: FileStatus;
  /** Null for a source, and for a file with `candidates`. */
  madeBy: string | null;
  /**
   * Commands that ran at the same time, one of which made it, and nothing tells which. Each has it among its
   * `outputs`. Such a file is no source.
   */
  candidates?: string[];
  /** Several commands ran at the same time, and `madeBy` is a guess from the file's name. */
  guessedMaker?: boolean;
  /** It is a symbolic link with this target, and has no size or checksum. Only a link that a logged command made is shown. */
  link?: string;
  /** Its permission bits, where they were recorded. */
  mode?: number;
  /** Its maker only changed its mode, as `chmod +x` does. That command's input is the same content before. */
  modeOnly?: boolean;
  /** Where the command left it, if it was since moved or copied by something that was not logged. */
  madeAs?: string;
  renamedFrom?: string;
  /** It changed while a traced command ran, and none of that command's processes wrote it. */
  unconfirmed?: boolean;
  /** An installed program or library, rather than data. */
  system?: boolean;
  deletedBy?: string;
  /** A command changed its stat data, and its content before that is not known. */
  touchedBy?: string;
  /** That command made a file at this path, which something not logged then changed. */
  editedAfter?: string;
  /** That command made the same content elsewhere, but it is so short that this may be chance. */
  alsoMadeBy?: string;
}

export interface LineageCommand extends Omit<ProvenanceRecord, "files"> {
  /** The command with its redirections. */
  line: string;
  /** The account that pushed it. Only in a lineage from a shared server. */
  owner?: string;
  /** Places in the lineage's `files`. */
  inputs: number[];
  outputs: number[];
  /** Those of its inputs that it only added to. Each leads to its own next version alone. */
  appendedTo: number[];
  /** Those of its inputs that are a guess: it did not name them, but their names derive from one that it did. */
  probable?: number[];
  /** It ran untraced, and named a folder or no input at all. So it probably read files that are not in `inputs`. */
  readsUnseen?: boolean;
}

/** The files and commands that lead to a file, or from it. */
export interface Lineage {
  direction: "backward" | "forward";
  foundBy: "content" | "path";
  /** The first is the one that was asked about. */
  files: LineageFile[];
  /** The oldest first. */
  commands: LineageCommand[];
  /** Damaged records that were passed over. */
  problems: string[];
}

/** A version of a file, with the command that made it. */
export interface Start {
  version: Version & { path: string };
  maker: Deed | undefined;
  /** It stands for its content, wherever that was used. */
  anyCopy?: boolean;
}

const INSTALLED =
  /^\/(usr|bin|sbin|lib\w*|etc|opt|nix|snap|System|Library|var\/(lib|cache))\/|\/((site|dist)-packages|node_modules|__pycache__|lib\/python[\d.]+)\//;

/** An installed program or library. A project may itself live under /opt or /usr, so its own part is not judged. */
export function isSystemFile(
  { path, via }: Pick<FileEntry, "path" | "via">,
  { cwd }: Pick<ProvenanceRecord, "cwd">,
): boolean {
  const judged = isInside(path, cwd) && cwd !== "/" ? `project${path.slice(cwd.length)}` : path;
  // Version managers and virtual environments keep their programs in hidden folders.
  if (via === "program") return INSTALLED.test(judged) || /\/\.[^/]+\//.test(judged);
  return via === "trace" && INSTALLED.test(judged);
}

/** Collects a lineage's nodes, each once. */
export class Graph {
  readonly files: LineageFile[] = [];
  /** For each file, what a walk needs to go on from it. */
  readonly starts: Start[] = [];
  readonly #places = new Map<string, number>();
  readonly #commands = new Map<string, LineageCommand>();

  /** The place of a version, and whether it is new. */
  file(version: Start["version"], maker: Deed | undefined): [place: number, isNew: boolean] {
    const { path, size, sha256, md5, mode } = version;
    const key = `${maker?.rivals?.map(({ record }) => record.id).sort() ?? maker?.record.id} ${sha256} ${path}`;
    const known = this.#places.get(key);
    if (known !== undefined) return [known, false];
    const place = this.files.length;
    this.#places.set(key, place);
    this.starts.push({ version, maker });
    this.files.push({
      ...{ path, size, sha256, status: "unknown", madeBy: maker && !maker.rivals ? maker.record.id : null },
      ...{
        md5: md5 ?? (maker?.entry.sha256 === sha256 ? maker.entry.md5 : undefined),
        mode: mode ?? maker?.entry.mode,
      },
      candidates: maker?.rivals?.map(({ record }) => record.id).sort(),
      guessedMaker: maker?.guessed,
      madeAs: maker?.entry.path === path ? undefined : maker?.entry.path,
      renamedFrom: maker?.entry.from,
      unconfirmed: (maker?.record.traced && maker.entry.via === "scan" && !maker.entry.from) || undefined,
    });
    return [place, true];
  }

  remark(place: number, remarks: Partial<LineageFile>): void {
    Object.assign(this.files[place] ?? {}, remarks);
  }

  command(record: ProvenanceRecord): [command: LineageCommand, isNew: boolean] {
    const known = this.#commands.get(record.id);
    if (known !== undefined) return [known, false];
    const { files: _, ...facts } = record;
    const readsUnseen = hasUnseenReads(record) || undefined;
    const command = { ...facts, line: commandLineOf(record), inputs: [], outputs: [], appendedTo: [], readsUnseen };
    this.#commands.set(record.id, command);
    return [command, true];
  }

  commands(): LineageCommand[] {
    return [...this.#commands.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** Compares each version with what is at its path now. A file of another size is not read. */
  async compare(hasher: Hasher, options: HashOptions, mayLook = (_path: string): boolean => true): Promise<void> {
    for (const file of this.files.filter(({ path }) => mayLook(path))) {
      const stat = regularFile(file.path);
      if (file.link !== undefined) {
        const now = linkAt(file.path);
        file.status = now?.target === file.link ? "same" : now || stat ? "changed" : "missing";
      } else if (stat === undefined) file.status = "missing";
      else if (file.size !== null && stat.size !== file.size) file.status = "changed";
      else if (file.sha256 !== null) {
        const now = await hasher.hash(file.path, stat, options).catch(() => undefined);
        if (now !== undefined) file.status = now === file.sha256 ? "same" : "changed";
      }
    }
  }
}
