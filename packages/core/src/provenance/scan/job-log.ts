// Tells `outkeep log cmd > file` from a whole job whose output goes to a file, as under nohup or a batch queue.
// In a job, the process that started us has the file as its own output too. Only Linux shows that, in /proc.

import { fstatSync, readFileSync, readlinkSync, type Stats, statSync } from "node:fs";
import { attempt, listFolder } from "../../system";

const MOST_WRAPPERS = 8;
/** Shells keep their own descriptors from here up. */
const FIRST_SAVED = 10;
const [ACCESS_MODE, CLOSE_ON_EXEC] = [0o3, 0o2000000];

const read = (pid: number, name: string): string => attempt(() => readFileSync(`/proc/${pid}/${name}`, "utf8")) ?? "";
const parentOf = (pid: number): number => Number(/^PPid:\s*(\d+)/m.exec(read(pid, "status"))?.[1]);
const programOf = (pid: number): string => attempt(() => readlinkSync(`/proc/${pid}/exe`)) ?? "";

function holds(pid: number, fd: number | string, file: Stats): boolean {
  const open = attempt(() => statSync(`/proc/${pid}/fd/${fd}`));
  return open?.ino === file.ino && open.dev === file.dev;
}

/** The outputs that a shell has put aside. One that it merely inherited, such as a lock, is not closed on exec. */
function outputsAside(pid: number): string[] {
  if (!/sh\b[^/]*$|busybox$/.test(programOf(pid))) return [];
  return listFolder(`/proc/${pid}/fd`).filter((fd) => {
    if (Number(fd) < FIRST_SAVED) return false;
    const flags = Number.parseInt(/^flags:\s*(\d+)/m.exec(read(pid, `fdinfo/${fd}`))?.[1] ?? "0", 8);
    return (flags & ACCESS_MODE) > 0 && (flags & CLOSE_ON_EXEC) > 0;
  });
}

/** dash, and any shell that calls a function, opens a `>` in its own process, and keeps its real output aside. */
function isOpenedForUs(pid: number, file: Stats): boolean {
  const aside = outputsAside(pid).filter((fd) => !holds(pid, fd, file));
  // A batch queue gives a job two logs. A single output aside made way for stdout, if that file is the fresher one.
  const stdout = attempt(() => fstatSync(1));
  const isForStdout = aside.length === 1 && stdout?.isFile() && !holds(pid, 1, file) && stdout.ctimeMs >= file.ctimeMs;
  return aside.length > 0 && !isForStdout;
}

/** Whether a file that is this process's stdout or stderr was opened for more than this one command. */
export function isJobLog(file: Stats): boolean {
  const ownWords = `\0${process.argv.slice(2).join("\0")}\0`;
  let pid = process.ppid;
  for (let count = 0; count < MOST_WRAPPERS && (holds(pid, 1, file) || holds(pid, 2, file)); count++) {
    // A program such as time or timeout only passes the command on.
    if (!read(pid, "cmdline").endsWith(ownWords)) return !isOpenedForUs(pid, file);
    pid = parentOf(pid);
  }
  return false;
}

/** `make -j` gives all jobs but one a pipe that nothing writes to, and keeps it open under another number. */
export function isMakesEmptyPipe(pipe: Stats): boolean {
  let pid = process.ppid;
  for (let count = 0; count < MOST_WRAPPERS && holds(pid, 0, pipe); count++) pid = parentOf(pid);
  return /\/g?make$/.test(programOf(pid)) && listFolder(`/proc/${pid}/fd`).some((fd) => holds(pid, fd, pipe));
}
