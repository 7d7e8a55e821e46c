import { attempt } from "../system";
import { configFiles } from "./load";
import { readConfigFile } from "./read";
import { SETTINGS } from "./settings";

/** A file that cannot be read may be the one that says no. */
export function forbidsPush(file: string): boolean {
  return attempt(() => SETTINGS.push.parse(readConfigFile(file).push ?? true) === false) ?? true;
}

/** The `.outkeeprc` that keeps a folder's records from a shared server, if one does. */
export function pushBanAt(cwd: string): string | undefined {
  return configFiles({ cwd }).find((file) => file.endsWith("/.outkeeprc") && forbidsPush(file));
}
