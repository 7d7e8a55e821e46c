import { constants } from "node:fs";
import { childProcesses, OutkeepError, reasonOf, systemProgram, withFile } from "../../system";

/** Runs stty on a terminal. Node can neither copy settings nor turn output processing off. */
export function stty(terminal: string, ...args: string[]): string {
  // A descriptor of its own, because libuv makes a child's stdin blocking for everyone who shares it.
  const result = withFile(terminal, constants.O_RDWR | constants.O_NOCTTY, (fd) =>
    childProcesses().spawnSync(systemProgram("stty"), args, { stdio: [fd, "pipe", "pipe"], env: {}, encoding: "utf8" }),
  );
  if (result.status === 0) return result.stdout.trim();
  throw new OutkeepError("UNAVAILABLE", `stty failed: ${reasonOf(result.error ?? new Error(result.stderr))}`);
}
