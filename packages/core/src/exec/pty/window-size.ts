import { attempt, childProcesses, findProgram } from "../../system";

// A terminal's size has two numbers in pixels, which image viewers need. Neither Node, the addon nor stty can read
// them, and asking the terminal by an escape sequence would mix its answer with the user's keys. Perl and Python
// can make the two ioctl calls, and nearly every system has one of them.

/** TIOCGWINSZ and TIOCSWINSZ. */
const [GET, SET] = process.platform === "linux" ? [0x5413, 0x5414] : [0x40087468, 0x80087467];

/** Each copies the size of descriptor 3 to descriptor 4. */
const COPIERS = {
  perl: [
    "-e",
    `open(F, "<&=3") && open(T, "<&=4") && ioctl(F, ${GET}, $s = "\\0" x 8) && ioctl(T, ${SET}, $s) or exit 1`,
  ],
  python3: ["-ISc", `from fcntl import ioctl; ioctl(4, ${SET}, ioctl(3, ${GET}, bytes(8)))`],
};

/** Not the user's PATH, where a version manager's stand-in can take a good part of a second. */
const SYSTEM_PATH = "/usr/bin:/bin:/usr/local/bin:/run/current-system/sw/bin";
const PATIENCE_MS = 1000;

/** Gives the terminal `to` the whole size of the terminal `from`, in one step. False when that could not be done. */
export function copyWindowSize(from: number, to: number): boolean {
  for (const [name, args] of Object.entries(COPIERS)) {
    const program = findProgram(name, SYSTEM_PATH);
    if (program === undefined) continue;
    // Above 2, because libuv makes a child's first three descriptors blocking for everyone who shares them.
    const stdio = ["ignore" as const, "ignore" as const, "ignore" as const, from, to];
    return (
      attempt(() => childProcesses().spawnSync(program, args, { stdio, env: {}, timeout: PATIENCE_MS }))?.status === 0
    );
  }
  return false;
}
