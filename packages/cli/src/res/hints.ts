import { proxyFolder } from "@outkeep/core/always-on";
import { formatSize } from "@outkeep/core/config";
import {
  type Capture,
  type CaptureRecord,
  currentTerminal,
  findCapture,
  lastReuse,
  type ReadOptions,
} from "@outkeep/core/store";
import { attempt } from "@outkeep/core/system";
import { warn } from "../program";
import { storeDir } from "./find";

const LONGEST_COMMAND = 48;

function nameOf({ command, id }: CaptureRecord): string {
  if (command === null) return `capture ${id}`;
  const line = command.replace(/\s+/g, " ");
  return `\`${line.length > LONGEST_COMMAND ? `${line.slice(0, LONGEST_COMMAND - 1)}…` : line}\``;
}

/** What `res 1` would give. */
function recordBefore(): CaptureRecord | undefined {
  const found = attempt(() => findCapture(storeDir(), currentTerminal(), { kind: "back", steps: 1 }));
  return found?.fromOtherTerminal ? undefined : found?.record;
}

/** For a person: why nothing came out, or that there is more. `isLast` is true when it was asked for as the newest. */
export function hintAt({ record }: Capture, { output }: ReadOptions, isLast: boolean): void {
  const { sizes, state, exitCode, redirected, caveat } = record;
  if (output === "stdout" && sizes.stderr > 0) {
    warn(`${formatSize(sizes.stderr)} of stderr left out; res --all has both`);
  } else if (sizes.stdout + sizes.stderr === 0 && state !== "running" && !redirected && !caveat) {
    const before = isLast ? recordBefore() : undefined;
    const status = exitCode === null ? "" : ` (status ${exitCode})`;
    const holds = before?.sizes.stdout === 0 && before.sizes.stderr === 0 ? "the empty output" : "the output";
    warn(`${nameOf(record)} printed nothing${status}${before ? `; res 1 has ${holds} of ${nameOf(before)}` : ""}`);
  }
}

/** In always-on mode, a job in the background can end after the last command. Says so, and returns whether it did. */
export function warnIfOvertaken({ record }: Capture): boolean {
  const before = proxyFolder() === undefined || record.tty ? undefined : recordBefore();
  if (before?.tty === undefined || before.start <= record.start || lastReuse(storeDir(), currentTerminal()))
    return false;
  warn(`this is ${nameOf(record)}, which ended in the background; res 1 has your last command, ${nameOf(before)}`);
  return true;
}
