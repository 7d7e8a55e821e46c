import { parseArgs } from "node:util";
import { didYouMean } from "@outkeep/core/system";
import { version } from "../../package.json";
import { Answer, UsageError } from "./main";
import { programName } from "./output";

export interface Option {
  readonly short?: string;
  /** The placeholder in the help, such as "FILE". An option without one is a switch. */
  readonly value?: string;
  readonly multiple?: true;
  /** The values that completion offers. */
  readonly choices?: readonly string[];
  readonly help: string;
}

export type Options = Readonly<Record<string, Option>>;

/** A command's whole interface. Parsing, `--help`, completion and the man pages all come from it. */
export interface Usage<Known extends Options = Options> {
  /** "catch", or "outkeep list". */
  readonly name: string;
  readonly summary: string;
  readonly synopsis: readonly string[];
  readonly options: Known;
  /** What the words after the options are. With "command", options end at the first of them. */
  readonly operands?: "command" | "ref" | "file" | "text";
  readonly notes?: string;
  readonly examples: readonly string[];
}

export type Values<Known extends Options> = {
  -readonly [Name in keyof Known]?: Known[Name] extends { value: string }
    ? Known[Name] extends { multiple: true }
      ? string[]
      : string
    : true;
};

export interface Parsed<Known extends Options> {
  values: Values<Known>;
  operands: string[];
}

export const VERSION: string = version;

export const COMMON_OPTIONS = {
  help: { short: "h", help: "show this help" },
  version: { help: "show the version" },
} as const;

/** Each option as the help and the man pages list it. */
export function optionRows(options: Options, withCommon = false): { left: string; help: string }[] {
  return Object.entries<Option>({ ...options, ...(withCommon && COMMON_OPTIONS) }).map(([long, option]) => ({
    left: `${option.short ? `-${option.short}, ` : "    "}--${long}${option.value ? ` ${option.value}` : ""}`,
    help: option.help,
  }));
}

export function formatHelp({ name, summary, synopsis, options, notes, examples }: Usage): string {
  const rows = optionRows(options, true);
  const width = Math.max(...rows.map(({ left }) => left.length));
  const section = (title: string, lines: readonly string[]): string => `${title}:\n  ${lines.join("\n  ")}\n`;
  return [
    `${name}: ${summary}\n`,
    section("Usage", synopsis),
    section(
      "Options",
      rows.map(({ left, help }) => `${left.padEnd(width)}  ${help}`),
    ),
    ...(notes ? [`${notes}\n`] : []),
    section("Examples", examples),
  ].join("\n");
}

/** Throws a UsageError for a bad option, and an Answer for `--help` and `--version`. */
export function parseOptions<Known extends Options>(usage: Usage<Known>, args: string[]): Parsed<Known> {
  const isBare = args.length === 0 || (usage.operands === "command" && !args[0]?.startsWith("-"));
  if (isBare) return { values: {}, operands: args };

  const known: Options = { ...usage.options, ...COMMON_OPTIONS };
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { short, value }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  const values: Record<string, string | string[] | true> = {};
  const operands: string[] = [];
  // Not strict, since the words after a command's name are not ours to judge.
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "positional" && usage.operands === "command") {
      operands.push(...args.slice(token.index));
      break;
    }
    if (token.kind === "positional") operands.push(token.value);
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    const option = Object.hasOwn(known, name) ? known[name] : undefined;
    if (option === undefined) {
      const near = didYouMean(
        rawName,
        Object.keys(known).map((long) => `--${long}`),
      );
      throw new UsageError(`unknown option ${rawName}${near || ` (see ${programName()} --help)`}`);
    }
    if (name === "help") throw new Answer(formatHelp(usage));
    if (name === "version") throw new Answer(`outkeep ${VERSION}\n`);
    if (option.value && value === undefined)
      throw new UsageError(`${rawName} needs a value: ${rawName} ${option.value}`);
    if (!option.value && value !== undefined) throw new UsageError(`${rawName} takes no value`);
    const earlier = values[name];
    if (value === undefined) values[name] = true;
    else values[name] = option.multiple ? [...(Array.isArray(earlier) ? earlier : []), value] : value;
  }
  return { values: values as Values<Known>, operands };
}

/** Refuses more than one of the named options. */
export function atMostOne(values: Readonly<Record<string, unknown>>, names: readonly string[]): void {
  const [first, second] = names.filter((name) => values[name] !== undefined);
  if (second !== undefined) throw new UsageError(`--${first} and --${second} cannot be used together`);
}
