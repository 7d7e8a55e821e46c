import { realPath } from "@outkeep/core/provenance";
import { isFolder } from "./listings";
import { type Origin, workTreeOf } from "./origin";
import { quotedAt } from "./unquote";

/** The part of a line that may hold paths, and how to read them. */
export interface Place {
  text: string;
  /** The folders that they may be relative to, the likeliest first. */
  bases: readonly string[];
  /** They may have a diff's a/ or b/ in front: certainly in git's, and perhaps in another. */
  prefix?: "certain" | "possible";
}

const MAKE = /^\S*(?:make|ninja)(?:\[\d+\])?: (Entering|Leaving) directory [`'‘](.*)['’]$/;
/** All of a line of `ls -l` before the name, so that a file called "root" is not offered for its owner. */
const LONG_LISTING =
  /^ *(?:\d+ +){0,2}[-dlbcps][-rwxsStT]{9}\S? .{1,120}? (?:\d\d?:\d\d(?::[\d.]+ [-+]\d{4})?|\S+ +\d\d? {2}\d{4}) +/;

/** Follows output line by line, since a line can say which folder the next ones speak of. */
export class Places {
  readonly #origin: Origin;
  #bases: readonly string[];
  #entered: string[] = [];
  #workTree: string | undefined;
  #startsSection = true;

  constructor(origin: Origin) {
    this.#origin = origin;
    this.#bases = origin.bases;
  }

  /** The folder of a line such as "./src:", with which `ls -R` heads its names. */
  #header(line: string): string | undefined {
    if (!this.#startsSection || !line.endsWith(":")) return undefined;
    const names = [...quotedAt(line, 0).map(({ text }) => text), line.slice(0, -1)];
    return names.map((name) => realPath(name, this.#origin.folder)).find(isFolder);
  }

  next(line: string): Place {
    const { folder, bases, isListing } = this.#origin;
    const header = this.#header(line);
    this.#startsSection = line === "";
    if (header !== undefined) {
      this.#bases = isListing ? [header] : [header, ...bases];
      return { text: line, bases: [folder] };
    }
    const [, verb, name = ""] = MAKE.exec(line) ?? [];
    if (verb !== undefined) {
      const entered = realPath(name, folder);
      this.#entered = [...(verb === "Entering" ? [entered] : []), ...this.#entered.filter((each) => each !== entered)];
    }
    if (line.startsWith("diff --git ")) this.#workTree ??= workTreeOf(folder);
    if (/^(diff |--- |\+\+\+ |Binary files )/.test(line)) {
      const text = line.replace(/^diff /, "");
      if (this.#workTree === undefined) return { text, bases: this.#bases, prefix: "possible" };
      return { text, bases: [...new Set([...bases, this.#workTree])], prefix: "certain" };
    }
    // The last is a rename as `git diff --stat` shortens it: src/{old => new}/file.
    const text = line
      .replace(/^total [\d.,]+\w?$/, "")
      .replace(LONG_LISTING, "")
      .replace(/\{[^{}]{0,255} => ([^{}]{0,255})\}/, "$1");
    return { text, bases: [...this.#entered, ...this.#bases] };
  }
}
