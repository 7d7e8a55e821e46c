import { fstatSync, readlinkSync, readSync, statSync } from "node:fs";
import { attempt, builtin, childProcesses, findProgram } from "../../system";

/** What a command is given to read. With no field set, that is nothing. */
export interface Stdin {
  /** Of input that is part of the key. */
  digest?: string;
  /** Why the run has input that is not. */
  obstacle?: string;
  /** The input is this file, which is empty now and must stay so. */
  emptyFile?: string;
}

/** How long the writer of a pipe has to close it, as in `true | catch`. */
const GRACE_SECONDS = 0.05;
const FIONREAD = process.platform === "linux" && !/ppc|mips/.test(process.arch) ? 0x541b : 0x4004667f;
const ENDS_EMPTY = `open(F, "<&=3"); vec($r, 3, 1) = 1; $n = pack("i", 1);
  exit !(select($r, undef, undef, ${GRACE_SECONDS}) > 0 && ioctl(F, ${FIONREAD}, $n) && unpack("i", $n) == 0)`;

/**
 * True when the pipe on stdin has ended with nothing in it. A read would take a byte from the command, or from the
 * loop around it, and Node has neither poll(2) nor ioctl(2). Perl has both.
 */
function isSpentPipe(): boolean {
  const perl = findProgram("perl", `/usr/bin:/bin:${process.env.PATH ?? ""}`);
  if (perl === undefined) return false;
  // As a child's stdin, the pipe would be made blocking for all who share it.
  const asked = childProcesses().spawnSync(perl, ["-e", ENDS_EMPTY], {
    env: {},
    stdio: ["ignore", "ignore", "ignore", 0],
  });
  return asked.status === 0;
}

/** Looks at this process's stdin, and takes nothing from it. A terminal counts as no input. */
export function inspectStdin(): Stdin {
  const stat = attempt(() => fstatSync(0));
  if (stat === undefined) return {};
  if (stat.isCharacterDevice()) {
    const isIdle = stat.rdev === attempt(() => statSync("/dev/null").rdev) || builtin("node:tty").isatty(0);
    return isIdle ? {} : { obstacle: "stdin is a device" };
  }
  if (stat.isFIFO() || stat.isSocket()) return attempt(isSpentPipe) ? {} : { obstacle: "stdin is a pipe" };
  // The files of /proc have the size 0. A read at a given position does not move the command's.
  const isEmpty = attempt(() => readSync(0, Buffer.alloc(1), 0, 1, 0)) === 0;
  return isEmpty ? { emptyFile: attempt(() => readlinkSync("/proc/self/fd/0")) } : { obstacle: "stdin is a file" };
}
