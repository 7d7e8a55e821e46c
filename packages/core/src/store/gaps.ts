import { existsSync, lstatSync, readlinkSync, symlinkSync, unlinkSync } from "node:fs";
import { attempt, inFolder, isPrivateFolder, listFolder, runtimeFolder, runtimePath, userId } from "../system";
import { namePath } from "./labels";
import { isOwnStore, storeOwner, terminalDir } from "./layout";

// A gap says that the latest output for a terminal, slot or name was not saved, so that an older capture is not
// taken for it. It is the text of a link, in the store and in the runtime folder: either may be what failed.

export interface Gap {
  /** Absent inside the store itself. */
  store?: string;
  time: number;
  /** Completes "the last output …". */
  what: string;
}

export interface Labels {
  terminal: string;
  name?: string;
  slot?: number | "next";
}

const DAY = 86_400_000;

export function gapKey(terminal: string, label?: string | number): string {
  return typeof label === "string" ? `gap.@${label}` : `gap.${terminal}${label === undefined ? "" : `@${label}`}`;
}

function keysOf({ terminal, name, slot }: Labels): string[] {
  const labels = [name, slot === "next" ? undefined : slot].filter((label) => label !== undefined);
  return [gapKey(terminal), ...labels.map((label) => gapKey(terminal, label))];
}

/** Under sudo, the gap is left where the store's owner will look. */
function gapOwner(dir: string): number {
  return userId() === 0 ? storeOwner(dir) : userId();
}

function readLink(path: string): Gap | undefined {
  return attempt(() => {
    const gap: Gap | undefined = lstatSync(path, { throwIfNoEntry: false }) && JSON.parse(readlinkSync(path));
    return typeof gap?.time === "number" && typeof gap.what === "string" ? gap : undefined;
  });
}

/** The gaps under a key, with their paths. The one in the runtime folder is first: it always has the reason. */
function gapsAt(dir: string, key: string): { path: string; gap: Gap }[] {
  const owner = gapOwner(dir);
  return [runtimePath(owner), `${dir}/gaps`].flatMap((folder, isInStore) => {
    const gap = readLink(`${folder}/${key}`);
    return gap && (isInStore || (gap.store === dir && isPrivateFolder(folder, owner)))
      ? { path: `${folder}/${key}`, gap }
      : [];
  });
}

export function readGap(dir: string, key: string): Gap | undefined {
  return gapsAt(dir, key).sort((a, b) => b.gap.time - a.gap.time)[0]?.gap;
}

/** Each terminal whose last output was not saved, with the time of that. */
export function terminalGaps(dir: string): Map<string, number> {
  const keys = [runtimePath(gapOwner(dir)), `${dir}/gaps`].flatMap((folder) => attempt(() => listFolder(folder)) ?? []);
  const times = new Map<string, number>();
  for (const key of keys.filter((each) => /^gap\.[^@]+$/.test(each))) {
    const gap = readGap(dir, key);
    if (gap) times.set(key.slice("gap.".length), gap.time);
  }
  return times;
}

function writeLinks(folder: string, labels: Labels, gap: Gap): true {
  for (const key of keysOf(labels)) {
    const path = `${folder}/${key}`;
    attempt(() => unlinkSync(path));
    inFolder(path, () => symlinkSync(JSON.stringify(gap), path));
  }
  return true;
}

export function markGap(dir: string, labels: Labels, what: string): void {
  const [self, owner] = [userId(), gapOwner(dir)];
  const gap: Gap = { time: Date.now(), what: what.slice(0, 200) };
  // A link of under 60 bytes needs no disk block.
  const forms = isOwnStore(dir) ? [gap, { ...gap, what: "was not saved" }] : [];
  forms.some((form) => attempt(() => writeLinks(`${dir}/gaps`, labels, form)));
  attempt(() => {
    if (owner !== self) process.seteuid?.(owner);
    try {
      writeLinks(runtimeFolder(), labels, { store: dir, ...gap });
    } finally {
      if (owner !== self) process.seteuid?.(self);
    }
  });
}

/** Removes the gaps for these labels that are no later than `time`. */
export function clearGap(dir: string, labels: Labels, time: number = Date.now()): void {
  for (const { path, gap } of keysOf(labels).flatMap((key) => gapsAt(dir, key))) {
    if (gap.time <= time) attempt(() => unlinkSync(path));
  }
}

export function clearNameGap(dir: string, name: string): void {
  for (const { path } of gapsAt(dir, gapKey("", name))) attempt(() => unlinkSync(path));
}

/** Removes the store's old gaps whose terminal or name has gone. */
export function sweepGaps(dir: string): void {
  for (const key of listFolder(`${dir}/gaps`)) {
    const [terminal = "", label = ""] = key.slice("gap.".length).split("@");
    const isNeeded = existsSync(terminal === "" ? namePath(dir, label) : terminalDir(dir, terminal));
    const path = `${dir}/gaps/${key}`;
    if (!isNeeded && Date.now() - (readLink(path)?.time ?? 0) > DAY) attempt(() => unlinkSync(path));
  }
}
