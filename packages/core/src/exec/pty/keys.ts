import type { Readable } from "node:stream";
import { attempt } from "../../system";
import type { EchoFilter } from "./echo";
import type { ForegroundWatch } from "./foreground";
import type { Job } from "./job";
import type { Pty } from "./pty";
import { showJobName } from "./shown-name";
import { isInForeground, type UserTerminal } from "./user-terminal";

const END_OF_FILE = Buffer.from("\x04");
/** A shell's `fg` sends no signal to a job that is already running. */
const FOREGROUND_POLL_MS = 200;

/** Passes a person's keys and window size to a job, and stops when it stops. Returns the function that ends this. */
export function lendKeyboard(user: UserTerminal, pty: Pty, job: Job, echo: Pick<EchoFilter, "typed">): () => void {
  let poll: NodeJS.Timeout | undefined;
  let watch: ForegroundWatch | undefined;
  job.onStart = (pid) => {
    watch = showJobName(pid);
  };
  const onKeys = (keys: Buffer): Promise<void> | undefined => {
    watch?.stir();
    echo.typed(keys);
    return pty.input.type(keys);
  };
  const take = (): void => {
    if (!isInForeground()) poll = setTimeout(take, FOREGROUND_POLL_MS);
    else {
      const onHangup = (): void => job.kill("SIGHUP");
      attempt(() => user.take(onKeys, (size) => pty.resize(size), onHangup));
    }
  };
  job.onStop = () => {
    clearTimeout(poll);
    // A full-screen program has just put the screen back, and that must be shown first.
    poll = setTimeout(() => {
      user.release();
      // The whole group stops, as with Ctrl-Z. The call returns after `fg` or `bg`.
      process.kill(0, "SIGTSTP");
      poll = setTimeout(() => {
        take();
        job.resume();
      }, 20);
    }, 20);
  };
  take();
  return () => {
    clearTimeout(poll);
    watch?.stop();
  };
}

/** Types a program's input, then ends it. */
export async function feed(pty: Pty, input: string | Uint8Array | Readable): Promise<void> {
  let isMidLine = false;
  for await (const chunk of typeof input === "string" || input instanceof Uint8Array ? [input] : input) {
    if (pty.isClosed) return;
    const keys = Buffer.from(chunk as string | Uint8Array);
    if (keys.length > 0) isMidLine = keys.at(-1) !== 0x0a;
    // A terminal that has hung up takes any amount at once, and an endless input would keep its end from being seen.
    await (pty.input.type(keys) ?? new Promise((resolve) => setImmediate(resolve)));
  }
  // Within a line, the first Ctrl-D only hands over that line.
  if (isMidLine) pty.input.type(END_OF_FILE);
  pty.input.type(END_OF_FILE);
}
