import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { attempt } from "../../system";

/** What a terminal is running. */
export interface Foreground {
  /** Its first argument without the folder, which is what tmux shows. */
  title: string;
  /** The kernel's short name for it, which is what ps shows. */
  name: string;
  /** It is the session's leader itself, such as a shell at its prompt. */
  isLeader: boolean;
}

/** The waits between looks after some activity. The later ones find a command that started in silence. */
const WAITS_MS = [40, 200, 800, 3000];

const procFile = (pid: string, name: string): string =>
  attempt(() => readFileSync(`/proc/${pid}/${name}`, "utf8")) ?? "";

const childrenOf = (pid: string): string[] => procFile(pid, `task/${pid}/children`).split(" ").filter(Boolean);

/** A process's own group, and the group in the foreground of its terminal. */
function groupsOf(pid: string): { own?: string; foreground?: string } {
  const stat = procFile(pid, "stat");
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return { own: fields[2], foreground: fields[5] };
}

function describe(pid: string, leader: string): Foreground | undefined {
  const words = procFile(pid, "cmdline");
  const [first = ""] = words.split(/[\0\s]/, 1);
  if (first === "") return undefined;
  // Our runners and wrapped commands wait for the user's command in a subshell.
  const [child] = pid !== leader && words === procFile(leader, "cmdline") ? childrenOf(pid) : [];
  if (child !== undefined) return describe(child, leader);
  return { title: basename(first), name: procFile(pid, "comm").replaceAll("\n", ""), isLeader: pid === leader };
}

function foregroundOf(leader: string): Foreground | undefined {
  const group = groupsOf(leader).foreground;
  if (group === undefined) return undefined;
  // In `cat file | less` the group's first process has ended.
  const survivor = (): string | undefined => childrenOf(leader).findLast((child) => groupsOf(child).own === group);
  return describe(group, leader) ?? describe(survivor() ?? leader, leader);
}

/**
 * Follows what runs on the terminal of the process `leader`, through Linux's /proc. The kernel does not announce a
 * change, so it looks a few times after each call of `stir`, and then rests. A quick command is over before the first.
 */
export class ForegroundWatch {
  readonly #leader: string;
  readonly #onChange: (foreground: Foreground) => void;
  #timer: NodeJS.Timeout | undefined;
  /** The index of the wait that is running. */
  #step: number | undefined;
  #seen = "";

  constructor(leader: number, onChange: (foreground: Foreground) => void) {
    this.#leader = String(leader);
    this.#onChange = onChange;
    this.stir();
  }

  /** Call at each key and each piece of output. */
  stir(): void {
    if (this.#step !== 0) this.#wait(0);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#step = 0;
  }

  #wait(step: number): void {
    clearTimeout(this.#timer);
    this.#step = step < WAITS_MS.length ? step : undefined;
    if (this.#step !== undefined) this.#timer = setTimeout(() => this.#look(step), WAITS_MS[step]).unref();
  }

  #look(step: number): void {
    const foreground = foregroundOf(this.#leader);
    const seen = JSON.stringify(foreground);
    if (foreground !== undefined && seen !== this.#seen) attempt(() => this.#onChange(foreground));
    this.#seen = seen;
    this.#wait(step + 1);
  }
}
