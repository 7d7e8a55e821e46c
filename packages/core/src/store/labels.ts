import { closeSync, existsSync, fstatSync, readlinkSync, readSync, unlinkSync } from "node:fs";
import { attempt, listFolder, OutkeepError, openPrivate, quoted, writeAll } from "../system";
import { isId } from "./id";
import { captureDir, publishLink, terminalDir } from "./layout";

// Names and slots are symbolic links to a capture's stdout, which is what makes $T1 a file.

const SLOT_COUNT = 9;

/** Returns the name without its optional "@". */
export function checkName(text: string): string {
  const name = text.replace(/^@/, "").normalize();
  const shown = quoted(text);
  if (/^\d+$/.test(name)) throw new OutkeepError("BAD_INPUT", `${shown} is not a name: a number means a slot of t`);
  if (/^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.:+-]*$/u.test(name) && Buffer.byteLength(name) <= 200) return name;
  throw new OutkeepError("BAD_INPUT", `${shown} is not a name: use up to 200 letters, digits and _ . : + -`);
}

export function checkSlot(value: string | number): number {
  const slot = Number(value);
  if (Number.isInteger(slot) && slot >= 1 && slot <= SLOT_COUNT) return slot;
  throw new OutkeepError("BAD_INPUT", `there is no slot ${String(value).slice(0, 80)}: slots are 1 to ${SLOT_COUNT}`);
}

export function namePath(dir: string, name: string): string {
  return `${dir}/names/${name}`;
}

export function slotPath(dir: string, terminal: string, slot: number | "last"): string {
  return `${terminalDir(dir, terminal)}/slots/${slot}`;
}

export function linkedId(path: string): string | undefined {
  return attempt(() => readlinkSync(path))
    ?.split("/")
    .findLast(isId);
}

export function setLink(dir: string, path: string, id: string, isWanted?: () => boolean): void {
  publishLink(dir, path, `${captureDir(dir, id)}/stdout`, isWanted);
}

function linksIn(folder: string): Map<string, string> {
  const links = new Map<string, string>();
  for (const name of listFolder(folder)) {
    const id = linkedId(`${folder}/${name}`);
    if (id !== undefined) links.set(name, id);
  }
  return links;
}

/** Each name, with the id it stands for. */
export function readNames(dir: string): Map<string, string> {
  return linksIn(`${dir}/names`);
}

/** Each slot of a terminal ("1" to "9", and "last"), with the id it holds. */
export function readSlots(dir: string, terminal: string): Map<string, string> {
  return linksIn(`${terminalDir(dir, terminal)}/slots`);
}

/** Removes a link if it still leads to the given capture. */
export function dropLink(path: string, id: string): void {
  if (linkedId(path) === id) attempt(() => unlinkSync(path));
}

/** Removes the names of captures that have gone. A record tells only one of its capture's names. */
export function sweepNames(dir: string): void {
  for (const [name, id] of readNames(dir)) {
    if (!existsSync(captureDir(dir, id))) dropLink(namePath(dir, name), id);
  }
}

/**
 * Takes a slot, and moves the rotation past it. The rotation is the length of a file: each taker appends a tag
 * and looks where it landed, so that two at once get two slots without a lock.
 */
export function takeSlot(dir: string, terminal: string, wanted: number | "next"): number {
  const fd = openPrivate(`${terminalDir(dir, terminal)}/slots/turns`, "a+");
  try {
    const tag = `${process.pid.toString(36).padStart(7, "0")}\n`;
    if (wanted !== "next") {
      // Two processes that publish one entry of the inbox may both skip ahead, and so overshoot.
      for (let tries = 0; tries < 5; tries++) {
        const turns = Math.floor(fstatSync(fd).size / tag.length);
        const skipped = (wanted - (turns % SLOT_COUNT) + SLOT_COUNT) % SLOT_COUNT;
        if (skipped === 0) break;
        writeAll(fd, tag.repeat(skipped));
      }
      return wanted;
    }
    writeAll(fd, tag);
    const recent = Buffer.alloc(4096);
    const start = Math.max(fstatSync(fd).size - recent.length / 2, 0);
    readSync(fd, recent, 0, recent.length, start);
    return (Math.floor((start + Math.max(recent.lastIndexOf(tag), 0)) / tag.length) % SLOT_COUNT) + 1;
  } finally {
    closeSync(fd);
  }
}
