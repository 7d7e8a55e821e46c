import { attempt, childProcesses } from "../../system";
import { commandFor, runScript, type Script } from "./helper";

// A terminal's size has two numbers in pixels, which image viewers need. Neither Node, the addon nor stty can read
// them, and asking the terminal by an escape sequence would mix its answer with the user's keys.

/** TIOCGWINSZ and TIOCSWINSZ. */
const [GET, SET] = process.platform === "linux" ? [0x5413, 0x5414] : [0x40087468, 0x80087467];

/** Copies the size of descriptor 3 to descriptor 4. */
const COPY_SIZE: Script = {
  perl: `open(F, "<&=3") && open(T, "<&=4") && ioctl(F, ${GET}, $s = "\\0" x 8) && ioctl(T, ${SET}, $s) or exit 1`,
  python3: `from fcntl import ioctl; ioctl(4, ${SET}, ioctl(3, ${GET}, bytes(8)))`,
};

const PATIENCE_MS = 1000;

/** Gives the terminal `to` the whole size of the terminal `from`, in one step. False when that could not be done. */
export async function copyWindowSize(from: number, to: number): Promise<boolean> {
  return (await runScript(COPY_SIZE, [from, to])) !== undefined;
}

export function copyWindowSizeSync(from: number, to: number): boolean {
  const command = commandFor(COPY_SIZE);
  if (command === undefined) return false;
  const stdio = ["ignore" as const, "ignore" as const, "ignore" as const, from, to];
  const options = { stdio, env: {}, timeout: PATIENCE_MS };
  return attempt(() => childProcesses().spawnSync(command.program, command.args, options))?.status === 0;
}
