import { loadLibrary } from "../../system";
import type * as Lazy from "./lazy";

/** The code that runs a command on a terminal. Few runs need it, so it is a bundle of its own. */
export function loadPtyRunner(): typeof Lazy {
  return loadLibrary("pty");
}
