// A logged command's record is never pruned, so the start and the end of its output stay with it. They are laid out
// as a capture, in a folder of their own that no limit counts.

import { existsSync, readFileSync, readSync, rmSync, statSync } from "node:fs";
import { formatSize } from "../config";
import { withFile } from "../system";
import { Capture } from "./capture";
import { allIds } from "./id";
import { captureDir, publishFile } from "./layout";
import { type CaptureRecord, readRecord, type StreamName, serializeRecord, tryReadRecord } from "./record";

/** Bytes kept at each end of a stream. */
const END = 4096;
const STREAMS = ["stdout", "stderr"] as const;

const excerptsDir = (dir: string): string => `${dir}/provenance/excerpts`;

function endsOf(file: string): { bytes: Buffer; size: number } {
  const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const bytes = Buffer.alloc(Math.min(size, 2 * END));
  const head = Math.min(size, END);
  if (size === 0) return { bytes, size };
  withFile(file, "r", (fd) => {
    readSync(fd, bytes, 0, head, 0);
    readSync(fd, bytes, head, bytes.length - head, size - (bytes.length - head));
  });
  return { bytes, size };
}

/** Call before a capture is pruned. It does nothing for one that was not logged. */
export function keepExcerpt(dir: string, id: string): void {
  if (!existsSync(`${dir}/provenance/records/${id.slice(0, 3)}/${id}.json`)) return;
  const record = readRecord(dir, id);
  const folder = captureDir(excerptsDir(dir), id);
  const caveats = record.caveat === undefined ? [] : [record.caveat];
  const ends = STREAMS.map((stream) => ({ stream, ...endsOf(`${captureDir(dir, id)}/${stream}`) }));
  // Another pruner has kept the excerpt and removed the capture, whose streams then look empty.
  if (!existsSync(captureDir(dir, id))) return;
  for (const { stream, bytes, size } of ends) {
    publishFile(dir, `${folder}/${stream}`, bytes);
    record.sizes[stream] = bytes.length;
    const lost = size - bytes.length;
    if (lost > 0)
      caveats.push(
        `it was pruned to its start and end: after byte ${END} of ${stream}, ${formatSize(lost)} is missing`,
      );
  }
  // The order of the two streams is told in offsets, which hold only if nothing was left out.
  if (caveats.length === 0 && existsSync(`${captureDir(dir, id)}/order`)) {
    publishFile(dir, `${folder}/order`, readFileSync(`${captureDir(dir, id)}/order`));
  }
  const caveat = caveats.join("; ") || undefined;
  publishFile(dir, `${folder}/record.json`, serializeRecord({ ...record, name: undefined, slot: undefined, caveat }));
}

/** What is left of a logged command's output, once its capture has been pruned. */
export function findExcerpt(dir: string, id: string): Capture | undefined {
  const record = existsSync(captureDir(dir, id)) ? undefined : tryReadRecord(excerptsDir(dir), id);
  return record && new Capture(excerptsDir(dir), record);
}

/** The places in a stream after which bytes are missing, by the size limit or because it is an excerpt. */
export function seamsOf({ caveat, omittedAt }: CaptureRecord, stream: StreamName): number[] {
  const limited = stream === "stdout" && omittedAt !== undefined ? [omittedAt] : [];
  return caveat?.includes(`after byte ${END} of ${stream}`) ? [...limited.filter((at) => at < END), END] : limited;
}

export const excerptIds = (dir: string): Iterable<string> => allIds(excerptsDir(dir));

export function removeExcerpt(dir: string, id: string): void {
  rmSync(captureDir(excerptsDir(dir), id), { recursive: true, force: true });
}
