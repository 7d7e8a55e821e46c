import { fstatSync, readlinkSync, readSync, statSync, utimesSync } from "node:fs";
import { attempt, builtin, childProcesses, findProgram, processStat } from "../../system";

/** What a command is given to read. With no field set, that is nothing. */
export interface Stdin {
  /** Of input that is part of the key. */
  digest?: string;
  /** Why the run has input that is not. */
  obstacle?: string;
  /** The input is this file, which is empty now and must stay so. */
  emptyFile?: string;
  /** It is this terminal, from which nothing must be read. */
  terminal?: string;
}

/** How long the writer of a pipe has to close it, as in `true | catch`. */
const GRACE_SECONDS = 0.05;
const SET_BACK_MS = 10_000;
const FIONREAD = process.platform === "linux" && !/ppc|mips/.test(process.arch) ? 0x541b : 0x4004667f;
const ENDS_EMPTY = `open(F, "<&=3"); vec($r, 3, 1) = 1; $n = pack("i", 1);
  exit !(select($r, undef, undef, ${GRACE_SECONDS}) > 0 && ioctl(F, ${FIONREAD}, $n) && unpack("i", $n) == 0)`;

/**
 * True when the pipe on stdin has ended with nothing in it. A read would take a byte from the command, or from the
 * loop around it, and Node has neither poll(2) nor ioctl(2). Perl has both.
 */
function isSpentPipe(): Promise<boolean> {
  return new Promise<boolean>((resolve) => {
    const perl = findProgram("perl", `/usr/bin:/bin:${process.env.PATH ?? ""}`);
    if (perl === undefined) return resolve(false);
    childProcesses()
      // As a child's stdin, the pipe would be made blocking for all who share it.
      .spawn(perl, ["-e", ENDS_EMPTY], { env: {}, stdio: ["ignore", "ignore", "ignore", 0] })
      .on("error", () => resolve(false))
      .on("exit", (code) => resolve(code === 0));
  }).catch(() => false);
}

const pathOfStdin = (): string | undefined => attempt(() => readlinkSync("/proc/self/fd/0"));

/** Looks at this process's stdin, and takes nothing from it. */
export async function inspectStdin(): Promise<Stdin> {
  const stat = attempt(() => fstatSync(0));
  if (stat === undefined) return {};
  if (stat.isCharacterDevice()) {
    if (stat.rdev === attempt(() => statSync("/dev/null").rdev)) return {};
    return builtin("node:tty").isatty(0) ? { terminal: pathOfStdin() } : { obstacle: "stdin is a device" };
  }
  if (stat.isFIFO() || stat.isSocket()) return (await isSpentPipe()) ? {} : { obstacle: "stdin is a pipe" };
  // The files of /proc have the size 0. A read at a given position does not move the command's.
  const isEmpty = attempt(() => readSync(0, Buffer.alloc(1), 0, 1, 0)) === 0;
  return isEmpty ? { emptyFile: pathOfStdin() } : { obstacle: "stdin is a file" };
}

/** A stdin that has nothing for a command as it starts, and may get something before its end. */
export interface Idle extends Pick<Stdin, "emptyFile" | "terminal"> {
  since: number;
}

/**
 * Call just before the command starts. Linux notes each read of a terminal in its access time, unless that is from
 * the same eight seconds, so it is set back by more than that. In the background, the reads would be the shell's.
 */
export function watchIdle({ emptyFile, terminal }: Stdin): Idle {
  const since = Date.now();
  const isWatched = attempt(() => {
    if (terminal === undefined || !processStat(process.pid)?.isForeground) return false;
    const { atimeMs, mtime } = statSync(terminal);
    utimesSync(terminal, new Date(Math.min(atimeMs, since - SET_BACK_MS)), mtime);
    return true;
  });
  return { since, emptyFile, terminal: isWatched ? terminal : undefined };
}

/** Says what came, if anything did. */
export function inputSince({ since, emptyFile, terminal }: Idle): string | undefined {
  const path = terminal ?? emptyFile;
  const stat = path === undefined ? undefined : attempt(() => statSync(path));
  if (terminal === undefined) return stat?.size ? "stdin was no longer empty at its end" : undefined;
  // The kernel's time is in whole seconds, and lags a little.
  return stat && stat.atimeMs > since - 2000
    ? "typed input was read while it ran; add </dev/null if that is not for it"
    : undefined;
}
