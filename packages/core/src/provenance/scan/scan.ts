import { dirname } from "node:path";
import { isInside, isVirtual, statOf } from "../files";
import type { Link } from "../record";
import type { Reach } from "../stored/running";
import { linkAt } from "./links";
import { type Difference, type Skips, Snapshot } from "./snapshot";

export const MANIFEST_NAME = "cmdlog_history.log";

export interface ScanOptions {
  /** The current folder, and those asked for. */
  trees: readonly string[];
  /** Every path that the command names, whether or not it exists. */
  named: readonly string[];
  /** The store, and other paths that outkeep itself writes. */
  own: readonly string[];
  /** Patterns as in .gitignore. */
  patterns: readonly string[];
  limit: number;
  note: (note: string) => void;
  warn: (message: string) => void;
}

/** A command may name a large folder in passing, as `du ~` does, so such folders get a part of the limit. */
const NAMED_SHARE = 10;
const NAMES_IN_A_NOTE = 3;

async function skipsFor({ own, patterns }: ScanOptions): Promise<Skips> {
  const rules =
    patterns.length === 0
      ? undefined
      : (await import("ignore")).default({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  const ownFolders = new Set(own.map((path) => `${dirname(path)}/`.replace("//", "/")));
  return (prefix, name, isFolder, root) => {
    if (name === ".git" || name === "node_modules" || name.startsWith(MANIFEST_NAME)) return true;
    if ((isFolder && isVirtual(prefix + name)) || (ownFolders.has(prefix) && own.includes(prefix + name))) return true;
    if (rules === undefined) return false;
    return rules.ignores(`${prefix.slice(root.length).replace(/^\//, "")}${name}${isFolder ? "/" : ""}`);
  };
}

/** Where a scan looks, and what it finds changed. */
export class Scan {
  readonly reach: Reach;
  /** The new symbolic links that `differences` found. */
  readonly links: Link[] = [];
  /** The folders that the command names. */
  readonly namedFolders: string[];
  readonly #options: ScanOptions;
  readonly #absent: string[];
  #snapshot: Snapshot | undefined;

  constructor(options: ScanOptions) {
    this.#options = options;
    const isFit = (path: string): boolean => !isVirtual(path) && !options.own.some((own) => isInside(path, own));
    const named = options.named.filter(isFit).map((path) => ({ path, stat: statOf(path) }));
    const folders = named.flatMap(({ path, stat }) => (stat?.isDirectory() ? [path] : []));
    const parents = named.flatMap(({ path, stat }) => (stat === undefined || stat.isFile() ? [dirname(path)] : []));
    this.namedFolders = folders;
    this.#absent = named.flatMap(({ path, stat }) => (stat === undefined ? [path] : []));
    this.reach = { trees: [...new Set([...options.trees.filter(isFit), ...folders])], folders: [...new Set(parents)] };
  }

  async begin(): Promise<void> {
    const { trees, limit, note, warn } = this.#options;
    const snapshot = new Snapshot(await skipsFor(this.#options), note);
    const share = Math.ceil(limit / NAMED_SHARE);
    for (const tree of this.reach.trees) {
      const isAskedFor = trees.includes(tree);
      const most = isAskedFor ? limit : share;
      if (snapshot.addTree(tree, most)) continue;
      const rest = snapshot.addFolder(tree, most, true) ? "its subfolders are not scanned" : "it is not scanned";
      const message = `${tree} holds more than ${most} files and folders, so ${rest}`;
      note(message);
      if (isAskedFor) warn(`${message} (see --watch, --trace and the setting scanLimit)`);
    }
    for (const folder of this.reach.folders) {
      if (!snapshot.addFolder(folder, share)) note(`${folder} holds more than ${share} files, so it is not scanned`);
    }
    this.#snapshot = snapshot;
    snapshot.take();
  }

  differences(): Map<string, Difference> {
    const { limit, note } = this.#options;
    const snapshot = this.#snapshot;
    const found = new Map<string, Difference>();
    const add = (differences: Iterable<Difference> = []): void => {
      for (const each of differences)
        if ((each.before || each.after) && !found.has(each.path)) found.set(each.path, each);
    };
    add(snapshot?.differences(limit));
    for (const path of this.#absent) if (statOf(path)?.isDirectory()) add(snapshot?.newTree(path, path, limit));
    const others: string[] = [];
    for (const path of snapshot?.others ?? []) {
      const link = linkAt(path);
      if (link) this.links.push(link);
      else others.push(path);
    }
    const more = others.length > NAMES_IN_A_NOTE ? ` and ${others.length - NAMES_IN_A_NOTE} more` : "";
    if (others.length > 0)
      note(`new special files were skipped: ${others.slice(0, NAMES_IN_A_NOTE).join(", ")}${more}`);
    return found;
  }
}
