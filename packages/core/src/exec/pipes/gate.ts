import type { Duplex } from "node:stream";
import { RAW_BYTE } from "../../system";
import { type Launch, throughShell } from "./launch";

// A gate gives a command its pid before its pipes exist: /bin/sh starts at once, waits on a socket for the names of
// the pipes, and then replaces itself with the command.

export interface Gate extends Launch {
  /** The descriptor that is to be the socket. */
  fd: number;
}

/** Undefined when the command would not get through /bin/sh unchanged. */
export function planGate(argv: readonly string[], env: NodeJS.ProcessEnv, taken: readonly number[]): Gate | undefined {
  // A shell can name only these descriptors.
  const fd = [3, 4, 5, 6, 7, 8, 9].find((each) => !taken.includes(each));
  if (fd === undefined || argv[0]?.includes("=") || argv.some((word) => RAW_BYTE.test(word))) return undefined;
  const steps = [
    `{ IFS= read -r __outkeep_out && IFS= read -r __outkeep_err && IFS= read -r __outkeep_in; } <&${fd} || exit 126`,
    '[ -z "$__outkeep_out" ] || exec >"$__outkeep_out" 2>"$__outkeep_err"',
    '[ -z "$__outkeep_in" ] || exec <"$__outkeep_in"',
    `exec ${fd}<&-`,
  ];
  return { ...throughShell(argv, env, steps), fd };
}

/**
 * Lets the command start, writing to one FIFO or two, or with none to the output that the gate was given. `stdin`
 * names a FIFO to read. Settles when it has opened them, or has died.
 */
export function openGate(
  socket: Duplex | undefined,
  [stdout = "", stderr = stdout]: readonly string[],
  stdin = "",
): Promise<void> {
  return new Promise((resolve) => {
    if (socket === undefined || socket.destroyed) return resolve();
    socket.on("error", () => {}).on("close", resolve);
    socket.resume().write(`${stdout}\n${stderr}\n${stdin}\n`);
  });
}
