import { isInside, realPath } from "@outkeep/core/provenance";
import { attempt } from "@outkeep/core/system";
import { Listings } from "./listings";
import { originOf, withHome } from "./origin";
import { type Place, Places } from "./places";
import { escapedAt, quotedAt, type Unquoted } from "./unquote";

/** Where a path may begin: at the start of a word, or after a mark such as "(" or "=". */
const START = /(?<![^\s"'`([{<>=:,;|‘“])\S/gu;
/** Where one may end: before a space, a mark, a sentence's full stop, or the "-12-" of grep's context. */
const END = /[\s"'`()[\]{}<>:,;|*@=!?#’”]|\.{1,3}(?![^\s"')\]])|-\d+-|$/gu;
/** A name may hold spaces and marks, so each of this many ends is tried, the furthest first. */
const MOST_ENDS = 24;
/** What a path may start with that is no name in its folder. */
const ROOTED = /^(\/[^/]|~\/|file:)/;
const LONGEST_PATH = 4096;

function stretchesAt(text: string, start: number, ends: readonly number[]): Unquoted[] {
  return ends
    .filter((end) => end - start <= LONGEST_PATH)
    .map((end) => ({ text: text.slice(start, end), end }))
    .reverse();
}

function spellings(written: string, { prefix }: Place): string[] {
  if (written.startsWith("file:///")) return [attempt(() => decodeURIComponent(written.slice(7))) ?? ""];
  // The rest of a URL, a comment's "//", and the dots and slashes of prose.
  if (/^\/\/|^[./~]*$/.test(written)) return [];
  const bare = prefix && /^[abciow]\/./.test(written) ? written.slice(2) : undefined;
  if (bare === undefined) return written.startsWith("~/") ? [withHome(written)] : [written];
  return prefix === "certain" ? [bare, written] : [written, bare];
}

/** A path as it must be typed in the folder `here`. One that was absolute stays so. */
function usableFrom(here: string, path: string, written: string): string {
  if (written.startsWith("/") || !isInside(path, here)) return path;
  const relative = path.slice(here === "/" ? 1 : here.length + 1) || ".";
  // No program must take it for an option, nor a shell for a home folder.
  return /^[-+~]/.test(relative) ? `./${relative}` : relative;
}

/** Gives, for each line of a command's output in turn, the files and folders that it names and that exist. */
export function pathFinder(command: string | null, cwd: string, current = "."): (line: string) => string[] {
  const [listings, places, here] = [new Listings(), new Places(originOf(command, cwd)), realPath(current)];
  const seen = new Set<string>();

  function firstThatExists(stretches: readonly Unquoted[], place: Place) {
    for (const { text, end } of stretches) {
      for (const written of spellings(text, place)) {
        for (const base of place.bases) {
          const path = listings.find(base, written);
          if (path !== undefined) return { path, written, end };
        }
      }
    }
    return undefined;
  }

  return (line) => {
    const place = places.next(line);
    const { text } = place;
    const ends = Array.from(text.matchAll(END), ({ index }) => index);
    const found: string[] = [];
    let [taken, next] = [0, 0];
    for (const { index: start } of text.matchAll(START)) {
      if (start < taken) continue;
      while ((ends[next] ?? Number.POSITIVE_INFINITY) <= start) next++;
      const head = text.slice(start, start + 256);
      const mayBePlain = place.prefix || ROOTED.test(head) || place.bases.some((base) => listings.mayStart(base, head));
      const plain = mayBePlain ? stretchesAt(text, start, ends.slice(next, next + MOST_ENDS)) : [];
      const escaped = head.includes("\\") ? escapedAt(text, start) : [];
      const hit = firstThatExists([...quotedAt(text, start), ...escaped, ...plain], place);
      if (hit === undefined) continue;
      taken = hit.end;
      if (!seen.has(hit.path)) found.push(usableFrom(here, hit.path, hit.written));
      seen.add(hit.path);
    }
    return found;
  };
}
