// Records and text show most of what a step writes. The kernel can rule out the rest.
import { join } from "node:path";
import { childProcesses, findProgram } from "../../system";
import { statOf } from "../files";
import { isSystemFile } from "../lineage/graph";
import type { Move } from "./move";

const READ_ONLY = ["--die-with-parent", "--ro-bind", "/", "/", "--dev-bind", "/dev", "/dev"];

/** bubblewrap, where it is installed and the system lets it work. */
export function findBubblewrap(env: NodeJS.ProcessEnv): string | undefined {
  const program = process.platform === "linux" ? findProgram("bwrap", env.PATH) : undefined;
  const trial =
    program && childProcesses().spawnSync(program, [...READ_ONLY, "/bin/sh", "-c", ":"], { stdio: "ignore" });
  return trial && trial.status === 0 ? program : undefined;
}

/** The words before a command that leave it nothing writable but the new folder and the devices. */
export function confinement(bubblewrap: string, { from, to }: Move): string[] {
  // The old folder may be in /dev/shm.
  const old = statOf(from) ? ["--ro-bind", from, from] : [];
  return [bubblewrap, ...READ_ONLY, ...old, "--bind", to, to, "--"];
}

/** The variables that tell programs where to keep their own files. Unconfined, the home folder is one of them. */
export function ownFolders({ scratch }: Move, isConfined: boolean): Record<string, string> {
  const names = ["TMPDIR", "XDG_CACHE_HOME", "XDG_STATE_HOME", "OUTKEEP_DIR", ...(isConfined ? [] : ["HOME"])];
  return Object.fromEntries(names.map((name) => [name, join(scratch, name.toLowerCase())]));
}

/** The environment after the move. What leads to installed programs, as PATH does, stays. */
export function movedEnvironment(env: NodeJS.ProcessEnv, move: Move): NodeJS.ProcessEnv {
  const moved = (name: string, value: string): string => {
    if (name === "HOME" || move.text(value) === value) return value;
    const entries = value.split(":").flatMap((entry) => {
      if (move.holds(entry) && isSystemFile({ path: `${entry}/`, via: "program" }, { cwd: move.from })) return [entry];
      return name.endsWith("PATH") && move.holds(entry) ? [move.path(entry), entry] : [move.text(entry)];
    });
    return entries.join(":");
  };
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value && moved(name, value)]));
}
