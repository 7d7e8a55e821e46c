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
 * On the socket the job says "pid N", and the shell "stopped" at each stop, after which it waits for a line, and
 * `fg` repeats the job's text. Anything else there is its report of a death by signal.
 */
export function planAsJob(argv: readonly string[], env: NodeJS.ProcessEnv, placement: Placement): Launch {
  const [tty = 9, saved = 8] = [9, 8, 7, 6, 5, 4, 3].filter((fd) => !placement.descriptors.includes(fd));
  const redirect = `>&${tty} 2>&${placement.stderr ? tty : saved}${placement.stdin ? ` <&${tty}` : ""}`;
  const job = planLaunch(argv, env, ['echo "pid $$"', `exec ${redirect} ${tty}>&- ${saved}>&-`]);
  const leading = [
    // The shell looks for its terminal on stderr, which then becomes the socket, for its reports.
    "set -m; exec 2>&1",
    '"$@"',
    "while __outkeep_status=$?; kill -0 %1 2>/dev/null; do",
    "  echo stopped; read -r _ <&1; __outkeep_status=resumed; fg",
    "done",
    'exit "$__outkeep_status" 2>/dev/null',
  ].join("\n");
  // Only an interactive bash keeps hold of the terminal when stderr moves, and in 3.2 only that one sees stops. It must
  // read no rc file (--norc, and -p for $ENV), and leave the user's history file alone.
  const history = job.env.HISTFILE === undefined ? "unset HISTFILE" : "HISTFILE=$1";
  // When Ctrl-C ends a resumed job, bash abandons the loop and exits with 1.
  const onExit = `__outkeep_exit() { [ "$?:\${__outkeep_status-}" != 1:resumed ] || exit 130 2>/dev/null; }`;
  // In POSIX mode it does not report a death by signal. Leaving that mode unsets the variable.
  const mode = job.env.POSIXLY_CORRECT === undefined ? "set +o posix" : ":";
  const asBash = `${history}; shift; ${mode}; ${onExit}; trap __outkeep_exit EXIT\n${leading}`;
  const leader = [
    RECEIVE,
    `exec ${tty}<>"$__outkeep_tty" ${saved}>&2 2>&${tty}`,
    `if [ -n "\${BASH_VERSINFO-}" ]; then`,
    `  set -- "\${HISTFILE-}" "$@"; export HISTFILE=/dev/null`,
    `  exec /bin/sh --norc --noediting -p -i -c '${asBash}' sh "$@"`,
    "fi",
    leading,
  ];
  return { file: "/bin/sh", args: ["-c", leader.join("\n"), "sh", job.file, ...job.args], env: job.env };
}
