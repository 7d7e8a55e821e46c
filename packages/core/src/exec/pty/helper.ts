import type { StdioOptions } from "node:child_process";
import { childProcesses, findProgram } from "../../system";

/** Not the user's PATH, where a version manager's stand-in can take a good part of a second. */
const SYSTEM_PATH = "/usr/bin:/bin:/usr/local/bin:/run/current-system/sw/bin";

/**
 * Runs a small program without blocking the event loop, and gives its stdout. Rejects when it fails.
 * `extra` become its descriptors 3 and up.
 */
export function askHelper(
  program: string,
  args: readonly string[],
  stdin: number | "ignore" = "ignore",
  extra: readonly number[] = [],
): Promise<string> {
  return new Promise((resolve, reject) => {
    const stdio: StdioOptions = [stdin, "pipe", "pipe", ...extra];
    const child = childProcesses().spawn(program, args, { stdio, env: {} }).on("error", reject);
    const said = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name]?.on("data", (chunk: Buffer) => {
        said[name] += chunk;
      });
    }
    child.on("close", (code, signal) => {
      if (code === 0) resolve(said.stdout.trim());
      else reject(new Error(said.stderr.trim() || `${program} ended with ${code ?? signal}`));
    });
  });
}

/** One short program in two languages. Node cannot make an ioctl call, and nearly every system has one of these. */
export interface Script {
  perl: string;
  python3: string;
}

/** Undefined on a system with neither language. */
export function commandFor(script: Script): { program: string; args: string[] } | undefined {
  const perl = findProgram("perl", SYSTEM_PATH);
  if (perl !== undefined) return { program: perl, args: ["-e", script.perl] };
  const python = findProgram("python3", SYSTEM_PATH);
  return python === undefined ? undefined : { program: python, args: ["-ISc", script.python3] };
}

/**
 * The script's stdout, or undefined when it could not run or failed. The descriptors become its 3 and up, because
 * libuv makes a child's first three blocking for everyone who shares them.
 */
export async function runScript(script: Script, descriptors: readonly number[]): Promise<string | undefined> {
  const command = commandFor(script);
  return command && askHelper(command.program, command.args, "ignore", descriptors).catch(() => undefined);
}
