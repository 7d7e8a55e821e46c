import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { userConfigFiles } from "@outkeep/core/config";
import { findProgram, xdgFolder } from "@outkeep/core/system";

/** Holds the saved snippets and fish's launchers. */
export function dataFolder(): string {
  return `${xdgFolder("XDG_DATA_HOME", ".local/share")}/outkeep`;
}

/** The user's config file, or where it would be. */
export function configPaths(): { configFolder: string; configFile: string } {
  const configFolder = `${xdgFolder("XDG_CONFIG_HOME", ".config")}/outkeep`;
  return { configFolder, configFile: userConfigFiles()[0] ?? `${configFolder}/config.json` };
}

/** A program of this name on PATH that is not ours. Every installer puts ours in one folder with `outkeep`. */
export function foreignProgram(name: string): string | undefined {
  const path = (process.env.PATH ?? "").split(":").filter((folder) => !folder.startsWith(`${dataFolder()}/`));
  const file = findProgram(name, path.filter((folder) => folder.startsWith("/")).join(":") || "/dev/null");
  if (file === undefined) return undefined;
  const isOurs = /^(catch|res|grab|t|outkeep)$/.test(name) && existsSync(`${dirname(file)}/outkeep`);
  return isOurs ? undefined : file;
}
