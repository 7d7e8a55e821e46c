import { createReadStream } from "node:fs";
import { builtin } from "../../system";
import { native } from "../files";

/** The SHA-256 of a file, or of its first bytes. It is read for certain, and no cache is asked or written. */
export async function hashFile(file: string, length = Number.POSITIVE_INFINITY): Promise<string> {
  const hash = builtin("node:crypto").createHash("sha256");
  const chunks = createReadStream(native(file), { end: length - 1, highWaterMark: 1024 * 1024 });
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}
