import { readdirSync } from "node:fs";
import { realPath, statOf } from "@outkeep/core/provenance";
import { attempt, decodeBytes, encodeBytes } from "@outkeep/core/system";

/** The first letters and digits of a name, or else its first character. */
const headOf = (name: string): string => /^[a-z\d]+/i.exec(name)?.[0] ?? name.charAt(0);

/** Tells which paths exist. A line has many stretches that might be one, so each folder is read once instead of asked. */
export class Listings {
  /** Undefined for a folder that cannot be listed, which may still let a name through. */
  readonly #names = new Map<string, Set<string> | undefined>();
  readonly #real = new Map<string, string>();
  readonly #heads = new Map<string, Set<string>>();

  #list(folder: string): Set<string> | undefined {
    if (!this.#names.has(folder)) {
      const names = attempt(() => readdirSync(encodeBytes(folder), "buffer").map(decodeBytes));
      const none = isFolder(folder) ? undefined : new Set<string>();
      this.#names.set(folder, names ? new Set([...names, ".", ".."]) : none);
    }
    return this.#names.get(folder);
  }

  #has(folder: string, name: string): boolean {
    return this.#list(folder)?.has(name) ?? statOf(`${folder}/${name}`) !== undefined;
  }

  /** False if no name in a folder starts as this text does, which rules out most words at little cost. */
  mayStart(folder: string, text: string): boolean {
    const names = this.#list(folder);
    if (names === undefined) return true;
    if (!this.#heads.has(folder)) this.#heads.set(folder, new Set(Array.from(names, headOf)));
    return this.#heads.get(folder)?.has(headOf(text)) === true;
  }

  #realFolder(folder: string): string {
    const real = this.#real.get(folder) ?? realPath(folder);
    this.#real.set(folder, real);
    return real;
  }

  /** The absolute path, if it exists. Links are resolved in its folder and not in its last name, so a link stays itself. */
  find(base: string, path: string): string | undefined {
    let found = path.startsWith("/") ? "/" : base;
    for (const name of path.split("/")) {
      if (name === "") continue;
      const folder = this.#realFolder(found);
      if (!this.#has(folder, name)) return undefined;
      found = `${folder === "/" ? "" : folder}/${name}`;
      if (name === "." || name === "..") found = this.#realFolder(found);
    }
    return found;
  }
}

export function isFolder(path: string): boolean {
  return statOf(`${path}/.`)?.isDirectory() === true;
}
