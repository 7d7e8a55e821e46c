import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Every entry below a folder. When a running program renames a subfolder meanwhile, the listing starts again. */
export function entriesUnder(folder) {
  try {
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
    return entries.map((entry) => ({ path: join(entry.parentPath, entry.name), isFile: entry.isFile() }));
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    return existsSync(folder) ? entriesUnder(folder) : [];
  }
}

export const filesUnder = (folder) => entriesUnder(folder).flatMap(({ path, isFile }) => (isFile ? path : []));

/** The stdout that is in the store so far, in the inbox or in a capture. A pipe shows each block before it saves it. */
export const savedOutput = (box) =>
  filesUnder(box.store)
    .filter((file) => /\/inbox\/[^/]*\.out$|\/captures\/.*\/stdout$/.test(file))
    .map(readIfThere)
    .join("");

/** A running program renames and removes files. */
export function readIfThere(file) {
  try {
    return readFileSync(file, "latin1");
  } catch (error) {
    if (error.code === "ENOENT") return "";
    throw error;
  }
}
