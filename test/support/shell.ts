import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { DIST, NODE, PATH, ROOT } from "./sandbox";
import { openTerminal } from "./terminal";

export const PROMPT = "ready>";

/** Before bash 5.1 PROMPT_COMMAND is one text, with the limits that docs/shells.md lists. */
export const IS_OLD_BASH = /^([34]\.|5\.0)/.test(
  String(execFileSync("bash", ["--norc", "-c", "echo $BASH_VERSION"], { env: { PATH } })),
);

/** How to start each shell with an rc file of the test's own, set its prompt, and source a file. */
export const SHELLS = {
  bash: { argv: ["bash"], rc: ".bashrc", snippet: "bash", prompt: `PS1='${PROMPT} '`, status: "$?" },
  zsh: { argv: ["zsh", "-d"], rc: ".zshrc", snippet: "zsh", prompt: `PS1='${PROMPT} '`, status: "$?" },
  fish: {
    argv: ["fish"],
    rc: ".config/fish/config.fish",
    snippet: "fish",
    prompt: `set -g fish_greeting; set -g fish_autosuggestion_enabled 0; function fish_prompt; echo -n '${PROMPT} '; end`,
    status: "$status",
  },
  tcsh: { argv: ["tcsh"], rc: ".tcshrc", snippet: "tcsh", prompt: `set prompt = '${PROMPT} '`, status: "$status" },
  dash: { argv: ["dash"], rc: ".shrc", snippet: "sh", prompt: `PS1='${PROMPT} '`, status: "$?" },
  ksh: { argv: ["ksh"], rc: ".shrc", snippet: "sh", prompt: `PS1='${PROMPT} '`, status: "$?" },
  ash: { argv: ["busybox", "ash"], rc: ".shrc", snippet: "sh", prompt: `PS1='${PROMPT} '`, status: "$?" },
};

/** Writes the shell's rc file: the prompt, `before`, the saved snippet (unless `init` is false), then `after`. */
export async function writeRc(box, name, { before = "", after = "", init = [] } = {}) {
  const shell = SHELLS[name];
  let load = "";
  if (init !== false) {
    const rendered = await box.run(["outkeep", "init", shell.snippet, ...init]);
    expect(rendered).toMatchObject({ code: 0, stderr: "" });
    box.write(join(box.home, `snippet.${shell.snippet}`), rendered.stdout);
    load = `${shell.snippet === "sh" ? "." : "source"} ~/snippet.${shell.snippet}`;
  }
  // Without its folder, fish 3 or 4 starts a job in the background that reads every man page.
  for (const folder of name === "fish" ? [".local/share", ".cache"] : [])
    box.write(join(box.home, folder, "fish/generated_completions/.keep"), "");
  return box.write(join(box.home, shell.rc), [shell.prompt, before, load, after, ""].join("\n"));
}

/** An interactive shell on a real pty, at its first prompt. Takes `keepRc`, and the options of `writeRc` and `openTerminal`. */
export async function openShell(box, name, options = {}) {
  const shell = SHELLS[name];
  const rc = options.keepRc ? join(box.home, shell.rc) : await writeRc(box, name, options);
  const env = { ...(shell.snippet === "sh" && { ENV: rc }), ...options.env };
  const terminal = openTerminal(box, options.argv ?? shell.argv, { ...options, env });
  const prompts = () => terminal.screen().split(PROMPT).length - 1;

  /** Waits for an empty prompt after the first `count`. */
  const promptAfter = (count) =>
    expect.poll(() => (prompts() > count && terminal.screen().endsWith(PROMPT)) || terminal.screen()).toBe(true);
  await promptAfter(0);

  /** Types keys, and returns the function that waits for the next prompt and gives what was printed up to it. */
  function send(keys) {
    const count = prompts();
    terminal.type(keys);
    return async () => {
      await promptAfter(count);
      const [typedAndPrinted] = terminal.screen().split(PROMPT).slice(-2);
      const [typed, ...printed] = typedAndPrinted.split("\n");
      // ksh prints its prompt before it turns echo off, and so may show a line that is typed at once twice.
      if (name === "ksh" && printed[0] === typed.trim()) printed.shift();
      return printed.join("\n").trimEnd();
    };
  }

  return {
    ...terminal,
    box,
    name,
    status: shell.status,
    /** A variable as words that the shell neither splits nor expands. */
    whole: (variable) => ({ fish: `$${variable}`, tcsh: `$${variable}:q` })[name] ?? `"$${variable}"`,
    /** What was printed before the first prompt, apart from busybox's greeting. */
    startupText: () =>
      terminal
        .screen()
        .split(PROMPT)[0]
        .replace(/^(BusyBox|Enter 'help').*/gm, "")
        .trim(),
    send,
    /** Types one line, and returns what it printed, without the final newline. The scrollback holds 5,000 lines. */
    run: (line) => send(`${line}\r`)(),
  };
}

/** The shells that have a prompt hook, completion and keys. */
export const RICH_SHELLS = ["bash", "zsh", "fish"];

/** The line that defines an alias. */
export function aliasLine(name, alias, text) {
  return name === "tcsh" ? `alias ${alias} '${text}'` : `alias ${alias}='${text}'`;
}

/** Writes a plain rc file and runs `outkeep setup` on it. `from` is the installation's folder, and `node` its Node. */
export async function setUp(box, name, { init = [], from = DIST, node = NODE, ...rc } = {}) {
  const file = await writeRc(box, name, { ...rc, init: false });
  const argv = [node, `${from}/outkeep.cjs`, "setup", "--yes", SHELLS[name].snippet, ...init];
  expect(await box.run(argv, { env: { ENV: file } })).toMatchObject({ code: 0, stderr: "" });
}

/** An installation that a test may change or remove. Its pty addon is the checkout's, unless `withAddon` is false. */
export function copyOfDist(folder, { withAddon = true } = {}) {
  cpSync(DIST, folder, { recursive: true });
  if (withAddon) symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  return folder;
}
