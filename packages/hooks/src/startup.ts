import { readFileSync } from "node:fs";
import { type HookedPlan, type HookedShell, type HookedStart, planHookedShell } from "./always-on";
import { DIALECTS } from "./dialects";
import { planIntegration } from "./integration";

/** Keeps a trial's line out of the user's history, then writes the value of OUTKEEP_AUTO to `ready`. */
function trialLines(shell: HookedShell, folder: string): string {
  const [history, ready] = ["history", "ready"].map((name) => DIALECTS[shell].quote(`${folder}/${name}`));
  if (shell === "fish") return `set -g fish_history ''\necho "$OUTKEEP_AUTO" >${ready}`;
  if (shell === "tcsh") return `unset savehist\n/bin/sh -c 'echo "$OUTKEEP_AUTO"' >! ${ready}`;
  return `HISTFILE=${history}\n\\echo "\${OUTKEEP_AUTO-}" >|${ready}`;
}

/** For the shell that `outkeep setup` tries, which notes its pid so that setup can end it. */
function asTrial(plan: HookedPlan, shell: HookedShell, folder: string): HookedPlan {
  const files = { ...plan.files };
  for (const name of ["bash", "zsh", "fish", "tcsh"] as const) {
    // An rc file may exec another shell, which reads only its hooks.
    const file = name === shell ? "after" : `hooks.${name}`;
    files[file] += `\n${trialLines(name, folder)}\n`;
  }
  return { ...plan, files, argv: ["/bin/sh", "-c", 'echo $$ >"$0" && exec "$@"', `${folder}/pid`, ...plan.argv] };
}

/**
 * `planHookedShell`, with the files that shell/auto/startup.* read. `own` is the proxy's environment, where
 * `__OUTKEEP_START` says that an rc file started it, and `__OUTKEEP_TRIAL` names the folder of setup's trial.
 */
export function planStartup(start: HookedStart, own: NodeJS.ProcessEnv): HookedPlan {
  const { shell, templates } = start;
  const plan = planHookedShell(start);
  const isAutomatic = own.__OUTKEEP_START === "automatic";
  const files: Record<string, string> = { ...plan.files, after: "" };
  if (isAutomatic) files.automatic = "";
  for (const [name, text] of Object.entries(isAutomatic ? planIntegration(shell, own) : {})) files[name] = `${text}\n`;
  if (shell === "fish") files["startup.fish"] = readFileSync(`${templates}/auto/startup.fish`, "utf8");
  const argv = plan.argv.map((word) => word.replace("$__OUTKEEP_PROXY/hooks.fish", "$__OUTKEEP_PROXY/startup.fish"));
  const whole = { ...plan, argv, files };
  return own.__OUTKEEP_TRIAL ? asTrial(whole, shell, own.__OUTKEEP_TRIAL) : whole;
}
