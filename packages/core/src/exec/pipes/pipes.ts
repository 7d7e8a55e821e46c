import { chmodSync, closeSync, constants, openSync, unlinkSync } from "node:fs";
import { attempt, childProcesses, makeFolder, runtimeFolder, systemProgram } from "../../system";

// Node's own child "pipes" are sockets, on which `echo x > /dev/stderr` fails. A FIFO is a real pipe.

export interface Pipe {
  read: number;
  write: number;
}

/** Makes FIFOs in a private folder, with names that pruning can trace to this process. */
export function makeFifos(folder: string, count: number): string[] {
  const stem = `${folder}/pipe.${process.pid}.${Math.random().toString(36).slice(2)}`;
  const paths = Array.from({ length: count }, (_, index) => `${stem}.${index}`);
  const made = childProcesses().spawnSync(systemProgram("mkfifo"), paths, { env: {} });
  if (made.status === 0) {
    // Not by `mkfifo -m`, which glibc cannot do without /proc.
    for (const path of paths) chmodSync(path, 0o600);
    return paths;
  }
  for (const path of paths) attempt(() => unlinkSync(path));
  throw made.error ?? new Error(made.stderr.toString());
}

export function openReadEnd(path: string): number {
  return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
}

/** Opens pipes that have no name left. The read ends are non-blocking. */
export function openPipes(count: number, storeDir: string): Pipe[] {
  const inStore = (): string[] => {
    makeFolder(`${storeDir}/tmp`);
    return makeFifos(`${storeDir}/tmp`, count);
  };
  const paths = attempt(() => makeFifos(runtimeFolder(), count)) ?? inStore();
  try {
    return paths.map((path) => ({ read: openReadEnd(path), write: openSync(path, constants.O_WRONLY) }));
  } finally {
    for (const path of paths) unlinkSync(path);
  }
}

const O_PATH = 0o10000000;

/**
 * Call before closing a FIFO's read end early. On Linux, `> /dev/stdout` reopens the FIFO and would wait for a
 * reader for ever, where a plain pipe gives SIGPIPE. Opening it for an instant lets such a writer on.
 */
export function releaseLateWriters(fd: number, until: Promise<unknown>): void {
  const handle = process.platform === "linux" ? attempt(() => openSync(`/proc/self/fd/${fd}`, O_PATH)) : undefined;
  if (handle === undefined) return;
  const timer = setInterval(() => attempt(() => closeSync(openReadEnd(`/proc/self/fd/${handle}`))), 50);
  const stop = (): void => {
    clearInterval(timer);
    closeSync(handle);
  };
  until.then(stop, stop);
}
