import { loadSharing } from "@outkeep/core/sharing";
import { countLines, type LineRange, LineSelector, resolveRanges, toSafeJson } from "@outkeep/core/text";
import { type Exit, print, UsageError, warn } from "../program";

type Switches = Partial<Record<"raw" | "status" | "json" | "allow-http" | keyof typeof NOT_FOR_LINKS, true>>;

const NOT_FOR_LINKS = {
  stderr: "a share holds both streams as one text",
  follow: "a share does not grow",
  brief: "use --lines, as in --lines 1-20,-40",
  null: "a share is text",
  path: "a share is in no file here",
};

export const isLink = (ref: string): boolean => /^https?:\/\//i.test(ref);

async function* selected(text: Buffer, lines: LineRange[] | undefined): AsyncGenerator<Buffer> {
  if (lines === undefined) return yield text;
  const selector = new LineSelector(resolveRanges(lines, () => countLines([text])));
  for (const { bytes } of selector.select(text)) yield bytes;
  if (selector.unmatched) warn(`no such line: the share has ${countLines([text])}`);
}

/** `res` for a link from `outkeep share`. */
export async function showLink(
  link: string,
  values: Switches,
  lines: LineRange[] | undefined,
  show: (chunks: AsyncIterable<Buffer>) => Promise<void>,
): Promise<Exit> {
  for (const [name, reason] of Object.entries(NOT_FOR_LINKS)) {
    if (name in values) throw new UsageError(`--${name} is not for a link: ${reason}`);
  }
  const options = { allowHttp: values["allow-http"] === true, colors: values.raw === true };
  const { text, ...share } = await loadSharing().fetchShare(link, options);
  const { exitCode, notWhole } = share.capture;
  if (values.status || values.json) {
    print(`${values.json ? toSafeJson(share) : (exitCode ?? "unknown")}\n`);
    return 0;
  }
  await show(selected(Buffer.from(text), lines));
  if (notWhole !== null) warn(`the share is not whole: ${notWhole}`);
  return notWhole === null ? 0 : 3;
}
