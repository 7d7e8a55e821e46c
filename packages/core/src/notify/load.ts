import { loadLibrary } from "../system";
import type * as Lazy from "./lazy";

/** The notifiers, which bring a mail client with them, and so are a bundle of their own. */
export function loadNotifiers(): typeof Lazy {
  return loadLibrary("notify");
}
