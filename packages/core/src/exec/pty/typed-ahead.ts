import { constants, readSync } from "node:fs";
import { attempt, withFile } from "../../system";
import { runScript, type Script } from "./helper";
import { stty } from "./stty";

// Keys that a command never reads are meant for the shell after it. They wait in the command's terminal, which is
// about to close, so they are moved back to the user's.

/** What a terminal's input queue holds. */
const CAPACITY = 4095;
/** TIOCSTI, which puts one byte in a terminal's input. Linux 6.2 and later may be set to refuse it. */
const PUSH = process.platform === "linux" ? 0x5412 : 0x80017472;
const FLAGS = constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK;

/**
 * Moves the input of descriptor 3 to descriptor 4. What was typed at 4 meanwhile is taken out, and put back behind
 * it. Prints "refused" when the system does not allow that.
 */
const MOVE_INPUT: Script = {
  perl: `open(F, "<&=3") && open(T, "+<&=4") or exit 1;
    sysread(F, $keys, ${CAPACITY}) or exit; sysread(T, $later, ${CAPACITY});
    ioctl(T, ${PUSH}, $key = $_) or print("refused"), exit for split //, $keys . $later`,
  python3: `import fcntl, io
read = lambda fd: io.FileIO(fd, closefd=False).read(${CAPACITY}) or b""
keys = read(3)
if keys:
  try: [fcntl.ioctl(4, ${PUSH}, bytes([key])) for key in keys + read(4)]
  except OSError: print("refused")`,
};

/** Call while the user's terminal is raw, so that it shows nothing twice. False when keys were lost. */
export async function returnUnreadKeys(from: string, to: string): Promise<boolean> {
  // A line that has no Enter yet cannot be read in the usual mode.
  await stty(from, "-icanon", "min", "1").catch(() => {});
  const moved = await attempt(() =>
    withFile(from, FLAGS, (source) => withFile(to, FLAGS, (target) => runScript(MOVE_INPUT, [source, target]))),
  );
  const isLeft = attempt(() => withFile(from, FLAGS, (fd) => readSync(fd, Buffer.alloc(1)))) === 1;
  return moved !== "refused" && !isLeft;
}
