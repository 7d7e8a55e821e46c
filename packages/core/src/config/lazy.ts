import * as explorers from "cosmiconfig/dist/ExplorerSync.js";
import { loadJson, loadYaml } from "cosmiconfig/dist/loaders.js";
import { attempt } from "../system";
import { keepNotifiersAsWritten } from "./as-written";
import { blankComments } from "./json-comments";

// cosmiconfig marks the class as internal, and so ships no type for it.
const { ExplorerSync } = explorers as { ExplorerSync: new (options: object) => { load(file: string): unknown } };

/** A file of another name than .json holds YAML, or JSON whose comments YAML would misread. */
function parse(file: string, text: string): unknown {
  const isNamedJson = file.endsWith(".json");
  const json = isNamedJson || /^\s*(\{|\/[/*])/.test(text) ? blankComments(text) : text;
  if (json.trim() === "") return undefined;
  if (isNamedJson) return loadJson(file, json);
  const commented = json === text ? undefined : attempt((): unknown => JSON.parse(json));
  if (commented !== undefined) return commented;
  const data: unknown = loadYaml(file, text);
  keepNotifiersAsWritten(data, text);
  return data;
}

/**
 * Parses one data file. cosmiconfig's public factories run `.config/config.js` of the current folder whatever
 * their options, so its explorer is built directly, and its version is pinned.
 */
export function loadData(file: string, text: string): unknown {
  let data: unknown;
  // The loader keeps the data from the explorer, which would follow `$import` to any other file.
  const loader = (): null => {
    data = parse(file, text);
    return null;
  };
  new ExplorerSync({ searchPlaces: [], loaders: { default: loader }, transform: () => null }).load(file);
  return data;
}
