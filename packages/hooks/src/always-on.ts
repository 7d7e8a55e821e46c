import { readFileSync } from "node:fs";
import { DIALECTS, type ShellName } from "./dialects";

export type HookedShell = Exclude<ShellName, "sh">;

export interface HookedStart {
  shell: HookedShell;
  program: string;
  isLogin: boolean;
  env: NodeJS.ProcessEnv;
  /** The folder of the shell files. */
  templates: string;
  /** The proxy's folder, and the secret of its marks. */
  folder: string;
  secret: string;
  /** Loaded after the user's own files, if they load none. */
  snippet: string;
}

export interface HookedPlan {
  argv: string[];
  env: NodeJS.ProcessEnv;
  /** To be written to the proxy's folder, by name. */
  files: Record<string, string>;
}

const LOAD_SNIPPET: Readonly<Record<HookedShell, string>> = {
  bash: '[[ -v __outkeep_node ]] || \\. "$__outkeep_proxy/snippet"',
  zsh: '[[ -v __outkeep_node ]] || \\builtin source "$__outkeep_proxy/snippet"',
  fish: "set -q __outkeep_node; or source $__outkeep_proxy/snippet",
  tcsh: "if (! $?__outkeep_node) source $__outkeep_proxy:q/snippet",
};

/** How to start a shell so that it reads its usual files, and then the hooks of always-on mode. */
export function planHookedShell(start: HookedStart): HookedPlan {
  const { shell, program, isLogin, env, templates, folder, secret, snippet } = start;
  const read = (name: string): string => readFileSync(`${templates}/auto/${name}`, "utf8");
  const files: Record<string, string> = { snippet, "mark.sh": read("mark.sh") };
  // Hooks for every shell, since any of them may be started inside this one.
  for (const [name, load] of Object.entries(LOAD_SNIPPET) as [HookedShell, string][]) {
    const { assign } = DIALECTS[name];
    const head = [assign("__outkeep_proxy", folder), assign("__outkeep_secret", secret), name === shell ? load : ""];
    const shared = DIALECTS[name].name === "sh" ? [read("surroundings.sh")] : [];
    const plugins = name === "bash" ? [read("plugins.bash"), read("prompts.bash")] : [];
    files[`hooks.${name}`] = [...head, ...shared, ...plugins, read(`hooks.${name}`)].join("\n");
  }
  const login = isLogin ? ["-l"] : [];
  // "=value", or nothing when unset.
  const kept = (name: string): string => (env[name] === undefined ? "" : `=${env[name]}`);
  const plan = (args: string[], startup: string, added: NodeJS.ProcessEnv = {}): HookedPlan => ({
    argv: [program, ...args],
    env: { ...env, ...added },
    files: startup === "" ? files : { ...files, [startup]: read(`startup.${shell}`) },
  });

  if (shell === "fish") return plan([...login, "-C", "source $__OUTKEEP_PROXY/hooks.fish"], "");
  if (shell === "zsh") return plan(login, ".zshenv", { ZDOTDIR: folder, __OUTKEEP_ZDOTDIR: kept("ZDOTDIR") });
  if (shell === "tcsh") return plan(login, ".tcshrc", { HOME: folder, __OUTKEEP_HOME: env.HOME ?? "/" });
  if (!isLogin) return plan(["--rcfile", `${folder}/bashrc`], "bashrc");
  return plan(["--posix", "-l"], "bashrc", { ENV: "$__OUTKEEP_PROXY/bashrc", __OUTKEEP_ENV: kept("ENV") });
}
