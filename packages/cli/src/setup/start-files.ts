import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { attempt, homeFolder, listFolder } from "@outkeep/core/system";
import type { ShellName } from "@outkeep/hooks";

/** fish reads conf.d in the order of names, and "+" sorts before "-", "." and letters. */
const FISH_START = "00+outkeep.fish";

/** The user's files that the shell reads before `rc`, its usual rc file. None is made, except in fish's conf.d. */
export function filesBefore(shell: ShellName, rc: string): string[] {
  const [home, folder] = [homeFolder(), dirname(rc)];
  if (shell === "fish") {
    const names = attempt(() => listFolder(`${folder}/conf.d`)) ?? [];
    return names.some((name) => name.endsWith(".fish")) ? [`${folder}/conf.d/${FISH_START}`] : [];
  }
  if (shell === "zsh") {
    // Which .zshenv is read depends on whether the terminal already has ZDOTDIR.
    const first = [...new Set([`${home}/.zshenv`, `${folder}/.zshenv`])].filter(existsSync);
    return first.includes(`${home}/.zshenv`) ? first : [...first, `${folder}/.zprofile`].filter(existsSync);
  }
  if (shell !== "bash" || basename(rc) !== ".bashrc") return [];
  const profiles = [".bash_profile", ".bash_login", ".profile"].map((name) => `${home}/${name}`);
  return profiles.filter(existsSync).slice(0, 1);
}
