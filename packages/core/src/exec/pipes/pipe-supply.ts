import { closeSync, readSync } from "node:fs";
import { resolve } from "node:path";
import { attempt, childProcesses, runtimeFolder, systemProgram } from "../../system";
import { fifoNames, holdFifo, makePrivate, openFifos, type Pipe, removeFifos, storeFifoFolder } from "./pipes";

// Pipes for a program that runs many commands, and whose event loop must not wait for mkfifo(1).

export interface Fifos {
  pipes: Pipe[];
  paths: string[];
}

/** Two pipes serve one command after another, which is the usual case. More would only pin descriptors. */
const MOST_SPARES = 2;
const MOST_NAMES_A_CALL = 200;

/** Descriptors from `holdFifo`, for FIFOs that nothing has open. */
const spares: number[] = [];
let batch: { paths: string[]; made: Promise<void> } | undefined;

/** Pipes that an earlier command has done with, if there are enough. */
export function reusePipes(count: number): Pipe[] | undefined {
  if (spares.length < count) return undefined;
  const held = spares.splice(-count);
  const pipes = attempt(() =>
    openFifos(
      held.map((fd) => `/proc/self/fd/${fd}`),
      assertUnused,
    ),
  );
  for (const fd of held) closeSync(fd);
  return pipes;
}

/** Only a pipe with no bytes and no writer gives the end of file. */
function assertUnused(readEnd: number): void {
  if (readSync(readEnd, Buffer.alloc(1)) !== 0) throw new Error("the pipe is in use");
}

/** Keeps the FIFOs from vanishing when their ends close. Call `release` once, saying whether they may serve again. */
export function holdPipes(pipes: readonly Pipe[]): { held: number[]; release(mayReuse: boolean): void } {
  const held = pipes.flatMap(({ read }) => holdFifo(read) ?? []);
  const release = (mayReuse: boolean): void => {
    for (const fd of held) {
      if (mayReuse && spares.length < MOST_SPARES) spares.push(fd);
      else closeSync(fd);
    }
  };
  return { held, release };
}

function mkfifo(paths: readonly string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    childProcesses()
      .spawn(systemProgram("mkfifo"), paths, { env: {}, stdio: "ignore" })
      .on("error", reject)
      // A FIFO that was not made shows when it is opened.
      .on("exit", () => resolve());
  });
}

/** Calls that are made together share one mkfifo. */
function makeSoon(paths: readonly string[]): Promise<void> {
  if (batch === undefined || batch.paths.length >= MOST_NAMES_A_CALL) {
    const all: string[] = [];
    const made = Promise.resolve().then(() => {
      batch = undefined;
      return mkfifo(all);
    });
    batch = { paths: all, made };
  }
  batch.paths.push(...paths);
  return batch.made;
}

/** New FIFOs, open at both ends. The caller removes their names. */
export async function newPipes(count: number, storeDir: () => string): Promise<Fifos> {
  const makeIn = async (folder: () => string): Promise<Fifos> => {
    const paths = fifoNames(resolve(folder()), count);
    try {
      await makeSoon(paths);
      for (const path of paths) makePrivate(path);
      return { pipes: openFifos(paths), paths };
    } catch (error) {
      removeFifos(paths);
      throw error;
    }
  };
  return makeIn(runtimeFolder).catch(() => makeIn(() => storeFifoFolder(storeDir())));
}
