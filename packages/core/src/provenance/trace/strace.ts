import { readSync, rmSync } from "node:fs";
import { scratchPath } from "../../store";
import {
  attempt,
  childProcesses,
  findProgram,
  OutkeepError,
  RAW_BYTE,
  systemProgram,
  withFile,
  writePrivate,
} from "../../system";
import { realPath } from "../files";
import { type Access, Accesses } from "./accesses";
import { parseCall } from "./parse";

// A "?" lets strace pass over a call that this processor lacks.
const CALLS = [
  "open openat openat2 creat execve execveat truncate truncate64 rename renameat renameat2 unlink unlinkat link linkat",
  "mkdir mkdirat mknod mknodat symlink symlinkat chdir fchdir clone clone3 fork vfork",
].join(" ");
// With -DD the tracer steps aside, into a process group of its own: the command stays our child, so that its status
// and signals are as without strace. With --seccomp-bpf the command stops only at the calls that are asked for.
const OPTIONS = ["-DD", "-f", "-qq", "-y", "-z", "--seccomp-bpf", "-e", "signal=none"];
const LONGEST_LINE = 1024 * 1024;

function straceArguments(file: string): string[] {
  return [...OPTIONS, "-e", `trace=?${CALLS.replaceAll(" ", ",?")}`, "-o", file];
}

/** Why this strace cannot trace here, if it cannot. */
function faultOf(strace: string | undefined, env: NodeJS.ProcessEnv): string | undefined {
  if (strace === undefined) return process.platform === "linux" ? "is not installed" : "only Linux has";
  const args = [...straceArguments("/dev/null"), "--", systemProgram("true")];
  const { status, stderr } = childProcesses().spawnSync(strace, args, { encoding: "utf8", env, timeout: 10_000 });
  const complaint = stderr?.trim().split("\n", 1)[0];
  // The tracer is not our child, so a refused ptrace may show only in what it prints.
  const hasFailed = status !== 0 || /ptrace/i.test(complaint ?? "");
  return hasFailed ? `does not work here: ${complaint || "it failed"}` : undefined;
}

/** Asked for by name, tracing is the point of the run. As a default, it must not stop a command on a host without it. */
export function straceFor(
  isAskedFor: boolean,
  env: NodeJS.ProcessEnv,
  warn: (message: string) => void,
): string | undefined {
  const strace = findProgram("strace", env.PATH);
  const fault = faultOf(strace, env);
  if (fault === undefined) return strace;
  if (isAskedFor) throw new OutkeepError("UNAVAILABLE", `tracing needs strace, which ${fault}; nothing was run`);
  warn(`tracing needs strace, which ${fault}; running without it`);
  return undefined;
}

/** Gives each line of a file, with one character a byte. An endless one is dropped. */
function eachLine(file: string, take: (line: string) => void): void {
  withFile(file, "r", (fd) => {
    const block = Buffer.allocUnsafe(256 * 1024);
    let partial = "";
    for (let count = readSync(fd, block); count > 0; count = readSync(fd, block)) {
      const lines = (partial + block.toString("latin1", 0, count)).split("\n");
      partial = lines.pop() ?? "";
      if (partial.length > LONGEST_LINE) partial = "?";
      for (const line of lines) take(line);
    }
  });
}

/** One traced run. */
export class Trace {
  /** The words to put before the command. */
  readonly wrapper: readonly string[];
  readonly #file: string;

  private constructor(strace: string, storeDir: string, rest: readonly string[]) {
    this.#file = scratchPath(storeDir);
    writePrivate(this.#file, "", "wx");
    this.wrapper = [strace, ...straceArguments(this.#file), ...rest];
  }

  /** A program that cannot start is not traced, so that it fails with a shell's status. */
  static of(
    strace: string,
    storeDir: string,
    program: string,
    { cwd, env }: { cwd: string; env: NodeJS.ProcessEnv },
  ): Trace | undefined {
    const file = findProgram(program.includes("/") ? realPath(program, cwd) : program, env.PATH);
    if (file === undefined && !RAW_BYTE.test(program + cwd)) return undefined;
    const magic = Buffer.alloc(4);
    attempt(() => withFile(file ?? "", "r", (fd) => readSync(fd, magic)));
    // strace cannot start a script that lacks "#!", and ends with 1 for a missing interpreter. env(1) does as a shell does.
    const needsEnv = magic.toString("latin1") !== "\x7fELF" && !program.includes("=");
    // The launch puts the path of the program that it starts in `_`, and that would be strace's.
    const own = file && env._ === process.argv[1] ? ["-E", `_=${program.includes("/") ? program : file}`] : [];
    return new Trace(strace, storeDir, [...own, "--", ...(needsEnv ? [systemProgram("env"), "--"] : [])]);
  }

  /** strace prints each call before the process goes on, so the file is whole once the command has ended. */
  read(cwd: string): Map<string, Access> {
    const accesses = new Accesses(cwd);
    eachLine(this.#file, (line) => {
      const call = parseCall(line);
      if (call) accesses.add(call);
    });
    return accesses.end();
  }

  remove(): void {
    rmSync(this.#file, { force: true });
  }
}
