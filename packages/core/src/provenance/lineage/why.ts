import { dirname } from "node:path";
import { OutkeepError, reasonOf } from "../../system";
import { realPath, regularFile, statOf } from "../files";
import { Hasher, type HashOptions } from "../hash";
import { followMoves } from "../moved";
import { Catalog } from "../stored/catalog";
import { provenanceIds } from "../stored/records";
import type { Graph, Lineage, Start } from "./graph";
import { Makers } from "./makers";
import { lastSeen, sha256OfMd5, startAt, unknown, unknownMd5 } from "./start";
import { walkBackward, walkForward } from "./walk";

export interface WhyOptions extends HashOptions {
  /** What was made from it, instead of what it was made from. */
  forward?: boolean;
  /** The most commands to follow in a row. */
  depth?: number;
}

type Found = Start & Pick<Lineage, "foundBy">;

const MOST_RECENT = 200;

/** The index knows whole checksums alone, so the start of one takes a walk over every record. */
function wholeChecksum(catalog: Catalog, start: string): string {
  if (start.length === 64) return start;
  const found = new Set<string>();
  for (const id of provenanceIds(catalog.dir)) {
    for (const { sha256 } of catalog.read(id)?.files ?? []) if (sha256?.startsWith(start)) found.add(sha256);
  }
  if (found.size > 1)
    throw new OutkeepError("BAD_INPUT", `${found.size} checksums start with ${start}: give more of it`);
  return [...found][0] ?? start;
}

function byChecksum(catalog: Catalog, makers: Makers, start: string): Found {
  const mayBeMd5 = start.length === 32;
  const sha256 = (mayBeMd5 && sha256OfMd5(makers, start)) || wholeChecksum(catalog, start);
  if (mayBeMd5 && sha256 === start) throw unknownMd5(start);
  return { ...startAt(makers, sha256), foundBy: "content" };
}

function byFile(makers: Makers, now: Start["version"] | undefined, path: string, forward: boolean): Found | undefined {
  const maker = now && makers.makerOf(now);
  const hasContent = Boolean(now?.size && now.sha256);
  const isUsed = now !== undefined && hasContent && lastSeen(makers, { sha256: now.sha256 }, true) !== undefined;
  if (now && (maker || (forward && isUsed))) return { version: now, maker, foundBy: "content" };
  const used = forward ? lastSeen(makers, { path }, true) : undefined;
  const latest = used ? undefined : makers.latestAt(path);
  if (latest) return { version: latest.entry, maker: latest, foundBy: "path" };
  if (now && isUsed) return { version: now, maker: undefined, foundBy: "content" };
  const seen = used ?? lastSeen(makers, { path });
  return seen && { version: seen, maker: used && makers.makerOf(used), foundBy: "path" };
}

/** The id of a recent command for which this file was the job's log. The index has no key for those. */
function loggedInto(catalog: Catalog, path: string): string | undefined {
  let left = MOST_RECENT;
  for (const id of provenanceIds(catalog.dir)) {
    if (catalog.read(id)?.jobLogs?.includes(path)) return id;
    if (--left === 0) break;
  }
  return undefined;
}

async function find(
  catalog: Catalog,
  makers: Makers,
  hasher: Hasher,
  target: string,
  options: WhyOptions,
): Promise<Found> {
  const path = realPath(target);
  const stat = regularFile(path);
  if (!stat && statOf(path)) throw new OutkeepError("BAD_INPUT", `${target} is not a regular file`);
  let problem = stat ? "" : ", and there is no such file";
  const sha256 = await (stat && hasher.hash(path, stat, options))?.catch((error: unknown) => {
    problem = `, and it cannot be read: ${reasonOf(error)}`;
  });
  const now = stat && { path, size: stat.size, sha256: sha256 ?? null, mtimeMs: stat.mtimeMs, ctimeMs: stat.ctimeMs };
  const found = byFile(makers, now, path, options.forward === true);
  if (found) return found;
  const checksum = stat ? undefined : /^(?:sha256:|md5:)?([0-9a-f]{8,64})$/.exec(target.toLowerCase())?.[1];
  if (checksum !== undefined) return byChecksum(catalog, makers, checksum);
  const job = stat && loggedInto(catalog, path);
  if (job) throw unknown(`${target} took the output of a whole job, so it is no command's product; ${job} wrote to it`);
  throw unknown(`no logged command${catalog.scope} made or used ${target}${problem}`);
}

/** The lineage of a file, or of a SHA-256 or an MD5. A file is looked for by its content first, and then by its path. */
export async function explain(dir: string, target: string, options: WhyOptions = {}): Promise<Lineage> {
  return explainWith(new Catalog(dir), target, options);
}

/** Without `findsRenames`, only the renamed folders that the catalog follows already are taken into account. */
export async function explainWith(
  catalog: Catalog,
  target: string,
  options: WhyOptions,
  findsRenames = true,
): Promise<Lineage> {
  const { forward = false, depth = Number.POSITIVE_INFINITY } = options;
  const makers = new Makers(catalog);
  const hasher = new Hasher(catalog.dir);
  const search = (): Promise<Found> => find(catalog, makers, hasher, target, options);
  const walk = (start: Start): Graph => (forward ? walkForward : walkBackward)(makers, [start], depth);
  const asked = realPath(target);
  // When no record has this path, its folder may have been renamed. So too when an input was made elsewhere, below.
  const isKnown = (["out", "in"] as const).some((side) => catalog.ids(side, { path: asked }).length > 0);
  if (findsRenames && !isKnown) followMoves(catalog, dirname(asked), [asked]);
  let found = await search().catch((error: unknown) => {
    // The damaged record may be the very one that was looked for.
    const [problem] = catalog.problems;
    throw problem === undefined ? error : new OutkeepError("DAMAGED", `${reasonOf(error)}, but ${problem}`);
  });
  let graph = walk(found);
  const strays = graph.files.flatMap(({ path, madeAs }) => (madeAs === undefined ? [] : [path]));
  if (findsRenames && strays.length > 0 && followMoves(catalog, dirname(asked), strays)) {
    found = await search();
    graph = walk(found);
  }
  await graph.compare(hasher, options, (path) => catalog.covers(path));
  const { path } = found.version;
  const [last] = graph.files[0]?.status === "missing" ? makers.deeds({ path }) : [];
  if (last && (last.entry.change === "deleted" || last.entry.from === path))
    graph.remark(0, { deletedBy: last.record.id });
  catalog.keep(() => hasher.save());
  const direction = forward ? "forward" : "backward";
  return {
    direction,
    foundBy: found.foundBy,
    files: graph.files,
    commands: graph.commands(),
    problems: [...catalog.problems],
  };
}
