// Hashes the file that it is sent. A browser's own digest needs the whole file in memory, and HTTPS.
import { createSHA256 } from "hash-wasm";

export type HashReport = { read: number } | { sha256: string } | { problem: string };

const PIECE_BYTES = 8 * 1024 * 1024;

const report = (message: HashReport): void => postMessage(message);

async function hash(file: File): Promise<string> {
  const hasher = await createSHA256();
  let read = 0;
  // Even a file of no size is read once: that is how a folder shows itself.
  do {
    const piece = await (file.size > PIECE_BYTES ? file.slice(read, read + PIECE_BYTES) : file).arrayBuffer();
    hasher.update(new Uint8Array(piece));
    read += PIECE_BYTES;
    report({ read: Math.min(read, file.size) });
  } while (read < file.size);
  return hasher.digest();
}

addEventListener("message", ({ data }: MessageEvent<File>) => {
  hash(data).then(
    (sha256) => report({ sha256 }),
    (error: unknown) => report({ problem: error instanceof Error ? error.message : String(error) }),
  );
});
