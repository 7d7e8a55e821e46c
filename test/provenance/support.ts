import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { expect } from "vitest";
import { filesUnder } from "../support/files";
import { binBox } from "../support/runners";

export const sha256 = (content) => createHash("sha256").update(content).digest("hex");

/** Adds the ways to ask a sandbox what was logged. */
export function logBox(box = binBox()) {
  /** The stdout of a script that must succeed with nothing on stderr. */
  async function ok(script, options) {
    const result = await box.sh(`set -e\n${script}`, options);
    expect(result, script).toMatchObject({ code: 0, stderr: "" });
    return result.stdout;
  }
  const json = async (args, options) => JSON.parse(await ok(`outkeep why --format json ${args}`, options));
  const short = (path) => relative(box.cwd, path);
  /** A record's files inside the sandbox, as sorted lines such as "renamed a -> b". */
  const changesOf = ({ files }) =>
    files
      .filter(({ path }) => path.startsWith(box.root) && !path.startsWith(box.bin))
      .map(({ change, from, path }) => `${change} ${from ? `${short(from)} -> ` : ""}${short(path)}`)
      .sort();
  /** Runs a script, and returns the record of the last command that it logged. */
  const logged = (script, options) => ok(script, options).then(() => json(""));
  return {
    ...box,
    ok,
    json,
    logged,
    changesOf,
    changes: (script, options) => logged(script, options).then(changesOf),
    /** The commands of a lineage, the oldest first. */
    chain: async (args, options) => (await json(args, options)).commands.map(({ line }) => line),
    /** A tree without the ids, times and names that differ from run to run. */
    tree: async (args) =>
      (await ok(`outkeep why ${args}`)).replace(/ {2}\[.*\]$/gm, "").replace(/\b\d\w{7}[a-z]{2}\b/g, "ID"),
    exists: (path) => existsSync(join(box.cwd, path)),
    /** The files under a folder of the store. */
    stored: (folder) => filesUnder(join(box.store, folder)),
  };
}

/** Names that break a careless script, graph or table. Each would make the file `pwned` if it were run. */
export const AWKWARD_NAMES = [
  "two words",
  "tab\there",
  "new\nline; touch pwned",
  "-rf",
  "$(touch pwned)`touch pwned`",
  'it\'s "quoted"\\',
  '"]; x -> y; <b>&amp; %%{init}%% \\N',
  "\x1b[31mré",
];
