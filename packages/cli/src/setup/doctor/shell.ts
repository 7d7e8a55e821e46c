import { ownerPid } from "@outkeep/core/store";
import { PROGRAMS, renderSnippet, SHELL_NAMES, type ShellName } from "@outkeep/hooks";
import { foreignProgram } from "../paths";
import { hasBlock } from "../rc-block";
import { howToLoad, readRc } from "../rc-file";
import { isSaved, readSetup } from "../saved";
import { choicesInForce, planSnippet } from "../snippet";
import { findUserShell } from "../user-shell";
import { type Finding, fault, ok } from "./finding";

const NEW_TERMINAL = "open a new terminal";
const SPARE_NAMES: Readonly<Record<string, string>> = { catch: "save", res: "out", grab: "take", t: "keep" };

/** What the snippet's own `outkeep` tells doctor about the shell that it was typed into. */
function loadedSnippet(): { shell: ShellName; code?: string; choices?: string; clashes: string[] } | undefined {
  const [name, code, choices, ...clashes] = (process.env.__OUTKEEP_LOADED ?? "").trim().split(" ");
  const shell = SHELL_NAMES.find((each) => each === name);
  return shell && { shell, code, choices, clashes };
}

export const currentShell = (): ShellName => loadedSnippet()?.shell ?? findUserShell().name;

export function checkSnippet(): Finding[] {
  const [shell, loaded] = [currentShell(), loadedSnippet()];
  const setup = readSetup(shell);
  const again = `outkeep setup ${shell}`;
  if (setup && !hasBlock(readRc(setup.rc)) && !loaded) return [fault(`${setup.rc} has no block of outkeep's`, again)];
  if (setup && !isSaved(shell, setup))
    return [fault(`the saved snippet for ${shell} is missing or out of date`, again)];
  if (loaded === undefined) {
    // Past the snippet's own command, as from a script, only its name for the terminal shows.
    if (ownerPid(process.env.OUTKEEP_TERMINAL ?? "") !== undefined) return [ok("loaded in this terminal")];
    const fix = setup
      ? `${howToLoad(shell, setup.rc)}; if that does not help, see that ${setup.rc} is read to its end`
      : again;
    return [fault(`not loaded in this ${shell}, so there is no $grab, $T1 or completion`, fix)];
  }
  const current = renderSnippet(planSnippet(shell, setup?.choices));
  // The options of a snippet that was loaded by hand are not known here.
  if (loaded.code === current.code && (!setup || loaded.choices === current.choices)) {
    return [ok(`loaded in this ${shell}, and current`)];
  }
  const fix = setup ? NEW_TERMINAL : `load "outkeep init ${shell}" again, or run: ${again}`;
  return [fault(`this ${shell} has an older snippet loaded`, fix)];
}

export function checkNames(): Finding[] {
  const loaded = loadedSnippet();
  const setups = loaded ? [readSetup(loaded.shell)] : SHELL_NAMES.map(readSetup);
  const { rename = {} } = choicesInForce(setups.find(Boolean)?.choices ?? {});
  const faults = PROGRAMS.flatMap((program) => {
    const hidden = loaded?.clashes.find((clash) => clash.endsWith(`.${program}`))?.split(".")[0];
    const name = hidden ?? rename[program] ?? program;
    const owner = hidden ? "your own alias or function" : foreignProgram(name);
    const spare = SPARE_NAMES[program] ?? "okeep";
    const fix = `outkeep setup --rename ${program}=${name === spare ? `my${spare}` : spare}`;
    return owner === undefined ? [] : [fault(`${name} is ${owner}, and was left alone`, fix)];
  });
  return faults.length > 0 ? faults : [ok(loaded ? "no clash" : "no clash on PATH")];
}
