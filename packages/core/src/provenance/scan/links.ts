import { readlinkSync } from "node:fs";
import { join } from "node:path";
import { attempt, decodeBytes } from "../../system";
import { native } from "../files";
import type { Link } from "../record";

/** Linux's own limit on the links in one path. */
const MOST_LINKS = 40;

/** Undefined for all but a symbolic link. */
export function linkAt(path: string): Link | undefined {
  const target = attempt(() => decodeBytes(readlinkSync(native(path), "buffer")));
  return target === undefined ? undefined : { path, target };
}

/** The symbolic links that the system follows to reach a path from a folder, which is a real path. */
export function linksOnTheWay(word: string, cwd: string): Link[] {
  const links: Link[] = [];
  const names = word.split("/");
  let folder = word.startsWith("/") ? "/" : cwd;
  for (let name = names.shift(); name !== undefined && links.length < MOST_LINKS; name = names.shift()) {
    const link = linkAt(join(folder, name));
    if (link === undefined) folder = join(folder, name);
    else {
      links.push(link);
      names.unshift(...link.target.split("/"));
      if (link.target.startsWith("/")) folder = "/";
    }
  }
  return links;
}
