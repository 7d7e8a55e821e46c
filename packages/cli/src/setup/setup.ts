import { resolve } from "node:path";
import { quoteCommand } from "@outkeep/core/shell-syntax";
import { checkFormat, defaultStoreDir } from "@outkeep/core/store";
import { attempt, OutkeepError, reasonOf } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import { SHELL_NAMES, type ShellName } from "@outkeep/hooks";
import { atMostOne, type Exit, parseOptions, print, type Usage, warn } from "../program";
import { CHOICE_OPTIONS, choicesOf, mergeChoices, optionsOf } from "./choices";
import { confirm } from "./confirm";
import { checkWritable } from "./doctor/store";
import { applyEdit, type Edit, isNeeded, planEdits, removeBlocks, removeStart } from "./rc-edits";
import { howToLoad, rcFileOf } from "./rc-file";
import { readSetup, removeSaved, type Setup, saveSnippet } from "./saved";
import { planSnippet, warnOfChoices } from "./snippet";
import { filesBefore } from "./start-files";
import { shellOf, type UserShell } from "./user-shell";

export const usage = {
  name: "outkeep setup",
  summary: "add outkeep to your shell's rc file",
  synopsis: ["outkeep setup [options] [bash|zsh|fish|tcsh|sh]", "outkeep setup --undo [SHELL]"],
  options: {
    yes: { short: "y", help: "do not ask" },
    undo: { help: "take the block out again, and remove the saved snippet" },
    rc: { value: "FILE", help: "the rc file to change, instead of the shell's usual one" },
    ...CHOICE_OPTIONS,
    reset: { help: "forget the options of earlier runs, which are otherwise kept" },
    refresh: { help: "only save the snippet again; a new shell does this after an upgrade" },
  },
  notes: [
    "It shows the block that it will add, and asks. The block loads a saved file: no Node starts with the shell.",
    "With --auto it also puts a start at the top, and tries one shell. The exit code is 1 if that saves no command.",
  ].join("\n"),
  examples: ["outkeep setup", "outkeep setup --yes zsh --wrap make,cargo --rename t=keep", "outkeep setup --undo"],
} as const satisfies Usage;

function undo(shell: ShellName, rc: string, starts: readonly string[]): Exit {
  const hadBlock = applyEdit(removeBlocks(rc));
  // The note of the set-up may be gone, so the usual files are looked at too.
  const usual = filesBefore(shell, rc).filter((file) => attempt(() => isNeeded(removeStart(file))));
  const cleared = [...starts, ...usual].filter((file) => applyEdit(removeStart(file)));
  const hadFiles = removeSaved(shell);
  const others = SHELL_NAMES.filter(readSetup);
  if (hadBlock) print(`Removed the block from ${rc}. Shells that are open keep outkeep until they end.\n`);
  else print(`${rc} has no block of outkeep's.${hadFiles ? " Removed the saved snippet." : ""}\n`);
  for (const file of cleared) print(`Removed the start of always-on mode from ${file}.\n`);
  for (const other of others) print(`${other} is still set up: outkeep setup --undo ${other}\n`);
  return 0;
}

function showEdits(edits: readonly Edit[], mayAsk: boolean): void {
  const additions = edits.flatMap(({ adds }) => adds ?? []);
  for (const block of new Set(additions.map((each) => each.block))) {
    const places = additions.filter((each) => each.block === block).map((each) => each.place);
    print(`${mayAsk ? "This block will be added" : "Adding this block"} to ${places.join(" and ")}:\n\n${block}\n`);
  }
  if (mayAsk && additions.length > 0 && !confirm("Add it?")) {
    throw new OutkeepError("UNAVAILABLE", "nothing was changed (--yes adds the block without asking)");
  }
}

/** Returns false when all was already so. */
function install(shell: ShellName, setup: Setup, earlier: Setup | undefined, mayAsk: boolean): boolean {
  const edits = planEdits(shell, setup, earlier);
  const needed = edits.filter(isNeeded);
  showEdits(needed, mayAsk);
  const isNew = saveSnippet(shell, setup);
  for (const edit of edits) {
    try {
      applyEdit(edit);
    } catch (error) {
      // Always-on mode works without a start in the files that are read before the rc file.
      if (edit.file === setup.rc || edit.adds === undefined) throw error;
      warn(`${reasonOf(error)} (at its top, or else that file runs twice)`);
    }
  }
  return isNew || needed.length > 0;
}

/** Why a new terminal saves nothing. Undefined when one has been seen to save a command. */
async function whyNotOn(shell: UserShell, rc: string): Promise<string | undefined> {
  const dir = defaultStoreDir();
  try {
    const [unwritable] = checkWritable(dir, checkFormat(dir));
    if (unwritable !== undefined) return `${unwritable.text} (${unwritable.fix})`;
  } catch (error) {
    return reasonOf(error);
  }
  const { tryAlwaysOn } = await import("./trial");
  return tryAlwaysOn(shell, rc);
}

async function report(shell: UserShell, { rc, choices }: Setup, hasChanged: boolean): Promise<Exit> {
  const { name } = shell;
  const { catch: save = "catch", res = "res" } = planSnippet(name, choices).names;
  const why = choices.auto ? await whyNotOn(shell, rc) : undefined;
  const sentences = [hasChanged ? `${name} is set up.` : `${name} is already set up, in ${rc}. Nothing was changed.`];
  if (choices.auto && why === undefined) {
    sentences.push(`In each new terminal, every command's output is now saved: type date, and then ${res}`);
  } else if (!choices.auto && hasChanged) {
    sentences.push(`To load it, ${howToLoad(name, rc)}; then try: date | ${save}`);
  }
  print(`${sentences.join(" ")}\n`);
  const options = optionsOf(choices);
  if (options.length > 0) print(`Its options, until --reset: ${quoteCommand(options)}\n`);
  if (why === undefined) return 0;
  const advice = 'To check a terminal of your own, open one and run "outkeep doctor"';
  throw new OutkeepError("UNAVAILABLE", `a trial of always-on mode saved nothing: ${escapeControls(why)}. ${advice}`);
}

export function run(args: string[]): Exit | Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  for (const name of [...Object.keys(CHOICE_OPTIONS), "reset"]) atMostOne(values, ["undo", "refresh", name]);
  const shell = shellOf(operands);
  const earlier = readSetup(shell.name);
  const rc = values.rc === undefined ? (earlier?.rc ?? rcFileOf(shell)) : resolve(values.rc);
  if (values.undo) return undo(shell.name, rc, earlier?.starts ?? []);

  const given = choicesOf(values);
  const choices = mergeChoices(values.reset ? {} : (earlier?.choices ?? {}), given);
  warnOfChoices(planSnippet(shell.name, choices), given);
  if (values.refresh) {
    saveSnippet(shell.name, { rc, choices, starts: earlier?.starts ?? [] });
    return 0;
  }
  // Someone who names another file than the usual one wants the usual ones left alone.
  const starts = choices.auto ? [rc, ...(rc === rcFileOf(shell) ? filesBefore(shell.name, rc) : [])] : [];
  const setup = { rc, choices, starts };
  return report(shell, setup, install(shell.name, setup, earlier, !values.yes));
}
