import type { Readable } from "node:stream";

/** What a program may give a command to read, on a pipe or a terminal. */
export type Input = string | Uint8Array | Readable;

/** True for input that is all there, unlike a stream. */
export const isWhole = (input: unknown): input is string | Uint8Array =>
  typeof input === "string" || input instanceof Uint8Array;
