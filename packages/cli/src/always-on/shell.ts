import { appendFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadProxy, proxyFolder } from "@outkeep/core/always-on";
import { inheritedDescriptors, loadPty, planLaunch, startInPlace, userEnvironment } from "@outkeep/core/exec";
import { findProgram, OutkeepError, reasonOf, runtimeFolder, shippedFile } from "@outkeep/core/system";
import { type HookedPlan, type HookedShell, planStartup } from "@outkeep/hooks";
import { type Exit, ExitError, isTerminal, parseOptions, print, type Usage, UsageError, warn } from "../program";
import { findUserShell, shellNameOf, snippetFor } from "../setup";

export const usage = {
  name: "outkeep shell",
  summary: "start a shell in which every command's output is saved",
  synopsis: ["outkeep shell [options] [SHELL]"],
  operands: "file",
  options: {
    log: { value: "FILE", help: "also append every command and its clean output to FILE" },
    filter: { value: "LINE", help: "show each command's output through a filter; what is saved is unfiltered" },
    login: { short: "l", help: "start a login shell" },
  },
  notes: [
    "SHELL is bash, zsh, fish or tcsh; the default is yours. res prints the last output, and $CMDOUTPUT holds it.",
    'A line that begins with a space is not saved. "outkeep setup --auto" does this for every new terminal.',
  ].join("\n"),
  examples: ["outkeep shell", "outkeep shell --log session.txt zsh", "outkeep shell --filter cowsay"],
} as const satisfies Usage;

/** A pane of tmux has a proxy under another. An rc file that opens a new terminal each time would have no end of them. */
const DEEPEST = 8;

function defaultShell(): string {
  try {
    return findUserShell().program;
  } catch {
    return process.env.SHELL || "/bin/sh";
  }
}

const depth = (): number => (Number(process.env.__OUTKEEP_DEPTH) || 0) + 1;

/** Throws the reason why no proxy can run this program. */
function hookedShell(program: string): HookedShell {
  const shell = shellNameOf(program);
  if (shell === undefined || shell === "sh")
    throw new Error(`it needs bash, zsh, fish or tcsh, and this is ${program}`);
  if (depth() > DEEPEST) throw new Error(`${DEEPEST} terminals already run inside each other`);
  return shell;
}

/** Answers shell/auto/launch.sh, which asks whether a start would work while its shell can still go on without. */
function rehearse(program: string | undefined): Exit {
  try {
    if (program !== undefined && findProgram(program) === undefined) throw new Error(`${program} is not on PATH`);
    if (program !== undefined) hookedShell(program);
    loadPty();
    runtimeFolder();
    print("ready\n");
  } catch (error) {
    print(`off:${reasonOf(error).split("\n", 1)[0]}\n`);
  }
  return 0;
}

export async function run(args: string[]): Promise<Exit> {
  const descriptors = inheritedDescriptors();
  const { values, operands } = parseOptions(usage, args);
  if (operands.length > 1) throw new UsageError(`one shell at a time, but ${operands[1]} follows ${operands[0]}`);
  if (values.filter?.trim() === "") throw new UsageError("--filter needs a command, such as cowsay");
  if (process.env.__OUTKEEP_START === "rehearsal") return rehearse(operands[0]);
  if (proxyFolder() !== undefined) {
    const hint = args.length > 0 ? "; for other options, open a new one with this command in place of its shell" : "";
    throw new OutkeepError("UNAVAILABLE", `this terminal is already in always-on mode${hint}`);
  }
  const [program = defaultShell()] = operands;
  if (findProgram(program) === undefined) throw new ExitError(127, `${program}: command not found`);
  const log = values.log === undefined ? undefined : resolve(values.log);
  if (log !== undefined) appendFileSync(log, "");
  const env = userEnvironment();
  const isLogin = values.login === true;
  // What `outkeep setup` types to try the mode stays out of the user's store.
  if (process.env.__OUTKEEP_TRIAL) process.env.OUTKEEP_DIR = `${process.env.__OUTKEEP_TRIAL}/store`;

  try {
    const shell = hookedShell(program);
    if (!isTerminal(0) || !isTerminal(1)) throw new Error("it needs a terminal for stdin and stdout");
    const start = { shell, program, isLogin, templates: shippedFile("shell"), snippet: snippetFor(shell) };
    const { runProxy } = await loadProxy();
    const plan = (folder: string, secret: string): HookedPlan =>
      planStartup({ ...start, env: { ...env, __OUTKEEP_DEPTH: String(depth()) }, folder, secret }, process.env);
    return await runProxy({ plan, descriptors, log, filter: values.filter });
  } catch (error) {
    warn(`always-on mode is off: ${reasonOf(error)}`);
    // The variable keeps the plain shell's rc file from trying again.
    const plain = planLaunch([program, ...(isLogin ? ["-l"] : [])], { ...env, OUTKEEP_AUTO: "0" });
    return startInPlace(plain, descriptors)(1, 2);
  }
}
