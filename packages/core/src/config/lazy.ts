import * as explorers from "cosmiconfig/dist/ExplorerSync.js";
import { loadJson, loadYaml } from "cosmiconfig/dist/loaders.js";

// cosmiconfig marks the class as internal, and so ships no type for it.
const { ExplorerSync } = explorers as { ExplorerSync: new (options: object) => { load(file: string): unknown } };

/**
 * Parses one data file. cosmiconfig's public factories run `.config/config.js` of the current folder whatever
 * their options, so its explorer is built directly, and its version is pinned.
 */
export function loadData(file: string, text: string): unknown {
  let data: unknown;
  // The loader keeps the data from the explorer, which would follow `$import` to any other file.
  const loader = (): null => {
    if (text.trim() !== "") data = file.endsWith(".json") ? loadJson(file, text) : loadYaml(file, text);
    return null;
  };
  new ExplorerSync({ searchPlaces: [], loaders: { default: loader }, transform: () => null }).load(file);
  return data;
}
