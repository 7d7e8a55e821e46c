import { syncWithProxy } from "@outkeep/core/always-on";
import {
  Capture,
  checkFormat,
  currentTerminal,
  defaultStoreDir,
  findCapture,
  findExcerpt,
  findRunning,
  parseRef,
  publishInbox,
} from "@outkeep/core/store";
import { warn } from "../program";

let readyDir: string | undefined;

/** The user's store, once it holds all that always-on mode and the shells have saved so far. One of a newer format is refused. */
export function storeDir(): string {
  if (readyDir !== undefined) return readyDir;
  const dir = defaultStoreDir();
  syncWithProxy();
  checkFormat(dir);
  publishInbox(dir);
  readyDir = dir;
  return dir;
}

/** The capture that a REF on the command line means. With `preferRunning`, one that is still being saved comes first. */
export function captureFor(text: string | undefined, preferRunning = false): Capture {
  const ref = parseRef(text);
  const dir = storeDir();
  const terminal = currentTerminal();
  const running = preferRunning ? findRunning(dir, terminal, text === undefined ? undefined : ref) : undefined;
  if (running !== undefined) return new Capture(dir, running);
  const excerpt = ref.kind === "id" ? findExcerpt(dir, ref.id) : undefined;
  if (excerpt !== undefined) return excerpt;
  const { record, fromOtherTerminal } = findCapture(dir, terminal, ref);
  if (fromOtherTerminal) {
    const command = record.command === null ? "" : `: ${record.command.slice(0, 80)}`;
    warn(`this terminal has no captures; using ${record.id} from another terminal${command}`);
  }
  return new Capture(dir, record);
}
