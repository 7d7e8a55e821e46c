import { builtin } from "./builtin";
import { shippedFile } from "./shipped";

/**
 * Loads the `lazy.ts` in the folder NAME of core or cli. The build makes each a bundle of its own, with the third-party code
 * it names, so that only a command that needs a library pays for parsing it.
 */
export function loadLibrary<Exports>(name: string): Exports {
  return builtin("node:module").createRequire("/")(shippedFile("lazy", `${name}.cjs`));
}
