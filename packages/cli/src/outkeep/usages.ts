// What the build makes the man pages from.

import type { Usage } from "../program/options";
import { usage as resUsage } from "../res/res";
import { usage as catchUsage } from "../runners/catch";
import { usage as grabUsage } from "../runners/grab";
import { usage as tUsage } from "../runners/t";
import { usage as outkeepUsage, SUBCOMMANDS } from "./outkeep";

export { optionRows, VERSION } from "../program/options";

export const BIN_USAGES: readonly Usage[] = [catchUsage, resUsage, grabUsage, tUsage, outkeepUsage];

export function subcommandUsages(): Promise<Usage[]> {
  return Promise.all(Object.values(SUBCOMMANDS).map(async (load) => (await load()).usage));
}
