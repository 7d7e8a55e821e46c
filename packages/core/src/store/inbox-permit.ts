import { existsSync, linkSync, readFileSync, renameSync, rmSync, unlinkSync } from "node:fs";
import { type Config, loadConfig } from "../config";
import { attempt, makeFolder, runtimeFolder, writePrivate } from "../system";
import { publish } from "./layout";

// A shell cannot read a config or judge a file system. So it uses the inbox only as far as Node has said that it may.

/** The most that a shell puts in one entry, and the most entries that wait. inbox.sh and inbox-checks.sh keep to them. */
const ENTRY_BYTES = 2 * 1024 * 1024;
const MOST_ENTRIES = 64;
/** A shell compares the config with its copy at each capture, perhaps a byte at a time. */
const LONGEST_CONFIG = 8192;
const DAY = 86_400_000;

/** True when a small pipe is saved under this config as under none, and a full inbox is small beside the limits. */
function isHarmless({ settings, problems }: Config): boolean {
  const { record, quiet, notify, maxSize, maxAge, maxCaptures, maxStoreSize } = settings;
  const hasRoom = maxCaptures >= 10 * MOST_ENTRIES && maxStoreSize >= 4 * MOST_ENTRIES * ENTRY_BYTES && maxAge >= DAY;
  return problems.length === 0 && record && !quiet && notify.length === 0 && maxSize >= ENTRY_BYTES && hasRoom;
}

/** The copy stays out of the store, which may be synced or shared, since a config can hold a webhook's secret. */
function keepCopy(file: string): void {
  const text = readFileSync(file);
  const path = `${runtimeFolder()}/harmless-config`;
  const copy = Buffer.concat([Buffer.from(`${file}\n`), text]);
  if (text.length > LONGEST_CONFIG || attempt(() => readFileSync(path).equals(copy))) return;
  // Judged again between two reads, so that the verdict is on these very bytes.
  if (!isHarmless(loadConfig()) || !readFileSync(file).equals(text)) return;
  const scratch = `${runtimeFolder()}/config.${process.pid}`;
  try {
    writePrivate(scratch, copy);
    renameSync(scratch, path);
  } finally {
    rmSync(scratch, { force: true });
  }
}

/** Lets shells save their next small pipes themselves. Call it after a pipe has been saved under `config`. */
export function openInbox(dir: string, config: Config): void {
  const [file, ...others] = config.files;
  if (!isHarmless(config) || others.length > 0 || file?.endsWith("/.outkeeprc")) return;
  attempt(() => {
    if (file !== undefined) keepCopy(file);
    if (existsSync(`${dir}/inbox/open`)) return;
    makeFolder(`${dir}/inbox/lines`);
    // Publishing needs hard links, so the permit is one.
    publish(dir, `${dir}/inbox/open`, (scratch) => linkSync(`${dir}/pruned`, scratch));
  });
}

export function closeInbox(dir: string): void {
  attempt(() => unlinkSync(`${dir}/inbox/open`));
}
