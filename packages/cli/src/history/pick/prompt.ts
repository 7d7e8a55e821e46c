import { openSync } from "node:fs";
import { attempt, builtin, loadLibrary } from "@outkeep/core/system";
import { allowsColour, fit } from "../display";
import type { Choice, Picker } from "./choices";
import type * as Library from "./lazy";
import { previewOf } from "./preview";

/** The prompt holds its whole list, and filters it at every key. */
const MOST_CHOICES = 20_000;
/** What the prompt draws before a label. */
const MARGIN = 10;

function firstChoices(choices: Iterable<Choice>): Choice[] {
  const first: Choice[] = [];
  for (const { key, label } of choices) {
    if (first.push({ key, label: label.replace(/\x1b\[[\d;]*m/g, "").replaceAll("\t", " ") }) > MOST_CHOICES) break;
  }
  return first;
}

/** The picker for when there is no fzf. */
export const promptPicker: Picker = async ({ title, choices, many, hasPreview }) => {
  const { ReadStream, WriteStream } = builtin("node:tty");
  const [input, output] = [new ReadStream(openSync("/dev/tty", "r")), new WriteStream(openSync("/dev/tty", "w"))];
  output.columns ||= 80;
  output.rows ||= 24;
  // The library asks stdout whether to use colour, and that is often a pipe here.
  if (allowsColour()) process.env.FORCE_COLOR ??= "1";
  const { autocomplete, autocompleteMultiselect, isCancel } = loadLibrary<typeof Library>("pick");
  const listed = firstChoices(choices);
  const width = output.columns - MARGIN;
  const hints = new Map<string, string>();
  const hintOf = (id: string): string => {
    const lines = attempt(() => previewOf(id, "plain", Math.max(Math.floor(output.rows / 4), 1))) ?? [];
    return lines.map((line) => `\n    ${fit(line.replaceAll("\t", " "), width)}`).join("");
  };
  const options = listed.slice(0, MOST_CHOICES).map(({ key, label }) => ({
    value: key,
    label: fit(label, width),
    text: label.toLowerCase(),
    get hint(): string | undefined {
      return hasPreview ? (hints.get(key) ?? hints.set(key, hintOf(key)).get(key)) : undefined;
    },
  }));
  const filter = (typed: string, option: object): boolean => {
    const words = typed.toLowerCase().split(" ");
    return words.every((word) => "text" in option && String(option.text).includes(word));
  };
  const message = `Pick: ${title}${listed.length > MOST_CHOICES ? ` (the first ${MOST_CHOICES}; fzf shows all)` : ""}`;
  let prompt: { focusedValue?: string } | undefined;
  function optionsOf(this: { focusedValue?: string }): typeof options {
    prompt = this;
    return options;
  }
  const common = { message, options: optionsOf, filter, input, output };
  try {
    const answer = await (many ? autocompleteMultiselect(common) : autocomplete(common));
    if (isCancel(answer)) return undefined;
    // As in fzf, Enter with nothing marked picks the line under the cursor.
    return Array.isArray(answer) && answer.length > 0 ? answer : [prompt?.focusedValue ?? []].flat();
  } finally {
    input.destroy();
  }
};
