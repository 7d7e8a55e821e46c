import { readFileSync, statSync } from "node:fs";
import { attempt, loadLibrary, OutkeepError, reasonOf } from "../system";
import type * as Cosmiconfig from "./lazy";

const LARGEST_FILE = 1024 * 1024;

/** Decodes what editors on any system save: UTF-8 or UTF-16, with or without a byte-order mark. */
function decode(bytes: Buffer): string {
  const isEven = bytes.length % 2 === 0;
  const isBigEndian = isEven && (bytes[0] === 0xfe || bytes[0] === 0);
  const isLittleEndian = isEven && (bytes[0] === 0xff || bytes[1] === 0);
  const encoding = isBigEndian || isLittleEndian ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(isBigEndian ? bytes.swap16() : bytes);
  } catch {
    throw new OutkeepError("BAD_CONFIG", "it is neither UTF-8 nor UTF-16; save it as UTF-8");
  }
}

function parse(file: string, text: string): unknown {
  // Sound JSON needs no library, whose load would be a tenth of every command's start.
  const json = file.endsWith(".json") ? attempt((): unknown => JSON.parse(text)) : undefined;
  if (json !== undefined) return json;
  // Text copied from a web page may have no-break spaces in its indents and after its keys.
  const spaced = text.replace(/^[ \u00a0]*(\w+:\u00a0*)?/gm, (start) => start.replaceAll("\u00a0", " "));
  return loadLibrary<typeof Cosmiconfig>("config").loadData(file, spaced);
}

function syntaxReason(error: unknown): string {
  const [first = "", ...rest] = error instanceof Error ? error.message.split("\n") : [];
  if (!/^(JSON|YAML) Error in /.test(first)) return reasonOf(error);
  // A JSON error may come after an excerpt of the file, in which ">" marks the line. Later Nodes name the line.
  const reason = rest.find((line) => /^[^\s>]/.test(line))?.replace(/ (in JSON at position|while parsing).*/, "");
  const line = /(?<=^> *)\d+(?= \|)|(?<= at position \d+ \(line )\d+/m.exec(rest.join("\n"))?.[0];
  return `${reason?.slice(0, 200)}${line ? ` (line ${line})` : ""}`;
}

/** The keys and values of a JSON or YAML file. Nothing in it is ever run or imported. */
export function readConfigFile(file: string): Record<string, unknown> {
  try {
    const stat = statSync(file);
    if (stat.isCharacterDevice() && file === "/dev/null") return {};
    if (!stat.isFile() || stat.size > LARGEST_FILE) throw new Error("it is not a plain file of at most 1 MiB");
    const data = parse(file, decode(readFileSync(file))) ?? {};
    if (typeof data !== "object" || Array.isArray(data)) throw new Error("it must hold keys and values");
    return data as Record<string, unknown>;
  } catch (error) {
    throw new OutkeepError("BAD_CONFIG", `${file}: ${syntaxReason(error)}`, { cause: error });
  }
}
