import { chmodSync, closeSync, constants, openSync, unlinkSync } from "node:fs";
import { attempt, childProcesses, errnoOf, makeFolder, runtimeFolder, systemProgram } from "../../system";

// Node's own child "pipes" are sockets, on which `echo x > /dev/stderr` fails. A FIFO is a real pipe.

export interface Pipe {
  read: number;
  write: number;
}

/** Names for FIFOs in a private folder, which pruning can trace to this process. */
export function fifoNames(folder: string, count: number): string[] {
  const stem = `${folder}/pipe.${process.pid}.${Math.random().toString(36).slice(2)}`;
  return Array.from({ length: count }, (_, index) => `${stem}.${index}`);
}

/** Where FIFOs go when the runtime folder cannot have them. */
export function storeFifoFolder(storeDir: string): string {
  makeFolder(`${storeDir}/tmp`);
  return `${storeDir}/tmp`;
}

export function removeFifos(paths: readonly string[]): void {
  for (const path of paths) attempt(() => unlinkSync(path));
}

export function makeFifos(folder: string, count: number): string[] {
  const paths = fifoNames(folder, count);
  // With no pipes to it, which would take six descriptors.
  const made = childProcesses().spawnSync(systemProgram("mkfifo"), paths, { env: {}, stdio: "ignore" });
  if (made.status === 0) {
    for (const path of paths) makePrivate(path);
    return paths;
  }
  removeFifos(paths);
  throw made.error ?? new Error(`mkfifo failed in ${folder}`);
}

/** Not by `mkfifo -m`, which glibc cannot do without /proc. */
export function makePrivate(path: string): void {
  chmodSync(path, 0o600);
}

export function openReadEnd(path: string): number {
  return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
}

/** Opens both ends of every FIFO, or of none. The read ends are non-blocking, and `check` sees each before it has a writer. */
export function openFifos(paths: readonly string[], check?: (readEnd: number) => void): Pipe[] {
  const opened: number[] = [];
  const noted = (fd: number): number => {
    opened.push(fd);
    return fd;
  };
  try {
    return paths.map((path) => {
      const read = noted(openReadEnd(path));
      check?.(read);
      return { read, write: noted(openSync(path, constants.O_WRONLY)) };
    });
  } catch (error) {
    for (const fd of opened) closeSync(fd);
    throw error;
  }
}

/** What `spawnSync` needs for its event loop and its child. When it fails half way, it keeps those that it got. */
const DESCRIPTORS_TO_SPAWN = 8;

/** Throws unless this many more descriptors can be opened. */
function checkRoom(count: number): void {
  const opened: number[] = [];
  try {
    while (opened.length < count) opened.push(openSync("/dev/null", "r"));
  } catch (cause) {
    if (errnoOf(cause) === "EMFILE") throw new Error("too many open files", { cause });
  } finally {
    for (const fd of opened) closeSync(fd);
  }
}

/** Opens pipes that have no name left. It waits for mkfifo, which a runner can afford. */
export function openPipes(count: number, storeDir: string): Pipe[] {
  checkRoom(DESCRIPTORS_TO_SPAWN);
  const paths = attempt(() => makeFifos(runtimeFolder(), count)) ?? makeFifos(storeFifoFolder(storeDir), count);
  try {
    return openFifos(paths);
  } finally {
    removeFifos(paths);
  }
}

const O_PATH = 0o10000000;

/** A descriptor that is neither end of a FIFO, through which Linux can open it again when it has no name. */
export function holdFifo(fd: number): number | undefined {
  return process.platform === "linux" ? attempt(() => openSync(`/proc/self/fd/${fd}`, O_PATH)) : undefined;
}

/**
 * On Linux, opening /dev/stdout or /dev/stdin reopens a FIFO, and waits for ever if its other end is closed. A plain
 * pipe gives SIGPIPE or the end of file. Opening that other end for an instant, again and again, lets the program on.
 */
function releaseLateOpens(fd: number, end: number, until: Promise<unknown>): void {
  const handle = holdFifo(fd);
  if (handle === undefined) return;
  const openBriefly = (): void => closeSync(openSync(`/proc/self/fd/${handle}`, end | constants.O_NONBLOCK));
  const timer = setInterval(() => attempt(openBriefly), 50);
  const stop = (): void => {
    clearInterval(timer);
    closeSync(handle);
  };
  until.then(stop, stop);
}

/** Call before closing a FIFO's read end early. */
export function releaseLateWriters(fd: number, until: Promise<unknown>): void {
  releaseLateOpens(fd, constants.O_RDONLY, until);
}

/** Call before closing a FIFO's write end. */
export function releaseLateReaders(fd: number, until: Promise<unknown>): void {
  releaseLateOpens(fd, constants.O_WRONLY, until);
}
