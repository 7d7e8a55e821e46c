import { chmodSync, readFileSync, renameSync } from "node:fs";
import { loadConfig } from "@outkeep/core/config";
import { attempt, shippedFile, writePrivate } from "@outkeep/core/system";
import { PROGRAMS, renderLauncher, renderSnippet, type ShellName, type Snippet } from "@outkeep/hooks";
import { UsageError, warn } from "../program";
import { type Choices, mergeChoices } from "./choices";
import { dataFolder, foreignProgram } from "./paths";

export { findUserShell } from "./user-shell";

/** The choices on top of the user's config. */
export function choicesInForce(choices: Choices): Choices {
  return mergeChoices(loadConfig().settings, choices);
}

/** Everything that the text of a snippet depends on. */
export function planSnippet(shell: ShellName, choices: Choices = {}): Snippet {
  const { rename = {}, ...rest } = choicesInForce(choices);
  if (rest.auto && shell === "sh") {
    throw new UsageError("always-on mode needs the hooks of bash, zsh, fish or tcsh, and sh has none");
  }
  const named = PROGRAMS.map((program) => [program, rename[program] ?? program] as const);
  const names = Object.fromEntries(named.filter(([, name]) => foreignProgram(name) === undefined));
  const launchers = `${dataFolder()}/bin/${PROGRAMS.map((program) => names[program] ?? "").join("-")}`;
  const installed = { templates: shippedFile("shell"), node: process.execPath, dist: shippedFile() };
  return { shell, ...installed, ...rest, names, launchers, detach: loadConfig().settings.detach };
}

/** Says what was asked for and will not be in the snippet. */
export function warnOfChoices({ shell, names }: Snippet, given: Choices): void {
  for (const problem of loadConfig().problems) warn(`${problem}; going on without it`);
  if (given.globalAlias && shell !== "zsh") warn(`--global-alias is left out: ${shell} has no global aliases`);
  const keys = [given.catchKey, given.pickKey, given.wordsKey, given.pathsKey, given.urlsKey];
  if (keys.some(Boolean) && (shell === "sh" || shell === "tcsh")) {
    warn("the keys are left out: they are for bash, zsh and fish");
  }
  for (const program of PROGRAMS) {
    const name = given.rename?.[program];
    if (name && !names[program]) warn(`${program} is not renamed: ${name} is already ${foreignProgram(name)}`);
  }
}

/** Replaces a file in one step, since a shell may be reading it. Returns false when it already held the text. */
export function replaceFile(path: string, text: string, mode = 0o600): boolean {
  if (attempt(() => readFileSync(path, "utf8")) === text) return false;
  const scratch = `${path}.${process.pid}`;
  writePrivate(scratch, text);
  chmodSync(scratch, mode);
  renameSync(scratch, path);
  return true;
}

/** Where fish's launchers cannot be written, its snippet uses functions. */
export function writeLaunchers(snippet: Snippet): void {
  for (const program of snippet.shell === "fish" ? PROGRAMS : []) {
    const name = snippet.names[program];
    if (name === undefined || program === "grab") continue;
    attempt(() => replaceFile(`${snippet.launchers}/${name}`, renderLauncher(snippet, program, name), 0o700));
  }
}

/** The text that `outkeep init SHELL` prints. */
export function snippetFor(shell: ShellName, choices: Choices = {}): string {
  const snippet = planSnippet(shell, choices);
  writeLaunchers(snippet);
  return renderSnippet(snippet).text;
}
