import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { currentFolder, didYouMean, reasonOf, xdgFolder } from "../system";
import { readConfigFile } from "./read";
import type { Setting } from "./setting";
import { SETTINGS, type SettingName, type Settings } from "./settings";

export interface Config {
  readonly settings: Settings;
  /** The file that set each value. A default has no entry. */
  readonly sources: Partial<Record<SettingName, string>>;
  /** Every file that was read, the user's first. */
  readonly files: readonly string[];
  /** One line for each fault. A faulty key keeps its default. */
  readonly problems: readonly string[];
}

export interface ConfigOptions {
  /** Where the search for a project's `.outkeeprc` starts. */
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

const MOST_PROBLEMS = 8;
const TABLE: Readonly<Record<string, Setting<unknown>>> = SETTINGS;

/** Only the first is read. */
export function userConfigFiles(env: NodeJS.ProcessEnv = process.env): string[] {
  if (env.OUTKEEP_CONFIG) return [resolve(env.OUTKEEP_CONFIG)];
  const folder = join(xdgFolder("XDG_CONFIG_HOME", ".config", env), "outkeep");
  return ["config.json", "config.yaml", "config.yml"].map((name) => join(folder, name)).filter(existsSync);
}

function projectFiles(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : projectFiles(dirname(folder));
  const file = join(folder, ".outkeeprc");
  return existsSync(file) ? [...above, file] : above;
}

/** The files on which the result of `loadConfig` depends, in order. */
export function configFiles({ cwd = currentFolder(), env = process.env }: ConfigOptions = {}): string[] {
  return [...userConfigFiles(env), ...projectFiles(resolve(cwd))];
}

/** Reads the user's config, narrowed by each `.outkeeprc` from the root down to `cwd`. It reports faults and does not throw. */
export function loadConfig(options: ConfigOptions = {}): Config {
  const values = Object.fromEntries(Object.entries(TABLE).map(([key, setting]) => [key, setting.fallback]));
  const sources: Record<string, string> = {};
  const [user, ...hidden] = userConfigFiles(options.env);
  const problems = hidden.map((file) => `${file}: it is not read, since ${user} is; keep one of them`);
  const files = configFiles(options).filter((file) => !hidden.includes(file));

  const apply = (file: string, key: string, raw: unknown): void => {
    const setting = Object.hasOwn(TABLE, key) ? TABLE[key] : undefined;
    if (setting === undefined) throw new Error(`no such setting${didYouMean(key, Object.keys(TABLE))}`);
    const combine = file === user ? (_: unknown, value: unknown): unknown => value : setting.narrow;
    if (combine === undefined)
      throw new Error("a project may only narrow what is recorded; set this in your own config");
    const value = combine(values[key], setting.parse(raw));
    if (file === user || value !== values[key]) sources[key] = file;
    values[key] = value;
  };

  for (const file of files) {
    try {
      for (const [key, raw] of Object.entries(readConfigFile(file))) {
        try {
          apply(file, key.trim(), raw);
        } catch (error) {
          problems.push(`${file}: ${key.slice(0, 80)}: ${reasonOf(error)}`);
        }
      }
    } catch (error) {
      problems.push(reasonOf(error));
    }
  }
  if (problems.length > MOST_PROBLEMS)
    problems.splice(MOST_PROBLEMS, Number.POSITIVE_INFINITY, `and ${problems.length - MOST_PROBLEMS} more`);
  return { settings: values as Settings, sources, files, problems };
}
