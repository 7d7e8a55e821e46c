import { loadLibrary } from "../system";
import type * as Lazy from "./lazy";

/** All that talks to a server. It brings Node's HTTP and TLS with it, and so is a bundle of its own. */
export function loadSharing(): typeof Lazy {
  return loadLibrary("sharing");
}
