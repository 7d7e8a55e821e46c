import { openProvenance, type Provenance } from "@outkeep/core/api";
import { Catalog, formatScript, hasProvenance, realPath, statOf } from "@outkeep/core/provenance";
import { loadSharing } from "@outkeep/core/sharing";
import { prepareStore } from "@outkeep/core/store";
import { didYouMean, quoted } from "@outkeep/core/system";
import { toSafeJson } from "@outkeep/core/text";
import { atMostOne, type Exit, parseOptions, print, type Usage, UsageError, type Values, warn } from "../program";
import { formatDot, formatMermaid } from "./diagram";
import { hashingProgress } from "./progress";
import { formatPage, formatProv } from "./shared-formats";
import { formatSummary } from "./summary";
import { formatTree } from "./tree";
import { formatFromServer, remoteView } from "./why-remote";

const asJson = (value: unknown): string => `${toSafeJson(value)}\n`;
const FORMATS = {
  tree: formatTree,
  json: asJson,
  sh: formatScript,
  dot: formatDot,
  mermaid: formatMermaid,
  html: formatPage,
  prov: formatProv,
};
const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

export const usage = {
  name: "outkeep why",
  summary: "show the commands that made a file",
  synopsis: ["outkeep why [options] FILE|CHECKSUM", "outkeep why DIR", "outkeep why [ID]"],
  operands: "file",
  options: {
    forward: { help: "show what was made from it instead" },
    format: {
      value: "FORMAT",
      choices: FORMAT_NAMES,
      help: "tree (the default), json, sh, dot, mermaid, html or prov",
    },
    depth: { value: "N", help: "follow at most N commands in a row" },
    all: { short: "a", help: "show installed programs and libraries too" },
    remote: { help: "ask the shared server, which knows the commands of your teams too" },
    forget: { value: "ID", help: "remove the record of a logged command, and the backups that only it needs" },
    reindex: { help: "build the index again from the records" },
  },
  notes: [
    "A file is found by its content, so also after a move or a copy, and else by its path.",
    "DIR lists the files made in a folder. ID lists the files of one logged command; the default is the last.",
    "Exit code: 0 found, 1 no record of it, 2 bad usage.",
  ].join("\n"),
  examples: [
    "outkeep why plot.svg",
    "outkeep why plot.svg --format sh > remake.sh",
    "outkeep why plot.svg --format html > how.html",
    "outkeep why --forward raw.txt --format dot | dot -Tsvg > uses.svg",
    "outkeep why results/",
    "outkeep why --remote from-a-colleague.csv",
  ],
} as const satisfies Usage;

type Given = Values<typeof usage.options>;

function formatOf({ format = "tree" }: Given): keyof typeof FORMATS {
  const found = FORMAT_NAMES.find((name) => name === format);
  if (found) return found;
  throw new UsageError(
    `no format ${quoted(format)}${didYouMean(format, FORMAT_NAMES) || `: use ${FORMAT_NAMES.join(", ")}`}`,
  );
}

/** Refuses the options that only a file's lineage has. */
function onlyFormats(values: Given, formats: readonly string[], what: string): void {
  const option = values.forward ? "--forward" : values.depth ? "--depth" : undefined;
  const wrong = option ?? (formats.includes(formatOf(values)) ? undefined : `--format ${values.format}`);
  if (wrong !== undefined) throw new UsageError(`${wrong} is for a file, not for ${what}`);
}

async function showRecord(provenance: Provenance, id: string | undefined, values: Given): Promise<Exit> {
  onlyFormats(values, ["tree", "json"], "a logged command");
  const [record] = id === undefined ? await provenance.list({ limit: 1 }) : [await provenance.get(id)];
  if (record === undefined) warn("no command has been logged yet (try: outkeep log sort -u raw.txt > clean.txt)");
  else
    print(values.format === "json" ? asJson(record) : formatSummary(record, { cwd: realPath("."), all: !!values.all }));
  return record ? 0 : 1;
}

async function showFolder(provenance: Provenance, folder: string, values: Given): Promise<Exit> {
  onlyFormats(values, ["tree"], "a folder");
  const text = await provenance.manifest(folder);
  if (text === "") warn(`no logged command made a file in ${folder}`);
  print(text);
  return text === "" ? 1 : 0;
}

async function showLineage(provenance: Provenance, target: string, values: Given): Promise<Exit> {
  const format = formatOf(values);
  if (values.depth !== undefined && !/^[1-9]\d*$/.test(values.depth)) {
    throw new UsageError(`--depth takes a whole number above 0, not ${quoted(values.depth)}`);
  }
  const depth = values.depth === undefined ? undefined : Number(values.depth);
  const options = { forward: values.forward, depth, onProgress: hashingProgress() };
  const lineage = await (values.remote
    ? loadSharing().fetchLineage(provenance.dir, target, options)
    : provenance.why(target, options));
  for (const problem of lineage.problems) warn(problem);
  if (values.format === "sh" && lineage.commands.length === 0) {
    warn(`no script: no logged command ${values.forward ? "used" : "made"} ${target}`);
    return 1;
  }
  const view = values.remote ? remoteView(!!values.all) : { cwd: realPath("."), all: !!values.all };
  if (values.remote && (format === "sh" || format === "html")) print(await formatFromServer(format, lineage, view));
  else print(FORMATS[format](lineage, view, provenance.dir));
  return 0;
}

function reindex(dir: string): Exit {
  prepareStore(dir);
  const catalog = new Catalog(dir);
  print(`records indexed: ${catalog.rebuild()}\n`);
  for (const problem of catalog.problems) warn(problem);
  return catalog.problems.size > 0 ? 1 : 0;
}

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  const [target, extra] = operands;
  if (extra !== undefined) throw new UsageError(`one file at a time, but ${extra} follows ${target}`);
  if (target === "") throw new UsageError("the file's name is empty");
  atMostOne(values, ["forget", "reindex", "forward"]);
  atMostOne(values, ["forget", "reindex", "remote"]);
  if (values.remote && target === undefined) throw new UsageError("--remote needs a file or a checksum");
  const provenance = await openProvenance();
  if (values.forget !== undefined || values.reindex) {
    if (target !== undefined) throw new UsageError(`--${values.reindex ? "reindex" : "forget"} takes no file`);
    return values.forget === undefined ? reindex(provenance.dir) : provenance.forget(values.forget).then(() => 0);
  }
  if (target === undefined) return showRecord(provenance, target, values);
  if (values.remote) return showLineage(provenance, target, values);
  const stat = statOf(realPath(target));
  if (stat?.isDirectory()) return showFolder(provenance, target, values);
  if (stat === undefined && hasProvenance(provenance.dir, target)) return showRecord(provenance, target, values);
  return showLineage(provenance, target, values);
}
