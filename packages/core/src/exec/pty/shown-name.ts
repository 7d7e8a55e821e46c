import type { StdioOptions } from "node:child_process";
import { constants, writeFileSync } from "node:fs";
import type { Socket } from "node:net";
import { attempt, childProcesses, uptimeMs, withFile } from "../../system";
import { type Foreground, ForegroundWatch } from "./foreground";

// A command on a pty of ours is not on the user's terminal, where tmux and `ps -t` look for it. So its name is shown
// there. Only Linux lets a process change what those two read.

/** Takes each line that it reads as its own name. */
const NAMEPLATE = 'while IFS= read -r name; do printf %s "$name" >/proc/self/comm; done';
/** A signal that was sent by name can arrive just after the command of that name has ended. */
const LATE_SIGNAL_MS = 1000;

/** tmux reads the first argument of the terminal's foreground process. Elsewhere ours stay as they are. */
const isInTmux = (): boolean => process.platform === "linux" && Boolean(process.env.TMUX);

/** Shows the name of what a proxied shell is running. */
export class ShownName {
  readonly #watch: ForegroundWatch | undefined;
  readonly #master: number;
  #nameplate: Socket | undefined;
  #borrowedUntil = 0;

  constructor(shell: number | undefined, master: number) {
    this.#master = master;
    if (process.platform !== "linux" || shell === undefined) return;
    this.#watch = new ForegroundWatch(shell, (foreground) => this.#show(foreground));
  }

  /** True when `pkill -f` with the name of the user's command would also find this process. */
  get isBorrowed(): boolean {
    return uptimeMs() < this.#borrowedUntil;
  }

  stir(): void {
    this.#watch?.stir();
  }

  #show({ title, name, isLeader }: Foreground): void {
    if (isInTmux()) {
      process.title = title;
      this.#borrowedUntil = isLeader ? Math.min(this.#borrowedUntil, uptimeMs() + LATE_SIGNAL_MS) : Infinity;
    }
    // If this process had the command's short name, `killall -9 vim` would close the terminal. So one idle sh, which
    // nothing depends on, bears that name for ps.
    attempt(() => writeFileSync("/proc/self/comm", "outkeep"));
    this.#nameplate ??= this.#startNameplate();
    this.#nameplate.write(`${name}\n`);
  }

  #startNameplate(): Socket {
    const child = withFile("/dev/null", constants.O_RDONLY, (nothing) => {
      const stdio: StdioOptions = ["pipe", ...Array<"ignore">(this.#master - 1).fill("ignore")];
      // It would inherit the master, and then closing ours would no longer hang up on the shell.
      stdio.push(nothing);
      return childProcesses().spawn("/bin/sh", ["-c", NAMEPLATE], { stdio, env: {}, cwd: "/" });
    });
    for (const event of ["exit", "error"]) {
      child.on(event, () => {
        this.#nameplate = undefined;
      });
    }
    child.unref();
    return (child.stdin as Socket).on("error", () => {}).unref();
  }
}

/** For one command on a pty: in tmux, this process takes its name. A program that uses our library keeps its own. */
export function showJobName(pid: number): ForegroundWatch | undefined {
  if (!isInTmux() || !/\/(catch|grab|t|outkeep)(\.cjs)?$/.test(process.argv[1] ?? "")) return undefined;
  return new ForegroundWatch(pid, ({ title }) => {
    process.title = title;
  });
}
