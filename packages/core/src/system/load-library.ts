import { existsSync } from "node:fs";
import { builtin } from "./builtin";
import { OutkeepError } from "./errors";
import { shippedFile } from "./shipped";

/**
 * Loads the `lazy.ts` in the folder NAME of core or cli. The build makes each a bundle of its own, with the third-party code
 * it names, so that only a command that needs a library pays for parsing it.
 */
export function loadLibrary<Exports>(name: string): Exports {
  const file = shippedFile("lazy", `${name}.cjs`);
  if (!existsSync(file)) {
    const advice = 'in a bundler, mark "outkeep" as external; otherwise install it again';
    throw new OutkeepError("UNAVAILABLE", `outkeep's file lazy/${name}.cjs is missing: ${advice}`);
  }
  return builtin("node:module").createRequire("/")(file);
}
