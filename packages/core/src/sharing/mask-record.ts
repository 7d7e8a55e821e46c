import { usersPatterns } from "../history";
import type { ProvenanceRecord } from "../provenance";
import { parseLine, quoteCommand } from "../shell-syntax";
import { OutkeepError, reasonOf } from "../system";
import { maskText } from "../text";

export type Mask = (text: string) => string;

/** Fields that outkeep makes up itself, and that a wide pattern, such as one for hex digits, must leave as they are. */
const OWN_FIELDS = /^(id|capture|start|signal|overlaps|sha256|md5|change|via|stream|withheld)$/;
const PATH_FIELDS = /^(cwd|path|from|folders|jobLogs|namedFolders)$/;
const MOST_REMEMBERED = 50_000;

/** Nothing is sent while a fault in the user's config may be hiding their patterns. */
export function patternsToSendWith(): readonly string[] {
  try {
    return usersPatterns();
  } catch (error) {
    throw new OutkeepError("BAD_CONFIG", reasonOf(error).replace("nothing was exported", "nothing was sent"));
  }
}

/** Records repeat their folders and programs, so each text is masked once. */
export function maskWith(patterns: readonly string[]): Mask {
  const known = new Map<string, string>();
  return (text) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    const masked = known.get(text) ?? maskText(text, patterns).text;
    known.set(text, masked);
    return masked;
  };
}

/** A secret may show only in one word, only across words, or only by its quotes. Where these disagree, all apply. */
function maskWords(argv: readonly string[], mask: Mask): string[] {
  const unquoted = (text: string): string => text.replace(/['\\]/g, "");
  const [words, line] = [argv.map(mask), mask(quoteCommand(argv))];
  if (mask(argv.join(" ")) === words.join(" ") && unquoted(line) === unquoted(quoteCommand(words))) return words;
  return mask(parseLine(line).flat(2).join(" ")).split(" ").map(mask);
}

function maskValue(key: string, value: unknown, mask: Mask): unknown {
  if (OWN_FIELDS.test(key)) return value;
  if (Array.isArray(value)) return value.map((item) => maskValue(key, item, mask));
  if (typeof value === "object" && value !== null)
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, maskValue(name, item, mask)]));
  if (typeof value !== "string") return value;
  const masked = mask(value);
  return PATH_FIELDS.test(key) && !masked.startsWith("/") ? `/${masked}` : masked;
}

/** The record as it may leave the machine: every text in it is masked, also in fields that are added later. */
export function maskRecord(record: ProvenanceRecord, mask: Mask): ProvenanceRecord {
  const { argv, command, variables = {}, withheld = [], ...rest } = record;
  const isLine = command !== quoteCommand(argv);
  const words = isLine && argv.includes(command) ? argv.map(mask) : maskWords(argv, mask);
  const isSafe = ([name, value]: [string, string]): boolean =>
    [value, `${name}=${value}`].every((text) => mask(text) === text);
  const kept = Object.fromEntries(Object.entries(variables).filter(isSafe));
  const hidden = [...withheld, ...Object.keys(variables).filter((name) => !Object.hasOwn(kept, name))];
  return {
    ...(maskValue("", rest, mask) as typeof rest),
    argv: words,
    command: isLine ? mask(command) : quoteCommand(words),
    ...(Object.keys(kept).length > 0 && { variables: kept }),
    ...(hidden.length > 0 && { withheld: hidden }),
  };
}
