import { ignoresHangup, ownArguments, softLimit } from "@outkeep/core/exec";
import {
  type ExitStatus,
  errnoOf,
  isBrokenPipe,
  OutkeepError,
  raiseSignal,
  reasonOf,
  statusOfSignal,
  useDefaultAction,
} from "@outkeep/core/system";
import { closeStandardStreams, keepStderrBlocking, print, setProgramName, warn } from "./output";

/** An exit code, or how a command ended when the program must end the same way. */
export type Exit = number | ExitStatus;

export const exitCodeOf = (how: Exit): number => (typeof how === "number" ? how : (how.exitCode ?? 1));

export type Command = (args: string[]) => Exit | Promise<Exit>;

/** Bad usage. Exit code 2. */
export class UsageError extends OutkeepError {
  constructor(message: string) {
    super("BAD_INPUT", message);
  }
}

/** Any error, with an exit code of the command's own choice. */
export class ExitError extends Error {
  readonly exitCode: number;

  constructor(exitCode: number, cause: unknown) {
    super(reasonOf(cause), { cause });
    this.exitCode = exitCode;
  }
}

/** Thrown to print `--help` or `--version` and stop. */
export class Answer extends Error {}

const DUMPS_CORE = /^SIG(QUIT|ILL|TRAP|ABRT|BUS|FPE|SEGV|SYS|XCPU|XFSZ)$/;

export function exit(how: Exit): never {
  const signal = typeof how === "number" ? null : how.signal;
  closeStandardStreams();
  // A shell stops a loop only for a real death by SIGINT. But our core file must not replace the command's.
  if (signal !== null && !(DUMPS_CORE.test(signal) && softLimit("self", "core file size") !== 0)) {
    if (signal !== "SIGKILL") useDefaultAction(signal);
    raiseSignal(signal);
  }
  process.exit(exitCodeOf(how));
}

/** The one place where an error becomes a message and an exit code. */
function report(error: unknown): Exit {
  const cause = error instanceof ExitError ? error.cause : error;
  if (isBrokenPipe(cause)) return statusOfSignal("SIGPIPE");
  warn(reasonOf(error));
  if (process.env.OUTKEEP_DEBUG && error instanceof Error) console.error(error);
  if (error instanceof ExitError) return error.exitCode;
  return errnoOf(error) === "BAD_INPUT" ? 2 : 1;
}

async function answer(command: Command): Promise<Exit> {
  try {
    return await command(ownArguments());
  } catch (error) {
    if (!(error instanceof Answer)) throw error;
    print(error.message);
    return 0;
  }
}

export function runProgram(name: string, command: Command): void {
  setProgramName(name);
  // On SIGUSR1 Node would open a debugging port.
  for (const signal of ["SIGINT", "SIGTERM", "SIGUSR1"] as const) useDefaultAction(signal);
  if (ignoresHangup()) process.on("SIGHUP", () => {});
  keepStderrBlocking();
  answer(command).catch(report).then(exit);
}
