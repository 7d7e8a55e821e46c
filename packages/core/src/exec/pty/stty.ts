import { closeSync, constants, openSync } from "node:fs";
import { childProcesses, OutkeepError, reasonOf, systemProgram, withFile } from "../../system";
import { askHelper } from "./helper";

/** stty gets a descriptor of its own, because libuv makes a child's stdin blocking for everyone who shares it. */
const FLAGS = constants.O_RDWR | constants.O_NOCTTY;

const failed = (cause: unknown): OutkeepError => new OutkeepError("UNAVAILABLE", `stty failed: ${reasonOf(cause)}`);

/** Runs stty on a terminal. Node can neither copy settings nor turn output processing off. */
export async function stty(terminal: string, ...args: string[]): Promise<string> {
  const fd = openSync(terminal, FLAGS);
  const answer = askHelper(systemProgram("stty"), args, fd);
  closeSync(fd);
  return answer.catch((cause: unknown) => Promise.reject(failed(cause)));
}

/** For a process of our own, and for the moment of exit. A program that uses our library must not wait on a child. */
export function sttySync(terminal: string, ...args: string[]): string {
  const result = withFile(terminal, FLAGS, (fd) =>
    childProcesses().spawnSync(systemProgram("stty"), args, { stdio: [fd, "pipe", "pipe"], env: {}, encoding: "utf8" }),
  );
  if (result.status === 0) return result.stdout.trim();
  throw failed(result.error ?? new Error(result.stderr));
}
