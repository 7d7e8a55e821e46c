import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { userEnvironment } from "@outkeep/core/exec";
import { captureDir, prepareStore, terminalRefs } from "@outkeep/core/store";
import { attempt, findProgram, homeFolder, listFolder, reasonOf, runtimeFolder, uptimeMs } from "@outkeep/core/system";
import { openTrialTerminal, type TrialTerminal } from "./trial-terminal";
import type { UserShell } from "./user-shell";

// Tries always-on mode in one shell with the user's own start-up files. $__OUTKEEP_TRIAL names a folder, which gets
// `reached` from the start block, `pid` from the shell under the proxy, `ready` when that has read its files, and
// `store` in place of the user's. Nothing is typed before `ready`, so no question of an rc file is ever answered.

const WORD = "outkeep-trial";
const POLL_MS = 20;
const LONGEST_MS = 20_000;
/** How long a shell may be silent: before it is typed into, after what looks like a question, and when stuck. */
const QUIET_MS = { prompt: 100, question: 3000, stuck: 5000 };
const OF_THIS_TERMINAL = /^(OUTKEEP_(AUTO|TERMINAL)|VSCODE_INJECTION|KITTY_SHELL_INTEGRATION)$/;

function trialEnvironment(folder: string): NodeJS.ProcessEnv {
  const env = Object.fromEntries(Object.entries(userEnvironment()).filter(([name]) => !OF_THIS_TERMINAL.test(name)));
  // As inside a multiplexer, so that an rc file does not attach to the user's sessions. No such socket can be made.
  const inPane = { TMUX: "/dev/null/tmux,0,0", STY: WORD, ZELLIJ: "0" };
  const TERM = env.TERM && env.TERM !== "dumb" ? env.TERM : "xterm";
  return { ...env, ...inPane, TERM, PWD: homeFolder(), __OUTKEEP_TRIAL: folder };
}

/** What became of the typed line: true when it was saved, else the reason, or undefined when nothing yet. */
function outcomeIn(store: string): true | string | undefined {
  const withGaps = listFolder(`${store}/gaps`).map((name) => name.replace(/^gap\./, ""));
  for (const terminal of [...listFolder(`${store}/terminals`), ...withGaps]) {
    for (const entry of terminalRefs(store, terminal)) {
      if (!("id" in entry)) return `a command's output ${entry.gap}`;
      if (readFileSync(`${captureDir(store, entry.id)}/stdout`, "utf8").includes(WORD)) return true;
    }
  }
  return undefined;
}

async function watch(terminal: TrialTerminal, folder: string, rc: string): Promise<string | undefined> {
  const deadline = uptimeMs() + LONGEST_MS;
  const lastLine = (): string => terminal.screen().trimEnd().split("\n").at(-1)?.trim().slice(-120) ?? "";
  const showing = (why: string): string => (lastLine() === "" ? why : `${why}; it last showed "${lastLine()}"`);
  let hasEnded = false;
  let hasTyped = false;
  void terminal.ended.then(() => {
    hasEnded = true;
  });
  for (; uptimeMs() < deadline; await delay(POLL_MS)) {
    const outcome = attempt(() => outcomeIn(`${folder}/store`));
    if (outcome !== undefined) return outcome === true ? undefined : outcome;
    const [screen, quietMs] = [terminal.screen(), terminal.quietMs()];
    const refusal = /always-on mode is off: (.*)\n/.exec(screen)?.[1];
    if (refusal !== undefined) return refusal;
    if (hasEnded) return showing("the shell ended before its first prompt");
    const auto = attempt(() => readFileSync(`${folder}/ready`, "utf8"));
    if (auto === "0\n") return "your start-up files set OUTKEEP_AUTO=0";
    if (hasTyped) continue;
    if (auto?.endsWith("\n")) {
      if (quietMs < QUIET_MS.prompt) continue;
      terminal.type(`echo ${WORD}\r`);
      hasTyped = true;
    } else if (quietMs > QUIET_MS.question && /(\?|[:\])]) *$/.test(screen)) {
      return showing("a start-up file waits for an answer");
    } else if (quietMs > QUIET_MS.stuck && !existsSync(`${folder}/reached`)) {
      return showing(`the shell did not reach outkeep's block in ${rc}`);
    }
  }
  if (hasTyped) return showing("the shell's hooks did not report a command; a plugin may replace them");
  return showing(`the start-up files did not end within ${LONGEST_MS / 1000} s, or they start another program`);
}

/** The shell under the proxy goes first, so that the proxy ends by itself and removes its files. */
async function end(terminal: TrialTerminal, folder: string): Promise<void> {
  const pid = Number(attempt(() => readFileSync(`${folder}/pid`, "utf8")));
  const isRunning = await Promise.race([terminal.ended.then(() => false), delay(0, true)]);
  if (isRunning && pid > 1 && attempt(() => process.kill(-pid, "SIGKILL"))) {
    await Promise.race([terminal.ended, delay(QUIET_MS.stuck, undefined, { ref: false })]);
  }
  terminal.close();
}

/** Why a new terminal's command was not saved. Undefined when it was. */
export async function tryAlwaysOn({ program }: UserShell, rc: string): Promise<string | undefined> {
  if (findProgram(program) === undefined) return `${program} is not installed`;
  let folder: string | undefined;
  let terminal: TrialTerminal | undefined;
  try {
    // Named as a proxy's folder is, so that pruning sweeps it up if setup is killed.
    folder = mkdtempSync(`${runtimeFolder()}/shell.${process.pid}.`);
    prepareStore(`${folder}/store`);
    // Terminals on macOS start login shells.
    const isLogin = process.platform === "darwin" || /profile$|login$/.test(rc);
    terminal = openTrialTerminal([program, ...(isLogin ? ["-l"] : [])], trialEnvironment(folder), homeFolder());
    return await watch(terminal, folder, rc);
  } catch (error) {
    return reasonOf(error);
  } finally {
    if (folder !== undefined && terminal !== undefined) await end(terminal, folder);
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
