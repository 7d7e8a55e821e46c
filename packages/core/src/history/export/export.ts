import { loadConfig, userConfigFiles } from "../../config";
import type { Capture } from "../../store";
import { didYouMean, encodeBytes, OutkeepError, quoted } from "../../system";
import { Entry, type Format } from "./entry";
import { asHtml } from "./html";
import { asJson } from "./json";
import { asMarkdown } from "./markdown";
import { asScript } from "./script";
import { asText } from "./text";

const FORMATS = { text: asText, markdown: asMarkdown, html: asHtml, json: asJson, sh: asScript };

export type ExportFormat = keyof typeof FORMATS;
export const EXPORT_FORMATS = Object.keys(FORMATS) as readonly ExportFormat[];

export interface ExportOptions {
  /** Default: "text". */
  format?: ExportFormat;
  /** Mask secrets, and what the user's `maskPatterns` match, in the output and in the record. Default: true. */
  redact?: boolean;
  /** Is told how many secrets were masked, after each capture that had any. */
  onRedacted?: (count: number) => void;
}

export function checkExportFormat(name: string): ExportFormat {
  if (Object.hasOwn(FORMATS, name)) return name as ExportFormat;
  const hint = didYouMean(name, EXPORT_FORMATS) || `: use ${EXPORT_FORMATS.join(", ")}`;
  throw new OutkeepError("BAD_INPUT", `${quoted(name)} is not a format${hint}`);
}

const GATHERED = 32 * 1024;

/** An export is made to be shared, so none is made while a fault in the user's config may be hiding their patterns. */
export function usersPatterns(): readonly string[] {
  const { settings, sources, problems } = loadConfig();
  const files = sources.maskPatterns ? [] : userConfigFiles();
  // A fault in another setting is no reason to refuse, but a file that cannot be read may be.
  const isRelevant = (fault: string): boolean => /^mask_?pat/i.test(fault) || !/^\w+: /.test(fault);
  const own = problems.filter((problem) =>
    files.some((file) => problem.startsWith(`${file}: `) && isRelevant(problem.slice(file.length + 2))),
  );
  if (own.length === 0) return settings.maskPatterns;
  throw new OutkeepError("BAD_CONFIG", `${own.join("; ")}; nothing was exported, since secrets might stay unmasked`);
}

/** The document, made as it is read. Each chunk holds whole characters, and is the caller's to keep. */
export function exportCaptures(captures: Iterable<Capture>, options: ExportOptions = {}): Generator<Buffer> {
  return documentOf(captures, options, (options.redact ?? true) ? usersPatterns() : undefined);
}

function* documentOf(
  captures: Iterable<Capture>,
  options: ExportOptions,
  patterns?: readonly string[],
): Generator<Buffer> {
  const format: Format = FORMATS[checkExportFormat(options.format ?? "text")];
  function* entries(): Generator<Entry> {
    for (const capture of captures) {
      const entry = new Entry(capture, patterns);
      yield entry;
      if (entry.masked > 0) options.onRedacted?.(entry.masked);
    }
  }
  let text = "";
  for (const piece of format(entries())) {
    text += piece;
    if (text.length < GATHERED) continue;
    yield encodeBytes(text);
    text = "";
  }
  if (text !== "") yield encodeBytes(text);
}
