import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { DIALECTS, type ShellName } from "./dialects";
import { bindLines, KEY_ACTIONS } from "./keys";

export const PROGRAMS = ["catch", "res", "grab", "t", "outkeep"] as const;
export type Program = (typeof PROGRAMS)[number];

export interface Snippet {
  shell: ShellName;
  /** The folder of the shell files. */
  templates: string;
  node: string;
  /** The folder of the bins' bundles. */
  dist: string;
  /** The name that each program gets in the shell. One that is absent is not defined. */
  names: Partial<Record<Program, string>>;
  /** Commands whose output is saved on every run. */
  wrap?: readonly string[];
  /** Start always-on mode in an interactive shell. */
  auto?: boolean;
  /** For zsh, a word that stands for `| catch`. */
  globalAlias?: string | null;
  /** Keys such as "alt-k" or "ctrl-x p". */
  catchKey?: string | null;
  pickKey?: string | null;
  wordsKey?: string | null;
  pathsKey?: string | null;
  urlsKey?: string | null;
  /** `catch cmd` detaches unless told not to, which only the bin can do. */
  detach?: boolean;
  /** For fish, the folder that holds what `renderLauncher` gives. */
  launchers?: string;
}

export interface Rendered {
  text: string;
  /** Tells one release and installation from another. */
  code: string;
  /** Tells one set of names, wrapped commands and keys from another. */
  choices: string;
}

const POSIX = [
  "sh/base.sh",
  "sh/res.sh",
  "sh/inbox-checks.sh",
  "sh/inbox.sh",
  "sh/labels.sh",
  "sh/options.sh",
  "sh/limits.sh",
  "sh/unsaved.sh",
  "sh/record.sh",
  "sh/reuse.sh",
  "sh/grab.sh",
  "sh/wrapped.sh",
  "sh/terminal.sh",
  "sh/commands.sh",
];
const own = (shell: ShellName, ...names: string[]): string[] => names.map((name) => `${shell}/${name}.${shell}`);

const FILES: Readonly<Record<ShellName, readonly string[]>> = {
  sh: ["sh/plain.sh", "sh/jobs.sh", ...POSIX],
  bash: [
    "bash/shell.bash",
    "sh/jobs.sh",
    ...POSIX,
    "sh/note.sh",
    ...own("bash", "history", "plugins", "hook", "complete", "keys"),
  ],
  zsh: [...own("zsh", "shell", "jobs"), ...POSIX, "sh/note.sh", ...own("zsh", "hook", "complete", "keys")],
  fish: own("fish", "terminal", "commands", "hook", "wrapped", "complete", "keys"),
  tcsh: own("tcsh", "commands"),
};

/** A file's own shellcheck line covers a whole file, so a rendered text has one for all of its parts. */
export function lintLines(shell: ShellName): string[] {
  const disabled = "SC1001,SC1091,SC2016,SC2034,SC2094,SC2128,SC2154,SC2178,SC3013,SC3067";
  return shell === "bash" || shell === "sh" ? [`# shellcheck shell=${shell} disable=${disabled}`] : [];
}

/** Without its comments, which every shell would read at every start. Those for shellcheck's single lines stay. */
export function readTemplate({ templates }: Snippet, file: string): string {
  return readFileSync(`${templates}/${file}`, "utf8").replace(/^ *#(?! shellcheck disable).*\n/gm, "");
}

/** What the user chose, as the lines before and after the shell files. */
function choiceLines(snippet: Snippet): [string[], string[]] {
  const { shell, wrap = [], launchers = "", globalAlias } = snippet;
  const { assign, quote } = DIALECTS[shell];
  const named = Object.entries(snippet.names);
  if (shell === "tcsh") {
    const list = (words: readonly string[]): string => `(${words.map(quote).join(" ")})`;
    const names = list(named.map(([program, name]) => `${name}.${program}`));
    return [[`set __outkeep_names = ${names}`, `set __outkeep_wrapped = ${list(wrap)}`], []];
  }
  const before =
    shell === "fish"
      ? assign("__outkeep_launchers", launchers)
      : assign("__outkeep_detaches", snippet.detach ? "1" : "");
  const after = [
    ...named.map(([program, name]) => `__outkeep_define ${quote(program)} ${quote(name)}`),
    ...wrap.map((name) => `__outkeep_wrap ${quote(name)}`),
    ...KEY_ACTIONS.flatMap((action) => bindLines(shell, action, snippet[`${action}Key`])),
    ...(shell === "zsh" && globalAlias ? [`__outkeep_global_alias ${quote(globalAlias)}`] : []),
    ...(shell === "sh" ? [] : ["__outkeep_add_completion"]),
  ];
  return [[before], after];
}

const fingerprint = (...parts: string[]): string =>
  createHash("sha256").update(parts.join("\n")).digest("hex").slice(0, 12);

/** The text that a shell loads. It keeps its two fingerprints in a variable, for `outkeep doctor`. */
export function renderSnippet(snippet: Snippet): Rendered {
  const { shell, node, dist, auto } = snippet;
  const { assign } = DIALECTS[shell];
  const files = FILES[shell].map((file) => readTemplate(snippet, file));
  const [before, after] = choiceLines(snippet);
  const [code, choices] = [fingerprint(dist, ...files), fingerprint(...before, ...after)];
  const lines = [
    ...lintLines(shell),
    assign("__outkeep_node", node),
    assign("__outkeep_dist", dist),
    ...(auto ? [readTemplate(snippet, `auto/start.${shell}`)] : []),
    assign("__outkeep_loaded", `${shell} ${code} ${choices}`),
    ...before,
    "",
    ...files,
    ...after,
    ...(DIALECTS[shell].name === "sh" ? ["__outkeep_tidy"] : []),
  ];
  return { text: `${lines.join("\n")}\n`, code, choices };
}

/** A program that stands in for one of ours under `name`, and runs it with the snippet's own Node. */
export function renderLauncher({ node, dist }: Snippet, program: Program, name: string): string {
  const { assign, quote } = DIALECTS.sh;
  const start = `set -- ${quote(node)} ${quote(dist)} ${program} "$@"`;
  return ["#!/bin/sh", assign("__outkeep_as", name), start, '. "$2/shell/front.sh"', ""].join("\n");
}
