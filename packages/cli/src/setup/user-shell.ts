import { readlinkSync } from "node:fs";
import { userInfo } from "node:os";
import { basename } from "node:path";
import { attempt, childProcesses, didYouMean, systemProgram } from "@outkeep/core/system";
import { SHELL_NAMES, type ShellName } from "@outkeep/hooks";
import { UsageError } from "../program";

export interface UserShell {
  /** The snippet that it reads. */
  name: ShellName;
  /** Its path, or its name on PATH. */
  program: string;
}

/** The snippet for a program such as "/bin/zsh", "-bash", "zsh-5.9" or "ksh93". */
export function shellNameOf(program: string): ShellName | undefined {
  const name = /^-?([a-z]+)[-\d.]*(?:static)?$/.exec(basename(program))?.[1] ?? "";
  if (["dash", "ash", "ksh", "mksh", "oksh", "busybox"].includes(name)) return "sh";
  return SHELL_NAMES.find((known) => known === name);
}

/** The shell that the user named on the command line. */
function namedShell(program: string): UserShell {
  const name = shellNameOf(program);
  if (name !== undefined) return { name, program };
  const hint = didYouMean(program, SHELL_NAMES) || `; there are: ${SHELL_NAMES.join(", ")}`;
  throw new UsageError(`no snippet for the shell ${JSON.stringify(program)}${hint}`);
}

function parentProgram(): string | undefined {
  const fromPs = (): string =>
    childProcesses()
      .execFileSync(systemProgram("ps"), ["-o", "comm=", "-p", String(process.ppid)], { encoding: "utf8" })
      .trim()
      .replace(/^-/, "");
  return attempt(() => readlinkSync(`/proc/${process.ppid}/exe`)) ?? attempt(fromPs);
}

/**
 * The shell that this command was typed into, else the login shell. A parent that is plain sh counts last, since
 * that is what runs npx, make and install scripts.
 */
export function findUserShell(env: NodeJS.ProcessEnv = process.env): UserShell {
  const known = (program: string | null | undefined): UserShell | undefined => {
    const name = program ? shellNameOf(program) : undefined;
    return program && name ? { name, program } : undefined;
  };
  const parent = known(parentProgram());
  const login = env.SHELL || attempt(() => userInfo().shell);
  const found =
    parent && parent.name !== "sh" && parent.name !== known(login)?.name ? parent : (known(login) ?? parent);
  if (found !== undefined) return found;
  throw new UsageError(`no snippet for your shell (${login ?? "unknown"}); name one of: ${SHELL_NAMES.join(", ")}`);
}

/** The shell that a command's operands name, else the user's. */
export function shellOf([named, extra]: readonly string[]): UserShell {
  if (extra !== undefined) throw new UsageError(`one shell at a time, but ${extra} follows ${named}`);
  return named === undefined ? findUserShell() : namedShell(named);
}
