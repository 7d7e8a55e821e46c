import { type Input, isWhole } from "../input";
import type { Pty } from "./pty";

const END_OF_FILE = Buffer.from("\x04");

/** Types a program's input, then ends it. */
export async function feed(pty: Pty, input: Input): Promise<void> {
  let isMidLine = false;
  for await (const chunk of isWhole(input) ? [input] : input) {
    if (pty.isClosed) return;
    const keys = Buffer.from(chunk as string | Uint8Array);
    if (keys.length > 0) isMidLine = keys.at(-1) !== 0x0a;
    // A terminal that has hung up takes any amount at once, and an endless input would keep its end from being seen.
    await (pty.input.type(keys) ?? new Promise((resolve) => setImmediate(resolve)));
  }
  // Within a line, the first Ctrl-D only hands over that line.
  if (isMidLine) pty.input.type(END_OF_FILE);
  pty.input.type(END_OF_FILE);
}
