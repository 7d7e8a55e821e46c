import { dirname } from "node:path";
import {
  isInside,
  type Lineage,
  type LineageCommand,
  type LineageFile,
  missingInput,
  pathFrom,
  redirectionsOf,
} from "@outkeep/core/provenance";
import { quoteCommand, quoteWord } from "@outkeep/core/shell-syntax";
import { escapeControls } from "@outkeep/core/text";
import { commandsById, factsOf, isShown, remarksOn, supersededIn, type View } from "./labels";

/** outkeep ran the program of this name, where a shell would run something of its own. */
const SHELLS_OWN = /^(echo|time|printf|kill|exec|eval|exit|set|cd|if|for|while|until|case|command|read|wait|trap)$/;

const comment = (text: string): string => `# ${escapeControls(text)}`;

/** The order in which they ran, except that no command precedes one it needs: the clocks of hosts may disagree. */
function inOrder(lineage: Lineage): LineageCommand[] {
  const byId = commandsById(lineage);
  const entered = new Set<LineageCommand>();
  const done = new Set<LineageCommand>();
  const stack = lineage.commands.toReversed();
  for (let command = stack.pop(); command !== undefined; command = stack.pop()) {
    if (entered.has(command)) {
      done.add(command);
      continue;
    }
    entered.add(command);
    stack.push(command);
    for (const place of command.inputs) {
      const maker = byId.get(lineage.files[place]?.madeBy ?? null);
      if (maker && !entered.has(maker)) stack.push(maker);
    }
  }
  return [...done];
}

function stepOf(command: LineageCommand, { files }: Lineage, superseded: ReadonlyMap<LineageFile, string>): string[] {
  const { argv, cwd, exitCode, signal } = command;
  const outputs = command.outputs.flatMap((place) => files[place] ?? []);
  const word = (path: string): string => quoteWord(pathFrom(cwd, path));
  const streams = command.redirects.filter(({ stream }) => stream !== "stdin").map(({ path }) => dirname(path));
  const homes = [...new Set(outputs.map(({ path, madeAs }) => dirname(madeAs ?? path)))];
  // A folder that the command itself made is left to it.
  const found = command.folders.filter((folder) => homes.some((home) => isInside(home, folder)));
  const folders = [...new Set([...streams, ...found])].filter((folder) => folder !== cwd);
  const run = `${SHELLS_OWN.test(argv[0] ?? "") ? "env " : ""}${quoteCommand(argv)}${redirectionsOf(command)}`;
  return [
    ...folders.map((folder) => `mkdir -p -- ${word(folder)}`),
    // A status such as grep's 1 was part of making the file. A signal was not.
    exitCode && signal === null ? `${run} || [ $? -eq ${exitCode} ]` : run,
    ...outputs.flatMap((file) => {
      if (file.madeAs === undefined) return [];
      const copy = `cp -- ${word(file.madeAs)} ${word(file.path)}`;
      // The copy is a guess from equal content, which is no reason to overwrite what someone has written since.
      return file.status === "changed" && !superseded.has(file)
        ? comment(`Left out, since that file has changed: ${copy}`)
        : `${copy}  # a copy or move that was not logged`;
    }),
  ];
}

/** A step that lacks its input would replace a good file with an empty one, so the script stops before any step. */
function guardsOf({ commands }: Lineage): string[] {
  return commands.flatMap((command) => {
    const lack = missingInput(command);
    if (lack === undefined) return [];
    const message = `Nothing was run: step ${command.id} cannot be repeated, since ${lack}. Mend it, and delete this line.`;
    return `printf '%s\\n' ${quoteWord(escapeControls(message))} >&2 && exit 1`;
  });
}

/** A POSIX script that runs a lineage's commands again, each in its own folder. */
export function formatScript(lineage: Lineage, view: View): string {
  const { files, direction } = lineage;
  const superseded = supersededIn(lineage);
  const byId = commandsById(lineage);
  const subject = files[0]?.path;
  const lines = [
    "#!/bin/sh",
    comment(direction === "forward" ? `Makes again what was made from ${subject}` : `Makes ${subject} again`),
  ];
  const sources = files.filter((file) => !byId.has(file.madeBy) && isShown(file, view));
  if (sources.length > 0) lines.push(comment("It starts from:"));
  for (const file of sources) {
    const remarks = remarksOn(file, superseded, view).map((remark) => `  (${remark})`);
    lines.push(comment(`  ${file.sha256 ?? "no checksum"}  ${file.path}${remarks.join("")}`));
  }
  // A shell reads a whole group before it runs any of it, so after `| sh` no step can take the script for its input.
  lines.push("set -e", ...guardsOf(lineage), lineage.commands.length > 0 ? "{" : "{ :");
  let cwd: string | undefined;
  for (const command of inOrder(lineage)) {
    lines.push("", comment(factsOf(command, command).join(", ")), ...command.notes.map(comment));
    if (command.cwd !== cwd) lines.push(`cd ${quoteWord(command.cwd)}`);
    cwd = command.cwd;
    for (const line of stepOf(command, lineage, superseded)) lines.push(line);
  }
  return `${lines.join("\n")}\n}\n`;
}
