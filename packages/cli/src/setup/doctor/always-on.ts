import { askProxy } from "@outkeep/core/always-on";
import { defaultStoreDir } from "@outkeep/core/store";
import { childProcesses, shippedFile } from "@outkeep/core/system";
import type { ShellName } from "@outkeep/hooks";
import { isTerminal } from "../../program";
import { readRc } from "../rc-file";
import { readSetup, type Setup } from "../saved";
import { startsFirst } from "../start-block";
import { type Finding, fault, ok } from "./finding";
import { currentShell } from "./shell";

const NOT_RECORDED = "this terminal is not recorded";
const tryAgain = (shell: ShellName): string => `outkeep setup --auto ${shell}`;
const note = (text: string, fix: string): Finding => ({ level: "note", text, fix });

/** A pause and a privacy rule are the user's own choice, so they are no fault. */
function findingOf(problem: string, shell: ShellName): Finding {
  const text = `${NOT_RECORDED}: ${problem}`;
  if (/^the store/.test(problem)) return fault(text, "mend that, or set OUTKEEP_DIR to another folder");
  if (/config is faulty/.test(problem)) return fault(text, "mend the config, as its line above says");
  if (/is paused/.test(problem)) return note(text, "outkeep resume");
  if (/ignoreFolders|record to false/.test(problem)) return note(text, "leave this folder, or change that setting");
  return fault(text, `open a new terminal; if it stays so, run: ${tryAgain(shell)}`);
}

/** Asks the same question as a new shell does before it gives way to the proxy. */
function whyNoStart(): string | undefined {
  const args = [shippedFile("shell/auto/launch.sh"), process.execPath, "--check"];
  const { stderr } = childProcesses().spawnSync("/bin/sh", args, { encoding: "utf8", timeout: 10_000 });
  return /always-on mode is off: (.*)/.exec(stderr ?? "")?.[1];
}

function withoutProxy(shell: ShellName, setup: Setup | undefined): Finding {
  if (!setup?.choices.auto) return ok('off; "outkeep setup --auto" turns it on');
  if (process.env.OUTKEEP_AUTO === "0") {
    return note(`${NOT_RECORDED}: OUTKEEP_AUTO is 0`, "take that out of your start-up files, or run: outkeep shell");
  }
  const why = whyNoStart();
  if (why !== undefined) return fault(`${NOT_RECORDED}: ${why}`, `mend that, then run: ${tryAgain(shell)}`);
  if (![0, 1, 2].some((fd) => isTerminal(fd))) {
    return note(`set up for ${shell}, but this is no terminal`, "run doctor in the terminal that you want checked");
  }
  return fault(
    `${NOT_RECORDED}: it was opened before the set-up, or its shell did not reach the start in ${setup.rc}`,
    `open a new terminal; if it stays so, run: ${tryAgain(shell)}`,
  );
}

function checkPlace(shell: ShellName, setup: Setup | undefined): Finding[] {
  if (!setup?.choices.auto || startsFirst(readRc(setup.rc))) return [];
  return [note(`outkeep's start is not first in ${setup.rc}, so the lines above it run twice`, tryAgain(shell))];
}

export function checkAlwaysOn(): Finding[] {
  const shell = currentShell();
  const [setup, proxy] = [readSetup(shell), askProxy()];
  const state = (): Finding => {
    if (proxy === undefined) return withoutProxy(shell, setup);
    if (!proxy.answered) return fault(`${NOT_RECORDED}: its proxy does not answer`, "open a new terminal");
    if (proxy.problem?.includes("has no hooks")) return fault(`${NOT_RECORDED}: ${proxy.problem}`, tryAgain(shell));
    if (proxy.problem !== undefined) return findingOf(proxy.problem, shell);
    if (proxy.dir === defaultStoreDir()) return ok("this terminal is being recorded");
    const text = `this terminal is recorded in ${proxy.dir}, but res reads ${defaultStoreDir()}`;
    return fault(text, "give OUTKEEP_DIR and XDG_STATE_HOME the values that they had when it was opened");
  };
  return [state(), ...checkPlace(shell, setup)];
}
