import { loadConfig, SETTINGS, type Setting, type SettingName } from "@outkeep/core/config";
import { didYouMean } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import { atMostOne, type Exit, parseOptions, print, type Usage, UsageError, warn } from "../program";
import { configPaths } from "./paths";

export const usage = {
  name: "outkeep config",
  summary: "show the settings in force, and where each came from",
  synopsis: ["outkeep config [options] [SETTING…]"],
  options: {
    json: { help: "print one object a line" },
    path: { help: "print the name of your config file, whether or not it exists" },
  },
  notes: "A project's .outkeeprc counts when you are in its folder. The exit code is 1 when a file has a fault.",
  examples: ["outkeep config", "outkeep config maxSize", '$EDITOR "$(outkeep config --path)"'],
} as const satisfies Usage;

const NAMES = Object.keys(SETTINGS) as SettingName[];
const WIDEST_VALUE = 24;

function known(name: string): SettingName {
  const found = NAMES.find((each) => each === name);
  if (found !== undefined) return found;
  throw new UsageError(`no setting named ${JSON.stringify(name)}${didYouMean(name, NAMES)}`);
}

export function run(args: string[]): Exit {
  const { values, operands } = parseOptions(usage, args);
  atMostOne(values, ["json", "path"]);
  if (values.path) {
    print(`${configPaths().configFile}\n`);
    return 0;
  }
  const { settings, sources, problems } = loadConfig();
  const rows = (operands.length > 0 ? operands.map(known) : NAMES).map((name) => {
    const setting: Setting<unknown> = SETTINGS[name];
    // A setting's own `show` is what keeps its secrets back, so JSON goes through it too.
    return {
      name,
      value: setting.show?.(settings[name]) ?? settings[name] ?? null,
      source: sources[name] ?? "default",
    };
  });
  const shown = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));
  const nameWidth = Math.max(...rows.map(({ name }) => name.length));
  const valueWidth = Math.min(Math.max(...rows.map(({ value }) => shown(value).length)), WIDEST_VALUE);
  for (const row of rows) {
    const line = `${row.name.padEnd(nameWidth)}  ${shown(row.value).padEnd(valueWidth)}  ${row.source}`;
    print(`${values.json ? JSON.stringify(row) : escapeControls(line)}\n`);
  }
  for (const problem of problems) warn(problem);
  return problems.length > 0 ? 1 : 0;
}
