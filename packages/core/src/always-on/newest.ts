import { statSync } from "node:fs";
import type { Size } from "../exec";
import { Capture, findCapture, terminalDir } from "../store";
import { attempt } from "../system";
import { cleanBytes } from "../text";

const LONGEST_VALUE = 64 * 1024;
/** Redrawn progress can be long and clean up short, but the prompt cannot wait for any amount of it. */
const LONGEST_READ = 4 * 1024 * 1024;
const NEEDS_CLEANING = /[^ -~\r\n]|\r(?!\n)|(?<!\r)\n/;

/** Text as `$(…)` gives it, or undefined when that is too long for $CMDOUTPUT, or holds what a variable cannot. */
function asValue(text: Buffer): Buffer | undefined {
  let end = text.length;
  while (end > 0 && text[end - 1] === 0x0a) end--;
  return end <= LONGEST_VALUE && !text.includes(0) ? text.subarray(0, end) : undefined;
}

export function valueOfOutput(chunks: readonly Buffer[], size: Size): Buffer | undefined {
  const bytes = Buffer.concat(chunks);
  const text = bytes.toString("latin1");
  // The prompt waits for this, and most output needs no emulation.
  return asValue(
    NEEDS_CLEANING.test(text) ? cleanBytes(bytes, size) : Buffer.from(text.replaceAll("\r", ""), "latin1"),
  );
}

/** The terminal's own newest capture, unless a gap stands in its place. */
export function newestCapture(dir: string, terminal: string): Capture | undefined {
  const found = attempt(() => findCapture(dir, terminal, { kind: "back", steps: 0 }));
  return found && !found.fromOtherTerminal ? new Capture(dir, found.record) : undefined;
}

export function valueOfCapture(capture: Capture | undefined): Buffer | undefined {
  if (capture === undefined) return undefined;
  const { omitted, masked, caveat, redirected, sizes } = capture.record;
  if (omitted || masked || caveat || redirected?.stdout || sizes.stdout > LONGEST_READ) return undefined;
  return attempt(() => {
    let text = Buffer.alloc(0);
    for (const chunk of capture.chunks({ form: "plain" })) {
      text = Buffer.concat([text, chunk]);
      if (text.length > 2 * LONGEST_VALUE) return undefined;
    }
    return asValue(text);
  });
}

/** Changes whenever a capture ends in the terminal. */
export function historyStamp(dir: string, terminal: string): number {
  return attempt(() => statSync(`${terminalDir(dir, terminal)}/history`, { throwIfNoEntry: false })?.size) ?? 0;
}
