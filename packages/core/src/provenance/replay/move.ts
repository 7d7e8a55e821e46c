import { dirname, join, relative } from "node:path";
import { isInside } from "../files";

/** A folder's name in a text ends where no usual file name would go on. */
const mentionOf = (folder: string): RegExp =>
  new RegExp(
    `(?<=^|[^\\w.~+}-]|(?:^|\\s)-[A-Za-z])${folder.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?![\\w+~-]|\\.\\w)`,
    "g",
  );

/** The nearest folder that holds all of these. */
export function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? "/";
  for (const folder of folders) while (!isInside(folder, common)) common = dirname(common);
  return common;
}

/** The change from the folder in which steps ran to the one in which they run again. Both are real paths. */
export class Move {
  readonly from: string;
  readonly to: string;
  /** A folder in the new one for temporary files, which is removed at the end. */
  readonly scratch: string;
  readonly #mention: RegExp;
  readonly #renames: [RegExp, string][];
  readonly #spellings: RegExp[];

  /** `renames` are those that the old folder has been through since, whose earlier names the steps still use. */
  constructor(from: string, to: string, home: string, renames: readonly { from: string; to: string }[] = []) {
    this.#renames = renames.map((rename) => [mentionOf(rename.from), rename.to]);
    this.from = from;
    this.to = to;
    this.scratch = join(to, ".outkeep-replay");
    this.#mention = mentionOf(from);
    const below = isInside(from, home) && from !== home ? from.slice(home.length) : undefined;
    const homes = below === undefined ? [] : ["~", "$HOME", "${HOME}", '$HOME"'].map((each) => each + below);
    this.#spellings = [this.#mention, ...homes.map(mentionOf), ...this.#renames.map(([mention]) => mention)];
  }

  holds(path: string): boolean {
    return isInside(path, this.from);
  }

  /** Where a path is after the move. One outside the old folder stays. */
  path(old: string): string {
    return this.holds(old) ? join(this.to, relative(this.from, old)) : old;
  }

  /** The place for the recorded version of a file from outside, when the one there is another. */
  spare(old: string): string {
    return join(this.to, ".outkeep-outside", old);
  }

  /** True when a text names the old folder, in full or from the home folder. */
  isNamedIn(text: string): boolean {
    return this.#spellings.some((spelling) => text.search(spelling) !== -1);
  }

  /** True when a text names it in a way that `text` does not rewrite. */
  isNamedFromHome(text: string): boolean {
    return this.isNamedIn(this.renamed(text).replace(this.#mention, "."));
  }

  /** A text with the old folder's present name for its earlier ones. */
  renamed(text: string): string {
    return this.#renames.reduce((each, [mention, name]) => each.replace(mention, () => name), text);
  }

  /** A text with the new folder's name for the old one's. */
  text(old: string): string {
    return this.renamed(old).replace(this.#mention, () => this.to);
  }
}
