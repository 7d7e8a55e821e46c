import { type Settings, shellSettings } from "@outkeep/core/config";
import { reasonOf } from "@outkeep/core/system";
import { UsageError, type Values } from "../program";

/** What a snippet does beyond the default. Each is added to the config's setting of the same name. */
export type Choices = Partial<Pick<Settings, keyof typeof shellSettings>> & { auto?: boolean };

/** The options that `init` and `setup` share. */
export const CHOICE_OPTIONS = {
  auto: { help: "always-on mode: save every command's output in each new terminal" },
  wrap: { value: "NAMES", multiple: true, help: "save these commands' output on every run, such as make,cargo" },
  rename: { value: "OLD=NEW", multiple: true, help: "give one of our commands another name, such as t=keep" },
  "global-alias": { value: "NAME", help: 'zsh: a word that stands for "| catch" anywhere in a line, such as C' },
  "catch-key": { value: "KEY", help: 'a key that appends "| catch" to the line, such as alt-k' },
  "pick-key": { value: "KEY", help: 'a key that inserts lines picked from the newest capture, such as "ctrl-x p"' },
  "words-key": { value: "KEY", help: "the same for its words" },
  "paths-key": { value: "KEY", help: "the same for its paths" },
  "urls-key": { value: "KEY", help: "the same for its URLs" },
} as const;

const optionOf = (key: string): string => `--${key.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;

/** The words that would make these choices. */
export function optionsOf({ auto, wrap = [], rename = {}, ...rest }: Choices): string[] {
  const lists = { wrap, rename: Object.entries(rename).map((pair) => pair.join("=")) };
  const valued = Object.entries({ ...lists, ...rest }).flatMap(([key, value]) =>
    value?.length ? [optionOf(key), String(value)] : [],
  );
  return [...(auto ? ["--auto"] : []), ...valued];
}

/** Checks choices that come from the command line or from a saved snippet. */
export function checkChoices(raw: Readonly<Record<string, unknown>>): Choices {
  const checked = Object.entries(shellSettings).flatMap(([key, setting]) => {
    try {
      return raw[key] === undefined ? [] : [[key, setting.parse(raw[key])]];
    } catch (error) {
      throw new UsageError(`${optionOf(key)}: ${reasonOf(error)}`);
    }
  });
  return { ...(raw.auto === true && { auto: true }), ...Object.fromEntries(checked) };
}

export function choicesOf(values: Values<typeof CHOICE_OPTIONS>): Choices {
  return checkChoices({
    auto: values.auto,
    wrap: values.wrap?.join(","),
    rename: values.rename?.join(","),
    globalAlias: values["global-alias"],
    catchKey: values["catch-key"],
    pickKey: values["pick-key"],
    wordsKey: values["words-key"],
    pathsKey: values["paths-key"],
    urlsKey: values["urls-key"],
  });
}

/** `later` on top of `earlier`: the lists add up, and single values are replaced. */
export function mergeChoices(earlier: Choices, later: Choices): Choices {
  const wrap = [...new Set([...(earlier.wrap ?? []), ...(later.wrap ?? [])])];
  const rename = { ...earlier.rename, ...later.rename };
  return checkChoices({
    ...earlier,
    ...later,
    wrap: wrap.length > 0 ? wrap : undefined,
    rename: Object.keys(rename).length > 0 ? rename : undefined,
  });
}
