import { existsSync, readdirSync } from "node:fs";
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
