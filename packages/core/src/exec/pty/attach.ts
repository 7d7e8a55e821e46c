import { type Launch, planLaunch } from "../pipes/launch";

// A master from the addon is inherited by every later child, and a command that held its own could never be hung
// up on. So /bin/sh starts first, with a socket as its stdout, and is sent the terminal's name when there is one.
// Opening that makes it the controlling terminal of a new session.

export interface Placement {
  /** Whether stdin and stderr become the terminal, as stdout always does. */
  stdin: boolean;
  stderr: boolean;
  /** Descriptors that the command inherits, and the launch must leave alone. */
  descriptors: readonly number[];
}

const RECEIVE = "read -r __outkeep_tty <&1 || exit 126";

/** The command replaces the shell that opens the terminal. */
export function planOnPty(argv: readonly string[], env: NodeJS.ProcessEnv, { stdin, stderr }: Placement): Launch {
  const attach = `exec 1<>"$__outkeep_tty"${stdin ? " 0<&1" : ""}${stderr ? " 2>&1" : ""}`;
  return planLaunch(argv, env, [RECEIVE, attach]);
}

/**
 * The shell stays as the session's leader, and runs the command as a job. A command that led the session itself
 * would ignore Ctrl-Z, and its exit would hang up on what it left in the background.
 *
 * On the socket the job says "pid N", and the shell "stopped" at each stop, after which it waits for a line. A shell
 * that cannot see stops says "blind". Anything else there is its report of a death by signal.
 */
export function planAsJob(argv: readonly string[], env: NodeJS.ProcessEnv, placement: Placement): Launch {
  const free = [9, 8, 7, 6, 5, 4, 3].filter((fd) => !placement.descriptors.includes(fd));
  const [tty = 9, saved = 8, socket = 7] = free;
  const redirect = `>&${tty} 2>&${placement.stderr ? tty : saved}${placement.stdin ? ` <&${tty}` : ""}`;
  const job = planLaunch(argv, env, [
    // bash 3.2 sees no stops unless it is interactive, so the terminal would hang on Ctrl-Z.
    `case \${BASH_VERSION-} in 3.*) trap '' TSTP; echo blind ;; esac`,
    'echo "pid $$"',
    `exec ${redirect} ${tty}>&- ${saved}>&- ${socket}>&-`,
  ]);
  // bash hands the terminal over through its stderr, where it also reports. So that is the terminal, read-only to keep
  // reports off the screen, until the job has ended: the trap runs just before the report of a death.
  const asBash = `exec 2<"$__outkeep_tty"; trap 'exec 2>&${socket}' CHLD`;
  const leader = [
    RECEIVE,
    `exec ${tty}<>"$__outkeep_tty" ${saved}>&2 ${socket}>&1 2>&${tty}`,
    "set -m; exec 2>&1",
    `__outkeep_bash=\${BASH_VERSINFO-}; [ -z "$__outkeep_bash" ] || { ${asBash}; }`,
    '"$@"',
    "while __outkeep_status=$?; kill -0 %1 2>/dev/null; do echo stopped; read -r _ <&1; fg >/dev/null; done",
    // One more job gives bash the terminal back. Its exit would otherwise hang up on what the command left running.
    '[ -z "$__outkeep_bash" ] || { trap - CHLD; exec 2<"$__outkeep_tty"; (:); }',
    'exit "$__outkeep_status"',
  ];
  return { file: "/bin/sh", args: ["-c", leader.join("\n"), "sh", job.file, ...job.args], env: job.env };
}
