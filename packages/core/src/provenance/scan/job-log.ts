// Tells `outkeep log cmd > file` from a whole job whose output goes to a file, as under nohup or a batch queue.
// In a job, the process that started us has the file as its own output too. Only Linux shows that, in /proc.

import { lstatSync, readFileSync, readlinkSync, type Stats, statSync } from "node:fs";
import { attempt, listFolder } from "../../system";

const MOST_WRAPPERS = 8;
/** Shells keep their own descriptors from here up. */
const FIRST_SAVED = 10;

const read = (pid: number, name: string): string => attempt(() => readFileSync(`/proc/${pid}/${name}`, "utf8")) ?? "";

function holds(pid: number, fd: number | string, file: Stats): boolean {
  const open = attempt(() => statSync(`/proc/${pid}/fd/${fd}`));
  return open?.ino === file.ino && open.dev === file.dev;
}

/** dash, and any shell that calls a function, opens a `>` in its own process, and keeps its real output aside. */
function hasOutputAside(pid: number, file: Stats): boolean {
  if (!/sh\b[^/]*$|busybox$/.test(attempt(() => readlinkSync(`/proc/${pid}/exe`)) ?? "")) return false;
  const isWritable = (fd: string): boolean =>
    ((attempt(() => lstatSync(`/proc/${pid}/fd/${fd}`).mode) ?? 0) & 0o200) > 0;
  return listFolder(`/proc/${pid}/fd`).some(
    (fd) => Number(fd) >= FIRST_SAVED && isWritable(fd) && !holds(pid, fd, file),
  );
}

/** Whether a file that is this process's stdout or stderr was opened for more than this one command. */
export function isJobLog(file: Stats): boolean {
  const ownWords = `\0${process.argv.slice(2).join("\0")}\0`;
  let pid = process.ppid;
  for (let count = 0; count < MOST_WRAPPERS && (holds(pid, 1, file) || holds(pid, 2, file)); count++) {
    // A program such as time or timeout only passes the command on.
    if (!read(pid, "cmdline").endsWith(ownWords)) return !hasOutputAside(pid, file);
    pid = Number(/^PPid:\s*(\d+)/m.exec(read(pid, "status"))?.[1]);
  }
  return false;
}
