import { DIALECTS, type ShellName } from "./dialects";
import { lintLines, readTemplate, type Snippet } from "./snippet";

/** The files that `outkeep setup` saves for one shell, and those whose change makes them stale. */
export interface SavedPaths {
  /** What the rc file sources. */
  loader: string;
  snippet: string;
  /** For fish and tcsh, which cannot read it themselves. */
  prepare: string;
  configFolder: string;
  configFile: string;
}

/**
 * The text of each file but the snippet, by path. The loader does nothing in a script, although fish and tcsh read
 * their rc files there too. bash may read sh's rc file after its own.
 */
export function renderLoader(snippet: Snippet, paths: SavedPaths): Record<string, string> {
  const { shell, node, dist } = snippet;
  const { name, quote } = DIALECTS[shell];
  const prepare = readTemplate(snippet, "prepare.sh");
  const args = [node, dist, shell, paths.snippet, paths.configFolder, paths.configFile].map(quote).join(" ");
  const saved = quote(paths.snippet);
  if (name === "sh") {
    const skip = shell === "sh" ? "*:bash* | *:zsh*) ;; " : "";
    const load = `if __outkeep_prepare ${args}; then \\. ${saved}; fi`;
    const lines = [...lintLines(shell), prepare, `case $-:\${__outkeep_loaded-} in ${skip}*i*:*) ${load} ;; esac`];
    return { [paths.loader]: `${lines.join("\n")}\n` };
  }
  const check = `/bin/sh ${quote(paths.prepare)} ${args}`;
  // The usual answer of prepare.sh, by builtins, which spares a start of sh.
  const areThere = [`-x ${quote(node)}`, `-f ${quote(`${dist}/outkeep.cjs`)}`, `-r ${saved}`];
  const watched = [dist, paths.configFolder, paths.configFile].map(quote);
  const inFish = [...areThere, ...watched.map((path) => `${saved} -nt ${path}`)].join(" -a ");
  const inTcsh = [...areThere, ...watched.map((path) => `-M ${saved} > -M ${path}`)].join(" && ");
  return {
    [paths.prepare]: `${prepare}\n__outkeep_prepare "$@"\n`,
    [paths.loader]:
      name === "fish"
        ? `if status is-interactive; and begin; test ${inFish} 2>/dev/null; or ${check}; end\n    source ${saved}\nend\n`
        : `if ($?prompt && ! $?0) then\n  if ((${inTcsh}) || { ${check} }) source ${saved}\nendif\n`,
  };
}

/**
 * What starts always-on mode before the rest of an rc file runs. It is silent when outkeep or its Node has gone, and
 * leaves that to the loader. It may be read by any sh, from ~/.profile, and by every zsh script, from .zshenv.
 */
export function renderStart({ shell, node, dist, auto }: Snippet): string {
  if (!auto) return "";
  const { name, quote, assign } = DIALECTS[shell];
  const start = quote(`${dist}/shell/auto/start.${shell}`);
  const variables = { __outkeep_node: node, __outkeep_dist: dist, __outkeep_early: "1" };
  const names = Object.keys(variables);
  const block = (head: string, load: string, unset: string, end: string): string => {
    const body = [...Object.entries(variables).map((pair) => assign(...pair)), load, unset];
    return [...lintLines(shell), head, ...body.map((line) => `  ${line}`), end, ""].join("\n");
  };
  if (name === "fish") {
    const head = `if status is-interactive; and not set -q __outkeep_loaded; and test -x ${quote(node)} -a -r ${start}`;
    return block(head, `source ${start}`, names.map((each) => `set -eg ${each}`).join("; "), "end");
  }
  if (name === "tcsh") {
    const head = `if ($?prompt && ! $?0 && ! $?__outkeep_loaded && -x ${quote(node)} && -r ${start}) then`;
    return block(head, `source ${start}`, `unset ${names.join(" ")}`, "endif");
  }
  const isFirst = `[ -n "\${${shell.toUpperCase()}_VERSION-}" ] && [ -z "\${__outkeep_loaded-}" ]`;
  const head = `case $- in *i*) if ${isFirst} && [ -x ${quote(node)} ] && [ -r ${start} ]; then`;
  return block(head, `\\. ${start}`, `\\unset ${names.join(" ")}`, "fi ;; esac");
}

/** The line for an rc file. A path under `home` is written with "~", so that the file can be shared between machines. */
export function renderSourceLine(shell: ShellName, file: string, home: string): string {
  const { name, quote } = DIALECTS[shell];
  const word = (text: string): string => (/^[\w./-]+$/.test(text) ? text : quote(text));
  const path = file.startsWith(`${home}/`) ? `~/${word(file.slice(home.length + 1))}` : word(file);
  if (name === "fish") return `if test -r ${path}; source ${path}; end`;
  return name === "tcsh" ? `if (-r ${path}) source ${path}` : `if [ -r ${path} ]; then . ${path}; fi`;
}
