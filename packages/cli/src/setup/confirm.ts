import { readSync } from "node:fs";
import { attempt } from "@outkeep/core/system";
import { isTerminal, print } from "../program";

/** Asks a question on stdin. Anything but yes, and the end of the input, is no. */
export function confirm(question: string): boolean {
  print(`${question} [y/N] `);
  const buffer = Buffer.alloc(256);
  const answer = buffer.toString("utf8", 0, attempt(() => readSync(0, buffer)) ?? 0);
  if (!isTerminal(0) || !answer.endsWith("\n")) print("\n");
  return /^\s*y(es)?\s*$/im.test(answer.split("\n", 1)[0] ?? "");
}
