import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { quoteCommand, quoteWord } from "../../shell-syntax";
import { shippedFile } from "../../system";
import { escapeControls } from "../../text";
import { pathFrom, redirectionsOf } from "../command-line";
import { isInside } from "../files";
import { factsOf, isShown, remarksOn, supersededIn, type View } from "../labels";
import type { Lineage, LineageFile } from "../lineage/graph";
import type { RecordSource } from "../lineage/source";
import { cautionsOn } from "../replay/cautions";
import { inOrder } from "../replay/order";
import { catalogFor } from "../replay/renames";
import { checksOf, consumedSources, filesAt, type Step, stepOf } from "./checks";
import { foreignRemarks, withVisibleControls } from "./foreign";

/** outkeep ran the program of this name, where a shell would run something of its own. */
const SHELLS_OWN = /^(echo|time|printf|kill|exec|eval|exit|set|cd|if|for|while|until|case|command|read|wait|trap)$/;

const comment = (text: string): string => `# ${escapeControls(text)}`;

/** The folders around a step's new files that it made itself, the deepest first. mkdir, mv and cp -r need them gone. */
function foldersMade({ command, changes }: Step): string[] {
  const { cwd, folders, line } = command;
  const made = new Set<string>();
  for (const { path } of changes.filter(({ from }) => from !== undefined || /\b(mkdir|cp|clone)\b/.test(line))) {
    const isOwn = (folder: string): boolean =>
      folder !== cwd && isInside(folder, cwd) && !folders.some((found) => isInside(found, folder));
    for (let folder = dirname(path); isOwn(folder); folder = dirname(folder)) made.add(folder);
  }
  return [...made].sort().reverse();
}

/** gzip writes its input's time into its output. An input that the step removes can have its old time back unharmed. */
function timesOf({ command, changes }: Step, lineage: Lineage): [path: string, time: string][] {
  const inputs = new Set(filesAt(lineage, command.inputs).map(({ path }) => path));
  return changes.flatMap(({ path, change, mtimeMs }): [string, string][] =>
    change === "deleted" && inputs.has(path) && mtimeMs ? [[path, new Date(Math.floor(mtimeMs)).toISOString()]] : [],
  );
}

/** The files that come back if a step fails. It starts without those in `aside`, and with a copy of those in `lent`. */
function protectedBy({ command, changes, used }: Step): { aside: string[]; lent: string[] } {
  const aside = (command.linksMade ?? []).map(({ path }) => path);
  const lent: string[] = [];
  for (const { path, change, via, before } of changes) {
    if (change === "created" || (change === "renamed" && !before)) aside.push(path);
    // Of a file that the line does not name, nothing says that it was only replaced.
    else if (/^(modified|rewritten)$/.test(change) && !used.has(path)) (via === "scan" ? lent : aside).push(path);
  }
  return { aside, lent };
}

function linesOf(step: Step, lineage: Lineage, copies: readonly LineageFile[], dir?: string): string[] {
  const { argv, cwd, exitCode, signal, redirects, variables = {} } = step.command;
  const outputs = filesAt(lineage, step.command.outputs);
  const word = (path: string): string => quoteWord(pathFrom(cwd, path));
  const streams = redirects.filter(({ stream }) => stream !== "stdin").map(({ path }) => dirname(path));
  const homes = [...new Set(outputs.map(({ path, madeAs }) => dirname(madeAs ?? path)))];
  // A folder that the command itself made is left to it.
  const found = step.command.folders.filter((folder) => homes.some((home) => isInside(home, folder)));
  const folders = [...new Set([...streams, ...found])].filter((folder) => folder !== cwd);
  const { aside, lent } = protectedBy(step);
  const surelyMade = outputs.filter((file) => file.madeBy && !file.guessedMaker && !file.unconfirmed && !file.link);
  const assignments = Object.entries(variables).map(([name, value]) => `${name}=${quoteWord(value)} `);
  const run = `${assignments.join("")}${SHELLS_OWN.test(argv[0] ?? "") ? "env " : ""}${quoteCommand(argv)}${redirectionsOf(step.command)}`;
  return [
    ...(aside.length > 0 ? [quoteCommand(["remake_set_aside", ...aside])] : []),
    ...lent.map((path) => `remake_lend ${quoteWord(path)}`),
    ...foldersMade(step).map((folder) => `rmdir -- ${word(folder)} 2>/dev/null || :`),
    ...folders.map((folder) => `mkdir -p -- ${word(folder)}`),
    ...Array.from(consumedSources(step, lineage, dir).values(), (version) => `remake_put_back ${version}`),
    ...timesOf(step, lineage).map(([path, time]) => `touch -c -m -d ${time} -- ${word(path)}`),
    // A status such as grep's 1 was part of making the file. A signal was not.
    exitCode && signal === null ? `${run} || [ $? -eq ${exitCode} ]` : run,
    ...surelyMade.map(({ path, madeAs, sha256 }) =>
      quoteCommand(["remake_compare", madeAs ?? path, ...(sha256 ? [sha256] : [])]),
    ),
    ...(aside.length + lent.length > 0 ? ["remake_settle ok"] : []),
    ...outputs.flatMap((file) => {
      if (file.madeAs === undefined) return [];
      const copy = `cp -- ${word(file.madeAs)} ${word(file.path)}`;
      return copies.includes(file)
        ? `${copy}  # a copy or move that was not logged`
        : comment(`Left out, since that file has changed: ${copy}`);
    }),
  ];
}

/** A POSIX script that checks the files, and then runs a lineage's commands again, each in its own folder. */
export function formatScript(lineage: Lineage, view: View, dir: string): string {
  return scriptOf(lineage, view, catalogFor(dir, lineage), dir);
}

/** `dir` is the store whose backups the script may use. */
export function scriptOf(lineage: Lineage, view: View, catalog: RecordSource, dir?: string): string {
  const { files, commands, direction } = lineage;
  const superseded = supersededIn(lineage);
  const steps = inOrder(lineage).map((command) => stepOf(command, lineage, catalog));
  const made = new Set(commands.flatMap(({ outputs }) => filesAt(lineage, outputs)));
  // A copy is a guess from equal content, which is no reason to overwrite what someone has written since.
  const copied = [...made].filter(({ madeAs }) => madeAs !== undefined);
  const copies = copied.filter((file) => file.status !== "changed" || superseded.has(file));
  const starts = files.filter((file) => !made.has(file) && isShown(file, view));
  const sources = [...starts.filter(({ system }) => !system), ...copied.filter((file) => !copies.includes(file))];
  const subject = files[0]?.path;
  const home = commands.at(-1)?.cwd ?? view.cwd;
  const names = [...files.slice(0, 1), ...sources].map(({ path }) => pathFrom(home, path));
  const foreign = foreignRemarks(commands);
  const lines = [
    "#!/bin/sh",
    ...foreign.map(comment),
    comment(direction === "forward" ? `Makes again what was made from ${subject}` : `Makes ${subject} again`),
    comment("It runs in the original folders, wherever it is started. outkeep replay rebuilds in another folder."),
    ...(starts.length > 0 ? [comment("It starts from:")] : []),
    ...starts.map((file) => {
      const remarks = remarksOn(file, superseded, view).map((remark) => `  (${remark})`);
      return comment(`  ${file.sha256 ?? "no checksum"}  ${file.path}${remarks.join("")}`);
    }),
    // A shell reads a whole group before it runs any of it, so after `| sh` no step can take the script for its input.
    "set -e\n{",
    readFileSync(shippedFile("shell", "remake.sh"), "utf8").replace(/^(#.*\n)*/, ""),
    comment("Before any step: no file is lost whose content is not a recorded one, and the sources are there."),
    quoteCommand(["remake_where", home, ...new Set(names.filter((name) => !name.startsWith("/")))]),
    ...checksOf(steps, { sources, copies }, lineage, catalog, dir),
  ];
  let cwd: string | undefined;
  for (const step of steps) {
    const { command } = step;
    const guesses = filesAt(lineage, command.probable ?? []).map(
      ({ path }) => `a probable input, by its name: ${path}`,
    );
    const notes = [factsOf(command, command).join(", "), ...command.notes, ...cautionsOn(command, lineage), ...guesses];
    lines.push("", ...notes.map(comment));
    if (command.cwd !== cwd) lines.push(`cd ${quoteWord(command.cwd)}`);
    cwd = command.cwd;
    for (const line of linesOf(step, lineage, copies, dir)) lines.push(line);
  }
  const script = `${lines.join("\n")}\n}\n`;
  return foreign.length > 0 ? withVisibleControls(script) : script;
}
