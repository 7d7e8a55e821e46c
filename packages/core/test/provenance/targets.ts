// What the fuzz tests run under a cap: each parser, with all that is then done with its result.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { formatDot, formatMermaid } from "../../../cli/src/provenance/diagram";
import { formatSummary } from "../../../cli/src/provenance/summary";
import { formatTree } from "../../../cli/src/provenance/tree";
import { Provenance } from "../../src/api/provenance";
import { maskFor } from "../../src/notify/secrets";
import { formatScript } from "../../src/provenance";
import { namedPaths } from "../../src/provenance/scan/named";
import { Catalog } from "../../src/provenance/stored/catalog";
import { recordPath } from "../../src/provenance/stored/records";
import { Accesses } from "../../src/provenance/trace/accesses";
import { parseCall } from "../../src/provenance/trace/parse";
import { OutkeepError } from "../../src/system/errors";

export function tracedPaths(lines, dir) {
  const accesses = new Accesses(dir);
  for (const call of lines.map(parseCall)) if (call) accesses.add(call);
  return [...accesses.end().keys()];
}

export function pathsOfLine(line, dir) {
  return [...namedPaths(["sh", "-c", line], [], dir, { HOME: dir, A: "a" }).keys()];
}

export function masked(text) {
  return maskFor({})(text);
}

/** Stores a record's bytes and shows it in every way. Returns the texts, or the message of our own error. */
export async function shownRecord({ id, bytes }, folder) {
  const dir = `${folder}/store`;
  mkdirSync(dirname(recordPath(dir, id)), { recursive: true });
  writeFileSync(recordPath(dir, id), bytes);
  new Catalog(dir).rebuild();
  const provenance = new Provenance(dir);
  const view = { cwd: "/nowhere", all: true };
  try {
    const record = await provenance.get(id);
    const texts = [formatSummary(record, view)];
    for (const { path } of record.files.slice(0, 4)) {
      await provenance.versions(path);
      for (const forward of [false, true]) {
        const lineage = await provenance.why(path, { forward });
        texts.push(...[formatTree, formatDot, formatMermaid].map((format) => format(lineage, view)));
        formatScript(lineage, view);
      }
    }
    return { texts };
  } catch (error) {
    if (error instanceof OutkeepError) return { refusal: error.message };
    throw error;
  }
}
