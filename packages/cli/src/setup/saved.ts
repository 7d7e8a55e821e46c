import { existsSync, readFileSync, rmdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { attempt } from "@outkeep/core/system";
import {
  renderLoader,
  renderSnippet,
  renderStart,
  type SavedPaths,
  type ShellName,
  type Snippet,
} from "@outkeep/hooks";
import { type Choices, checkChoices } from "./choices";
import { configPaths, dataFolder } from "./paths";
import { planSnippet, replaceFile, writeLaunchers } from "./snippet";

/** What `outkeep setup` was last told for a shell. */
export interface Setup {
  rc: string;
  choices: Choices;
  /** The files whose top starts always-on mode. */
  starts: readonly string[];
}

const folderOf = (shell: ShellName): string => `${dataFolder()}/${shell}`;

export function savedPaths(shell: ShellName): SavedPaths {
  return {
    loader: `${folderOf(shell)}/init.${shell}`,
    snippet: `${folderOf(shell)}/snippet.${shell}`,
    prepare: `${folderOf(shell)}/prepare.sh`,
    ...configPaths(),
  };
}

/** What the top of an rc file sources. */
export const startPath = (shell: ShellName): string => `${folderOf(shell)}/start.${shell}`;

/** Undefined when the shell was never set up, or the note of it is damaged. */
export function readSetup(shell: ShellName): Setup | undefined {
  return attempt(() => {
    const { rc, choices, starts = [] } = JSON.parse(readFileSync(`${folderOf(shell)}/setup.json`, "utf8"));
    return typeof rc === "string" ? { rc, choices: checkChoices(choices), starts: starts.map(String) } : undefined;
  });
}

function filesOf(snippet: Snippet, setup: Setup): Record<string, string> {
  const paths = savedPaths(snippet.shell);
  return {
    [paths.snippet]: renderSnippet(snippet).text,
    ...renderLoader(snippet, paths),
    [startPath(snippet.shell)]: renderStart(snippet),
    [`${folderOf(snippet.shell)}/setup.json`]: `${JSON.stringify(setup)}\n`,
  };
}

/** True when the saved files are those that this release would write. Any Node will do. */
export function isSaved(shell: ShellName, setup: Setup): boolean {
  const snippet = planSnippet(shell, setup.choices);
  const saved = attempt(() => readFileSync(savedPaths(shell).snippet, "utf8")) ?? "";
  const withoutNode = (text: string): string => text.replace(/^.*__outkeep_node\b.*$/m, "");
  return existsSync(savedPaths(shell).loader) && withoutNode(saved) === withoutNode(renderSnippet(snippet).text);
}

/** Writes what the rc file loads. Returns false when all was already so. */
export function saveSnippet(shell: ShellName, setup: Setup): boolean {
  const snippet = planSnippet(shell, setup.choices);
  writeLaunchers(snippet);
  const written = Object.entries(filesOf(snippet, setup)).map(([path, text]) => replaceFile(path, text));
  // The loader compares these times. One in the future would otherwise start Node with every shell.
  const paths = savedPaths(shell);
  const timeOf = (path: string): number => attempt(() => statSync(path).mtimeMs) ?? 0;
  const latest = Math.floor(Math.max(...[snippet.dist, paths.configFolder, paths.configFile].map(timeOf)));
  const now = Date.now();
  utimesSync(paths.snippet, new Date(now), new Date(latest > now ? latest + 1000 : now));
  return written.includes(true);
}

/** Returns false when nothing was saved for the shell. */
export function removeSaved(shell: ShellName): boolean {
  const wasThere = existsSync(folderOf(shell));
  rmSync(folderOf(shell), { recursive: true, force: true });
  if (shell === "fish") rmSync(`${dataFolder()}/bin`, { recursive: true, force: true });
  attempt(() => rmdirSync(dataFolder()));
  return wasThere;
}
