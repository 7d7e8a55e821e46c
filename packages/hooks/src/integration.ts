import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { HookedShell } from "./always-on";
import { DIALECTS } from "./dialects";

/** Shell code for the shell under the proxy, by when it runs. */
export interface Integration {
  /** zsh: between .zshenv and the other start-up files. */
  before?: string;
  /** bash: in place of the user's start-up files. */
  instead?: string;
  /** When they have all been read. */
  after?: string;
}

function forBash({ __OUTKEEP_OUTERMOST: script = "", __OUTKEEP_KITTY: options }: NodeJS.ProcessEnv): Integration {
  const { quote } = DIALECTS.bash;
  const load = `\\. ${quote(script)}`;
  if (basename(script) === "shellIntegration-bash.sh") return { instead: load };
  if (basename(script) !== "kitty.bash") return {};
  return { after: `KITTY_SHELL_INTEGRATION=${quote(options || "enabled")}\n${load}` };
}

/** kitty takes its variable out of the environment at the first prompt, so only a shell that it started has it. */
function kittyFile(env: NodeJS.ProcessEnv, path: string): string | undefined {
  const file = `${env.KITTY_INSTALLATION_DIR}/shell-integration/${path}`;
  return env.KITTY_SHELL_INTEGRATION && env.KITTY_INSTALLATION_DIR && existsSync(file) ? file : undefined;
}

function forZsh(env: NodeJS.ProcessEnv): Integration {
  const file = kittyFile(env, "zsh/kitty-integration");
  if (file === undefined) return {};
  return { before: `\\autoload -Uz -- ${DIALECTS.zsh.quote(file)}\nkitty-integration\n\\unfunction kitty-integration` };
}

function forFish(env: NodeJS.ProcessEnv): Integration {
  const { quote } = DIALECTS.fish;
  const file = kittyFile(env, "fish/vendor_conf.d/kitty-shell-integration.fish");
  const command = env.__OUTKEEP_INIT_COMMAND;
  return { after: [file ? `source ${quote(file)}` : "", command ? `eval ${quote(command)}` : ""].join("\n") };
}

/**
 * A terminal injects its integration into the shell that it starts, and that shell has given way to the proxy.
 * This loads it in the next one. `env` is the proxy's own, with what shell/auto/start.* noted.
 */
export function planIntegration(shell: HookedShell, env: NodeJS.ProcessEnv): Integration {
  return shell === "tcsh" ? {} : { bash: forBash, zsh: forZsh, fish: forFish }[shell](env);
}
