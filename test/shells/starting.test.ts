import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { NODE, sandbox } from "../support/sandbox";
import { aliasLine, copyOfDist, openShell, SHELLS, setUp, writeRc } from "../support/shell";
import { HOOKED } from "../terminal/support";

const AUTO = { init: ["--auto"] };
const START = /# >>> outkeep start >>>\n.*\n.*\n# <<< outkeep start <<<.*\n/;
const setup = (box, ...args) => box.run(["outkeep", "setup", ...args]);
const rcOf = (box, name) => `${box.home}/${SHELLS[name].rc}`;
const open = (box, name, options = {}) => openShell(box, name, { keepRc: true, ...options });
const prepend = (box, file, text) => box.write(file, `${text}\n${box.read(file)}`);
const alwaysOn = async (shell) => (await shell.run("outkeep doctor")).match(/^\w+ +always-on.*(?=\n\w+ +names)/ms)[0];

const exported = (name, variable, value) =>
  ({ fish: `set -gx ${variable} ${value}`, tcsh: `setenv ${variable} ${value}` })[name] ??
  `export ${variable}=${value}`;

async function expectRecorded(shell) {
  await shell.run("seq 2");
  expect(await shell.run("res")).toBe("1\n2");
}

describe.each(HOOKED)("%s", (name) => {
  test("no line of a start-up file runs twice, an alias is still wrapped, and --undo is exact", async () => {
    const box = sandbox();
    const greet = (word) => `echo hello ${word}\n${exported(name, "PATH", `"$PATH":/${word}`)}\n`;
    const first = { bash: ".bash_profile", zsh: ".zshenv", fish: ".config/fish/conf.d/00-a.fish", tcsh: ".login" }[
      name
    ];
    const firstText = greet("first") + (name === "bash" ? `PATH=${box.bin}:$PATH; . ~/.bashrc\n` : "");
    const guard = name === "bash" ? "case $- in *i*) ;; *) return ;; esac\n" : "";
    box.write(`${box.home}/${first}`, firstText);
    await writeRc(box, name, { init: false, before: guard + greet("rc") + aliasLine(name, "seq", "seq -s,") });
    const files = async () =>
      (
        await box.sh(
          "cd; grep -r '' . --exclude-dir=.local --exclude-dir=.cache --exclude=fish_variables --exclude='fish_frozen*'",
        )
      ).stdout;
    const before = await files();
    expect(await setup(box, "--yes", name, "--auto", "--wrap", "seq")).toMatchObject({ code: 0, stderr: "" });

    const shell = await open(box, name, { argv: [name, "-l"] });
    expect(shell.startupText().split("\n").sort()).toEqual(["hello first", "hello rc"]);
    expect((await shell.run("printenv PATH")).match(/:\/(first|rc)\b/g)).toHaveLength(2);
    await shell.run("seq 2");
    expect(await shell.run("res")).toBe("1,2");
    expect(await alwaysOn(shell)).toMatch(/^ok +always-on +this terminal is being recorded$/);

    const plain = await open(box, name, { env: { OUTKEEP_AUTO: "0" } });
    await plain.run("seq 3");
    expect(await plain.run("res")).toBe("1,2,3");
    expect(await setup(box, "--undo", name)).toMatchObject({ code: 0 });
    expect(await files()).toBe(before);
  });

  test("ulimit -v gives a plain shell and one line above the start, and costs nothing below it", async () => {
    const box = sandbox();
    const limit = name === "tcsh" ? "limit vmemoryuse 524288" : "ulimit -v 524288";
    await setUp(box, name, { ...AUTO, before: limit });
    const below = await open(box, name);
    expect(below.startupText()).toBe("");
    await below.run("echo saved");
    expect(await below.run("echo $CMDOUTPUT")).toBe("saved");
    // Newer Nodes reserve less memory at their start.
    expect(await below.run("res")).toMatch(/^(saved|res: Node cannot start within the limits on memory .*)$/);

    prepend(box, rcOf(box, name), limit);
    const survives = (await box.sh(`ulimit -c 0 -v 524288; ${NODE} -e 0`)).code === 0;
    const above = await open(box, name);
    expect(above.startupText()).toMatch(survives ? /^$/ : /^outkeep: always-on mode is off: .* ulimit -v 524288 .*$/);
    expect(await above.run("echo alive")).toBe("alive");
  });

  test("a Node that dies while it loads outkeep gives a plain shell and one line", async () => {
    const box = sandbox();
    const from = copyOfDist(`${box.root}/dist`);
    await setUp(box, name, { ...AUTO, from, before: "echo hello" });
    box.write(`${from}/outkeep.cjs`, "process.abort();");
    box.config({});
    const shell = await open(box, name);
    expect(shell.startupText()).toMatch(/^outkeep: always-on mode is off: .* cannot run .*\(status 134\)\nhello$/);
    expect(await shell.run("echo alive")).toBe("alive");
  });

  test("OUTKEEP_AUTO=0 in the rc file turns it off, and setup and doctor say so", async () => {
    const box = sandbox();
    const off = exported(name, "OUTKEEP_AUTO", "0");
    const rc = await writeRc(box, name, { init: false, before: off });
    const result = await setup(box, "--yes", name, "--auto");
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("set OUTKEEP_AUTO=0") });
    expect(result.stdout).not.toContain("now saved");
    const shell = await open(box, name);
    await shell.run("seq 2");
    expect(await alwaysOn(shell)).toMatch(/^note +always-on .*OUTKEEP_AUTO is 0/);

    box.write(rc, `${box.read(rc).replace(off, "")}${off}\n`);
    const late = await open(box, name);
    await late.run("seq 2");
    expect(await alwaysOn(late)).toMatch(/^note +always-on +this terminal is not recorded/);
    expect(existsSync(`${box.store}/captures`)).toBe(false);
  });

  test("the proxy follows the store and the config that the rc file names, and a later change", async () => {
    const box = sandbox();
    box.write("conf/outkeep/config.json", JSON.stringify({ ignoreCommands: ["date"] }));
    box.write("temp/file", "");
    const folders = { OUTKEEP_DIR: "mine", XDG_CONFIG_HOME: "conf", TMPDIR: "temp" };
    const before = Object.entries(folders).map(([variable, folder]) =>
      exported(name, variable, `${box.cwd}/${folder}`),
    );
    await setUp(box, name, { ...AUTO, before: before.join("\n") });
    expect(existsSync(`${box.cwd}/mine/captures`)).toBe(false);
    const shell = await open(box, name);
    await expectRecorded(shell);
    await shell.run("date");
    expect(await shell.run("res")).toContain("ignoreCommands");
    await shell.run(exported(name, "OUTKEEP_DIR", `${box.cwd}/other`));
    await shell.run("echo moved");
    expect(await shell.run("res")).toBe("moved");
    expect(await alwaysOn(shell)).toMatch(/^ok /);
    await shell.run(before[0]);
    expect(await shell.run("res")).toContain("changed to another store");
    expect(existsSync(`${box.store}/captures`)).toBe(false);
  });

  test("setup's trial leaves nothing in the store, the history or the temporary folder", async () => {
    const box = sandbox();
    const before = {
      bash: "PROMPT_COMMAND='history -a'",
      zsh: "HISTFILE=~/.history SAVEHIST=9; setopt share_history; precmd_functions=()",
      tcsh: "set history = 9 savehist = 9",
    }[name];
    await setUp(box, name, { ...AUTO, before });
    expect((await box.sh("grep -rl outkeep-trial ~ $TMPDIR")).stdout).toBe("");
    expect(existsSync(box.store)).toBe(false);
    expect(readdirSync(box.tmp, { recursive: true }).filter((file) => file.includes("shell."))).toEqual([]);
  });
});

describe("the start's place", () => {
  const BOM = "\xef\xbb\xbf";
  test.each([
    ["bash", "#!/bin/bash\n# vim: ft=sh\n", "# mine\n: a"],
    ["zsh", "# -*- mode: sh -*-\n", "\n: caf\xe9\n"],
    ["bash", "", `${BOM}: a\n`],
    ["fish", BOM, "true\n"],
    ["fish", `${BOM}# mine\n`, "true\n"],
  ])("in %s is after %j and before %j", async (name, head, rest) => {
    const box = sandbox();
    await writeRc(box, name, { init: false });
    const rc = box.write(rcOf(box, name), Buffer.from(head + rest, "latin1"));
    expect(await setup(box, "--yes", name, "--auto")).toMatchObject({ code: 0 });
    expect(START.exec(readFileSync(rc, "latin1")).index).toBe(head.length);
    await setup(box, "--undo", name);
    expect(readFileSync(rc, "latin1")).toBe(head + rest);
  });

  test("is mended by running setup again, as doctor says, and --reset takes it out", async () => {
    const box = sandbox();
    await setUp(box, "bash", { ...AUTO, before: "echo hello" });
    const rc = rcOf(box, "bash");
    const [placed, [start]] = [box.read(rc), START.exec(box.read(rc))];
    // The first is the file as releases without a start block left it.
    for (const text of [placed.replace(START, ""), placed.replace(START, "") + start]) {
      box.write(rc, text);
      const shell = await open(box, "bash");
      expect(await alwaysOn(shell)).toMatch(/^ok .*\nnote .* run twice\n +fix +outkeep setup --auto bash$/);
      expect(await shell.run("outkeep setup --yes --auto bash")).toContain("now saved");
      expect(box.read(rc)).toBe(placed);
    }
    await setup(box, "bash", "--reset");
    expect(box.read(rc)).toBe(placed.replace(START, ""));
  });

  test("in ~/.profile means nothing to another sh", async () => {
    const box = sandbox();
    const profile = box.write(`${box.home}/.profile`, `${SHELLS.dash.prompt}\n`);
    await setUp(box, "bash", AUTO);
    expect(box.read(profile)).toMatch(START);
    const shell = await open(box, "dash", { argv: ["dash", "-l"] });
    expect([shell.startupText(), await shell.run("echo proxy=$__OUTKEEP_PROXY")]).toEqual(["", "proxy="]);
  });
});

test("an instant prompt that holds stdin and stdout, as powerlevel10k's does, below the start and above it", async () => {
  const box = sandbox();
  const instant = `exec {__p9k_fd_0}<&0 {__p9k_fd_1}>&1 {__p9k_fd_2}>&2 </dev/null >~/held 2>&1
    give_back() { exec <&$__p9k_fd_0 >&$__p9k_fd_1 2>&$__p9k_fd_2; precmd_functions=(\${precmd_functions:#give_back}) }
    precmd_functions=(give_back $precmd_functions)`;
  await setUp(box, "zsh", { ...AUTO, before: instant });
  await expectRecorded(await open(box, "zsh"));
  box.write(rcOf(box, "zsh"), box.read(rcOf(box, "zsh")).replace(START, ""));
  const shell = await open(box, "zsh");
  await expectRecorded(shell);
  await shell.run("zsh");
  await expectRecorded(shell);
});

describe("setup --auto says why its trial saved nothing", () => {
  test.each([
    ["a question", "read -p 'Update? [Y/n] ' && touch ~/answered", /waits for an answer.*"Update\? \[Y\/n\]"/],
    ["an exit", "echo bye; exit", /ended before its first prompt; it last showed "(bye|exit)"/],
    ["a privacy rule", "echo 'record: false' >~/.outkeeprc", /\.outkeeprc sets record to false/],
  ])("%s", async (_, before, why) => {
    const box = sandbox();
    await writeRc(box, "bash", { init: false, before });
    const result = await setup(box, "--yes", "bash", "--auto");
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(why) });
    expect(result.stdout).not.toContain("now saved");
    expect(existsSync(`${box.home}/answered`)).toBe(false);
  });

  test("a missing addon, and a store that cannot be written", async () => {
    const box = sandbox();
    const from = copyOfDist(`${box.root}/dist`, { withAddon: false });
    const args = ["setup", "--yes", "bash", "--auto"];
    expect((await box.run([NODE, `${from}/outkeep.cjs`, ...args])).stderr).toContain("node-pty is not installed");
    const env = { OUTKEEP_DIR: `${box.write("file", "")}/store` };
    expect(await box.run(["outkeep", ...args], { env })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("file"),
    });
  });

  test("but a query of the terminal is answered, and tmux is not attached to", async () => {
    const box = sandbox();
    const before = `read -rsd R -p $'\\e[6n'; [ -n "$TMUX" ] || { touch ~/attached; exit; }`;
    await setUp(box, "bash", { ...AUTO, before });
    expect(existsSync(`${box.home}/attached`)).toBe(false);
  });
});

test("doctor is not content while nothing is saved", async () => {
  const box = sandbox();
  const early = await openShell(box, "bash");
  expect(await alwaysOn(early)).toMatch(/^ok +always-on +off; /);
  await setUp(box, "bash", AUTO);
  expect(await alwaysOn(early)).toMatch(/^fault +always-on +this terminal is not recorded: .*\n +fix +open a new/);

  const shell = await open(box, "bash");
  await shell.run("outkeep pause");
  expect(await alwaysOn(shell)).toMatch(/^note .*paused.*\n +fix +outkeep resume$/);
  await shell.run("outkeep resume");
  const config = box.config({ ignoreFolder: [] });
  expect(await alwaysOn(shell)).toMatch(/^fault .*not recorded: .*config/);
  rmSync(config);
  await shell.run("unset PROMPT_COMMAND PS0");
  expect(await alwaysOn(shell)).toMatch(/^fault .*not recorded: .*hook.*\n +fix +open a new terminal/);
});

describe("a terminal's injected integration is loaded under the proxy", () => {
  /** Each script does what the terminal's own does around the user's files, and then defines `integrated`. */
  const DEFINE = "integrated() { echo $__OUTKEEP_DEPTH; }";
  const kitty = (box) => ({ KITTY_INSTALLATION_DIR: `${box.cwd}/kitty`, KITTY_SHELL_INTEGRATION: "no-title" });
  const INJECTIONS = {
    "VS Code, bash": (box) => {
      const takeOver = `theirs=$PROMPT_COMMAND PROMPT_COMMAND=ours; ours() { eval "$theirs"; }; trap : DEBUG`;
      const script = `[ "$VSCODE_INJECTION" != 1 ] || . ~/.bashrc\n${takeOver}\n${DEFINE}`;
      const file = box.write("shellIntegration-bash.sh", script);
      return { argv: ["bash", "--init-file", file], env: { VSCODE_INJECTION: "1" } };
    },
    "VS Code, zsh": (box) => {
      box.write("code/.zshrc", `VSCODE_ZDOTDIR=$ZDOTDIR ZDOTDIR=$USER_ZDOTDIR; . $ZDOTDIR/.zshrc\n${DEFINE}`);
      return { env: { VSCODE_INJECTION: "1", ZDOTDIR: `${box.cwd}/code`, USER_ZDOTDIR: box.home } };
    },
    "VS Code, fish": () => ({ argv: ["fish", "--init-command", "function integrated; echo $__OUTKEEP_DEPTH; end"] }),
    "kitty, bash": (box) => {
      const inject = "ksi_val=$KITTY_SHELL_INTEGRATION; unset ENV KITTY_{BASH_INJECT,SHELL_INTEGRATION}; set +o posix";
      const script = `if [ -n "$KITTY_BASH_INJECT" ]; then ${inject}; . ~/.bashrc; fi
        [ "$KITTY_SHELL_INTEGRATION" != no-title ] || ${DEFINE}`;
      const ENV = box.write("kitty/shell-integration/bash/kitty.bash", script);
      return { argv: ["bash", "--posix"], env: { ...kitty(box), ENV, KITTY_BASH_INJECT: "1" } };
    },
    "kitty, zsh": (box) => {
      box.write("kitty/shell-integration/zsh/kitty-integration", DEFINE);
      return { env: kitty(box) };
    },
    "kitty, fish": (box) => {
      const script = "function integrated; echo $__OUTKEEP_DEPTH; end";
      box.write("kitty/shell-integration/fish/vendor_conf.d/kitty-shell-integration.fish", script);
      return { env: kitty(box) };
    },
  };

  test.each(Object.keys(INJECTIONS))("%s", async (title) => {
    const [box, name] = [sandbox(), title.split(", ")[1]];
    await setUp(box, name, { ...AUTO, before: "echo hello" });
    const shell = await open(box, name, INJECTIONS[title](box));
    expect(shell.startupText()).toBe("hello");
    expect(await shell.run("integrated")).toBe("1");
    expect(await shell.run("res")).toBe("1");
  });
});
