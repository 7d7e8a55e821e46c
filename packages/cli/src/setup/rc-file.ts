import {
  closeSync,
  existsSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { attempt, childProcesses, homeFolder, ifPresent, xdgFolder } from "@outkeep/core/system";
import type { ShellName } from "@outkeep/hooks";
import type { UserShell } from "./user-shell";

/** ZDOTDIR is often set in ~/.zshenv and not exported, so only zsh can tell. */
function zshFolder(program: string): string {
  const script = "print -rn -- $'\\0'\"${ZDOTDIR-}\"";
  const ask = (): string =>
    childProcesses().execFileSync(program, ["-c", script], { encoding: "utf8", timeout: 5000, stdio: "pipe" });
  return attempt(ask)?.split("\0")[1] || process.env.ZDOTDIR || homeFolder();
}

/** Terminals on macOS start login shells, which read .bashrc only if the profile says so. */
function bashFile(home: string, platform: NodeJS.Platform): string {
  if (platform !== "darwin") return `${home}/.bashrc`;
  const profile = [".bash_profile", ".bash_login", ".profile"].map((name) => `${home}/${name}`).find(existsSync);
  if (profile === undefined) return `${home}/.bash_profile`;
  return readRc(profile)?.includes(".bashrc") ? `${home}/.bashrc` : profile;
}

/** The file that an interactive shell reads at its start. */
export function rcFileOf({ name, program }: UserShell, platform: NodeJS.Platform = process.platform): string {
  const home = homeFolder();
  switch (name) {
    case "bash":
      return bashFile(home, platform);
    case "zsh":
      return resolve(zshFolder(program), ".zshrc");
    case "fish":
      return `${xdgFolder("XDG_CONFIG_HOME", ".config")}/fish/config.fish`;
    case "tcsh":
      // A new .tcshrc would hide an existing .cshrc.
      return [`${home}/.tcshrc`, `${home}/.cshrc`].find(existsSync) ?? `${home}/.tcshrc`;
    case "sh": {
      const named = process.env.ENV?.replace(/^(~|\$HOME|\$\{HOME\})(?=\/)/, () => home);
      if (named?.startsWith("/")) return named;
      return `${home}/${/^mksh/.test(basename(program)) ? ".mkshrc" : /^ksh/.test(basename(program)) ? ".kshrc" : ".profile"}`;
    }
  }
}

/** What makes a shell read that file. */
export function howToLoad(shell: ShellName, rc: string): string {
  return shell === "sh" && basename(rc) === ".profile"
    ? "start a login shell, as with sh -l (any other reads only the file that $ENV names)"
    : "open a new terminal";
}

export function readRc(path: string): string | undefined {
  return ifPresent(() => readFileSync(path, "latin1"));
}

/**
 * Changes the file in place, so that its links, owner and mode stay. Nothing is cut before the new text is
 * written, and a failed write is taken back. Undefined removes the file.
 */
export function writeRc(path: string, old: string | undefined, text: string | undefined): void {
  if (text === undefined) {
    unlinkSync(realpathSync(path));
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  const put = (content: string): void => {
    const fd = openSync(path, old === undefined ? "w" : "r+");
    try {
      writeFileSync(fd, content, "latin1");
      ftruncateSync(fd, content.length);
    } finally {
      closeSync(fd);
    }
  };
  try {
    put(text);
  } catch (error) {
    attempt(() => (old === undefined ? unlinkSync(realpathSync(path)) : put(old)));
    throw error;
  }
}
