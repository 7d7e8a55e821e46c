import { openSync } from "node:fs";
import { type Filter, isBinary, selectCaptures } from "@outkeep/core/history";
import { attempt, findProgram, OutkeepError, quoted } from "@outkeep/core/system";
import { atMostOne, type Exit, parseOptions, print, type Usage, UsageError, type Values } from "../../program";
import { captureFor, readOptionsOf, runRes as res, storeDir, warnOfShortfalls } from "../../res";
import { describe } from "../describe";
import { allowsColour, painter } from "../display";
import { FILTER_OPTIONS, filterOf, firstFilter, refuseMixedChoice, refuseOperands } from "../filters";
import { type Choice, nonEmpty, type Picker } from "./choices";
import { fzfPicker } from "./fzf";
import { pickLines } from "./lines";
import { type PieceKind, pickPieces } from "./pieces/pieces";
import { previewOf } from "./preview";
import { promptPicker } from "./prompt";
import { QUOTERS } from "./quote";

export const usage = {
  name: "outkeep pick",
  summary: "pick a capture, or its lines, words, paths or URLs, from a menu",
  synopsis: ["outkeep pick [options] [FILTER…]", "outkeep pick --lines|--words|--paths|--urls [options] [REF]"],
  operands: "ref",
  options: {
    lines: { help: "pick lines of the newest capture, of REF, or of one that you pick by a filter" },
    words: { help: "pick words instead, from both streams" },
    paths: { help: "pick the files and folders that it names and that exist" },
    urls: { help: "pick URLs" },
    quote: { value: "SHELL", choices: [...QUOTERS.keys()], help: "print what is picked as quoted words, on one line" },
    id: { help: "print the capture's id instead of its output" },
    stderr: { help: "use stderr instead of stdout" },
    all: { help: "use both, as they arrived" },
    ...FILTER_OPTIONS,
    "no-fzf": { help: "use the built-in menu even if fzf is installed" },
    preview: { help: "print the menu's preview of REF" },
  },
  notes: "Exit code: 0 picked, 1 nothing to pick, 2 bad usage, 3 picked from output that is not whole, 130 given up.",
  examples: ["outkeep pick | less", 'vim "$(outkeep pick --paths)"', 'outkeep diff "$(outkeep pick --here --id)"'],
} as const satisfies Usage;

type Given = Values<typeof usage.options>;

const GAVE_UP = 130;
const KINDS = ["lines", "words", "paths", "urls"] as const;
const KIND_OPTIONS = "--lines, --words, --paths or --urls";

const kindOf = (values: Given): PieceKind | "lines" | undefined => KINDS.find((kind) => values[kind]);

function checkUsage(values: Given, operands: readonly string[]): void {
  atMostOne(values, [...KINDS, "id", "preview"]);
  atMostOne(values, ["stderr", "all"]);
  refuseMixedChoice({ ...values, all: undefined }, operands);
  refuseOperands(operands.slice(kindOf(values) || values.preview ? 1 : 0), `one REF goes with ${KIND_OPTIONS}`);
  if (values.quote === undefined) return;
  if (!kindOf(values)) throw new UsageError(`--quote goes with ${KIND_OPTIONS}`);
  if (!QUOTERS.has(values.quote)) {
    throw new UsageError(`cannot quote for ${quoted(values.quote)}: use ${[...QUOTERS.keys()].join(", ")}`);
  }
}

function pickerFor(values: Given): Picker {
  const terminal = attempt(() => openSync("/dev/tty", "r+"));
  if (terminal === undefined) {
    throw new OutkeepError("UNAVAILABLE", "there is no terminal to show a menu on (in a script, use outkeep list)");
  }
  const fzf = values["no-fzf"] ? undefined : findProgram("fzf");
  return fzf === undefined ? promptPicker : fzfPicker(fzf, terminal);
}

function* captureChoices(filter: Filter): Generator<Choice> {
  const paint = painter(allowsColour());
  // A warning would be drawn over the menu.
  for (const { record } of selectCaptures(storeDir(), { ...filter, onDamaged: undefined })) {
    const { age, status, size, folder, command } = describe(record);
    const facts = [age.text.padStart(4), paint(status.text.padStart(3), status.tint), size.text.padStart(8)];
    yield { key: record.id, label: [...facts, command.text.slice(0, 2000), paint(folder.text, "dim")].join("  ") };
  }
}

async function printPicked(
  kind: PieceKind | "lines",
  ref: string | undefined,
  values: Given,
  pick: Picker,
): Promise<Exit> {
  const [capture, read] = [captureFor(ref), readOptionsOf(values)];
  // Compilers and git name their files and URLs on stderr.
  if (kind !== "lines" && read.output === "stdout") {
    read.output = capture.record.sizes.stderr > 0 && isBinary(capture, "stdout") ? "stderr" : "all";
  }
  const picked = await (kind === "lines" ? pickLines(capture, read, pick) : pickPieces(kind, capture, read, pick));
  if (picked === undefined || picked.length === 0) return picked ? 1 : GAVE_UP;
  const quote = QUOTERS.get(values.quote ?? "");
  const broken = quote ? undefined : picked.find((text) => text.includes("\n"));
  if (broken) throw new UsageError(`${quoted(broken)} holds a line break, and would read as two: use --quote`);
  print(`${quote ? picked.map((text) => quote(text)).join(" ") : picked.join("\n")}\n`);
  return warnOfShortfalls(capture, read);
}

export async function run(args: string[]): Promise<Exit> {
  const { values, operands } = parseOptions(usage, args);
  checkUsage(values, operands);
  if (values.preview) {
    print(`${previewOf(operands[0], allowsColour() ? "colors" : "plain", 500).join("\n")}\n`);
    return 0;
  }
  const [kind, filter, pick] = [kindOf(values), filterOf(values), pickerFor(values)];
  if (kind && !firstFilter(values)) return printPicked(kind, operands[0], values, pick);
  const choices = nonEmpty(captureChoices(filter), "no capture to pick from");
  const picked = await pick({ title: "capture", choices, hasPreview: true });
  const id = picked?.[0];
  if (id === undefined) return picked ? 1 : GAVE_UP;
  if (kind) return printPicked(kind, id, values, pick);
  if (!values.id) return res([...(values.all ? ["--all"] : values.stderr ? ["--stderr"] : []), id]);
  print(`${id}\n`);
  return 0;
}
