import { realpathSync, statSync } from "node:fs";
import { type Config, configFiles, loadConfig } from "../config";
import { type Pipeline, parseLine, programOf, type Stage } from "../shell-syntax";
import { attempt, homeFolder } from "../system";
import { commandsIn, isSession, matchesCommand } from "./programs";

/** Why a line's output is not saved. It leaves a gap with that reason, so that `res` says so. */
export type Skip = { why: string };

export const PAUSED: Skip = { why: "recording is paused (outkeep resume)" };
export const SESSION: Skip = { why: "it was an interactive session" };

const isPause = ([program, first]: Stage): boolean => program === "outkeep" && /^(pause|resume)$/.test(first ?? "");

function isInside(folder: string, pattern: string): boolean {
  if (!/^[~/]/.test(pattern)) return `${folder}/`.includes(`/${pattern.replace(/^\.\/|\/+$/g, "")}/`);
  const top = pattern.replace(/^~/, () => homeFolder()).replace(/\/+$/, "");
  return [top, attempt(() => realpathSync.native(top))].some(
    (each) => each !== undefined && `${folder}/`.startsWith(`${each}/`),
  );
}

/** Decides by the config in force in each folder, which it reads again only when a file has changed. */
export class Policy {
  aliases: ReadonlyMap<string, string> = new Map();
  /** The name under which `res` is typed. */
  res = "res";
  #stamp: string | undefined;
  #config: Config | undefined;
  #lastFolder: { cwd: string; config: Config; verdict: Skip | undefined } | undefined;

  configAt(cwd: string): Config {
    const stamp = configFiles({ cwd })
      .map((file) => `${file}:${attempt(() => statSync(file).ctimeMs)}`)
      .join("\n");
    if (this.#config === undefined || stamp !== this.#stamp) this.#config = loadConfig({ cwd });
    this.#stamp = stamp;
    return this.#config;
  }

  /** Undefined when the folder and its config allow recording. */
  judgeFolder(cwd: string, config: Config): Skip | undefined {
    if (this.#lastFolder?.cwd === cwd && this.#lastFolder.config === config) return this.#lastFolder.verdict;
    const { settings, sources, problems } = config;
    const folders = [cwd, attempt(() => realpathSync.native(cwd)) ?? cwd];
    let verdict: Skip | undefined;
    // The fault may be in the very line that was meant to keep something private.
    if (problems.length > 0) verdict = { why: `the config is faulty: ${problems[0]}` };
    else if (!settings.record) verdict = { why: `${sources.record} sets record to false` };
    else if (settings.ignoreFolders.some((pattern) => folders.some((folder) => isInside(folder, pattern)))) {
      verdict = { why: "its folder is on the ignoreFolders list" };
    }
    this.#lastFolder = { cwd, config, verdict };
    return verdict;
  }

  /** `expanded` is the line with the shell's aliases replaced, where the shell gives that. */
  judgeLine(line: string | undefined, expanded: string, config: Config): Skip | undefined {
    if (line === undefined) return { why: "its command line could not be read" };
    if (/^[ \t]/.test(line)) return { why: "its line began with a space" };
    const commands = this.#commandsIn(line, expanded);
    if (isListed(commands, config.settings.ignoreCommands)) return { why: "its command is on the ignoreCommands list" };
    if (commands.some(isPause) && !commands.every(([program]) => program === "outkeep")) return PAUSED;
    // After `exec zsh` the terminal goes on as before, if that shell has the hooks.
    const opensSession = ([stage = [], ...later]: Pipeline): boolean =>
      later.length === 0 && isSession(stage) && stage[0] !== "exec";
    return parseLine(expanded || line).some(opensSession) && !this.savesSession(line, expanded, config)
      ? SESSION
      : undefined;
  }

  /** Whether the user has asked for this line's program to be saved with what is typed into it. */
  savesSession(line: string, expanded: string, { settings }: Config): boolean {
    return settings.saveSessions.length > 0 && isListed(this.#commandsIn(line, expanded), settings.saveSessions);
  }

  #commandsIn(line: string, expanded: string): Stage[] {
    return commandsIn(expanded === "" ? line : `${line}\n${expanded}`, this.aliases);
  }
}

/** For a line whose program has turned out to have a line editor. */
export function editedSession(line: string): Skip {
  const program = programOf(
    parseLine(line)
      .at(-1)
      ?.at(-1)
      ?.filter((word) => word !== "sudo") ?? [],
  );
  const entry = /^\w[\w.+-]{0,30}$/.test(program) && program !== "exec" ? program : "its program";
  return { why: `${SESSION.why} (to save those, add ${entry} to the setting saveSessions)` };
}

function isListed(commands: readonly Stage[], patterns: readonly string[]): boolean {
  return patterns.some((pattern) => commands.some((stage) => matchesCommand(pattern, stage)));
}
