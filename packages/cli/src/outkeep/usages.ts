// What the build makes the man pages from.

import type { Usage } from "../program";
import { resUsage } from "../res";
import { catchUsage, grabUsage, tUsage } from "../runners";
import { usage as outkeepUsage, SUBCOMMANDS } from "./outkeep";

export { optionRows, VERSION } from "../program";

export const BIN_USAGES: readonly Usage[] = [catchUsage, resUsage, grabUsage, tUsage, outkeepUsage];

export function subcommandUsages(): Promise<Usage[]> {
  return Promise.all(Object.values(SUBCOMMANDS).map(async (load) => (await load()).usage));
}
