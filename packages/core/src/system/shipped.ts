import { join } from "node:path";

/** A file that the build puts beside the bins. A lazily loaded bundle is one folder further down. */
export function shippedFile(...names: string[]): string {
  return join(import.meta.dirname.replace(/\/lazy$/, ""), ...names);
}
