import { chmodSync, existsSync, lstatSync, mkdirSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { copyOfDist, openShell, SHELLS, setUp, writeRc } from "../support/shell";

const setup = (box, ...args) => box.run(["outkeep", "setup", ...args]);
const BLOCK = /# >>> outkeep >>>\n.*\n.*\n# <<< outkeep <<</;

describe.each(Object.keys(SHELLS))("%s", (name) => {
  test("typed into the shell, it finds the shell and asks, and the next terminal has the snippet", async () => {
    const box = sandbox();
    box.env.SHELL = SHELLS[name].snippet === "sh" ? `/bin/${name}` : "/bin/sh";
    const rc = await writeRc(box, name, { init: false });
    const before = box.read(rc);
    const first = await openShell(box, name, { keepRc: true });
    for (const [index, answer] of ["n", "y"].entries()) {
      expect(box.read(rc)).toBe(before);
      const done = first.send("outkeep setup\r");
      await expect.poll(() => first.screen().split("Add it?").length).toBe(index + 2);
      first.type(`${answer}\r`);
      expect(await done()).toContain(`will be added to ${rc}:`);
    }
    expect(first.screen()).toContain(BLOCK.exec(box.read(rc))[0]);

    const next = await openShell(box, name, { keepRc: true });
    expect(next.startupText()).toBe("");
    expect(await next.run("grab -q echo a; t 1 -q echo b; echo $grab; cat $T1")).toBe("a\nb");
    expect(await next.run("outkeep doctor")).toMatch(/ok +snippet +loaded in this \w+, and current/);
    const added = [box.read(rc), statSync(rc).mtimeMs];
    expect(await next.run("outkeep setup")).toContain("Nothing was changed");
    expect([box.read(rc), statSync(rc).mtimeMs]).toEqual(added);
    expect(await next.run("outkeep setup --undo")).toContain("Removed the block");
    expect(box.read(rc)).toBe(before);
    expect(existsSync(`${box.home}/.local/share/outkeep`)).toBe(false);
  });

  test("folders with spaces, quotes, accents and code in their names", async () => {
    const box = sandbox();
    const odd = `${box.root}/a b 'c' "é" $(touch x) \`touch y\` !z \\ *`;
    Object.assign(box.env, { XDG_DATA_HOME: `${odd}/data`, XDG_STATE_HOME: `${odd}/state`, TMPDIR: odd });
    await setUp(box, name, { init: ["--wrap", "seq"], from: copyOfDist(`${odd}/dist`) });
    const shell = await openShell(box, name, { keepRc: true });
    expect(shell.startupText()).toBe("");
    const line = `grab -q echo a; t 1 -q echo b; seq 1; echo $grab; cat ${shell.whole("T1")}; res; ls`;
    expect(await shell.run(line)).toBe("1\na\nb\n1");
  });

  test("no Node starts with the shell", async () => {
    const box = sandbox();
    const config = box.config({ wrap: ["make"] });
    for (const path of [config, dirname(config)]) utimesSync(path, 1, 1);
    await setUp(box, name);
    const argv = ["strace", "-DDf", "-qq", "-e", "trace=execve", "-o", `${box.root}/trace`, ...SHELLS[name].argv];
    const shell = await openShell(box, name, { keepRc: true, argv });
    expect(await shell.run("echo $TN")).toMatch(/slots\/last$/);
    expect(box.read(`${box.root}/trace`)).not.toMatch(/execve\("[^"]*\/node"/);
  });
});

test.each([
  ["fish", "functions -q make; or set -q T1; or echo plain"],
  ["tcsh", "if (! $?T1) echo plain"],
])("%s: a script, which also reads the rc file, gets nothing", async (name, script) => {
  const box = sandbox();
  await setUp(box, name, { init: ["--wrap", "make"] });
  box.write("script", `${script}\n`);
  expect(await box.run([name, "script"])).toMatchObject({ stdout: "plain\n", stderr: "" });
});

test("bash keeps its own snippet when it also reads sh's rc file", async () => {
  const box = sandbox();
  await setUp(box, "bash");
  await setup(box, "--yes", "dash");
  const shell = await openShell(box, "bash", { keepRc: true });
  expect(await shell.run(". ~/.profile; false | catch; res --status")).toBe("1");
});

test.each(["bash", "zsh", "fish", "tcsh"])("%s: with --auto, a new terminal saves every command", async (name) => {
  const box = sandbox();
  await setUp(box, name, { init: ["--auto"] });
  const shell = await openShell(box, name, { keepRc: true });
  await shell.run("seq 3");
  expect(await shell.run("res | grep 2")).toBe("2");
  expect(await shell.run("outkeep doctor")).not.toMatch(/^fault/m);
});

describe("--undo gives back the same bytes", () => {
  test.each([["in Latin-1", "# caf\xe9 \xff\x00\n"]])("of a file %s", async (_, text) => {
    const box = sandbox();
    const rc = box.write(`${box.home}/.bashrc`, Buffer.from(text, "latin1"));
    for (const _ of [1, 2]) expect(await setup(box, "--yes", "bash")).toMatchObject({ code: 0 });
    expect(readFileSync(rc, "latin1").match(/^# >>> outkeep/gm)).toHaveLength(1);
    for (const _ of [1, 2]) expect(await setup(box, "--undo", "bash")).toMatchObject({ code: 0 });
    expect(readFileSync(rc, "latin1")).toBe(text);
  });

  test("and keeps what was added since", async () => {
    const box = sandbox();
    const rc = box.write(`${box.home}/.bashrc`, "one");
    await setup(box, "--yes", "bash");
    box.write(rc, `${box.read(rc)}two\n`);
    await setup(box, "--undo", "bash");
    expect(box.read(rc)).toBe("one\ntwo\n");
  });

  test("of a symlinked file, whose link and mode stay", async () => {
    const box = sandbox();
    const target = box.write("dot files/bashrc", "one\n");
    chmodSync(target, 0o640);
    symlinkSync(target, `${box.home}/.bashrc`);
    await setup(box, "--yes", "bash");
    expect(box.read(target)).toMatch(BLOCK);
    await setup(box, "--undo", "bash");
    expect(lstatSync(`${box.home}/.bashrc`).isSymbolicLink()).toBe(true);
    expect([box.read(target), statSync(target).mode & 0o777]).toEqual(["one\n", 0o640]);
  });

  test("of no file, by removing the one it made", async () => {
    const box = sandbox();
    await setup(box, "--yes", "fish");
    await setup(box, "--undo", "fish");
    expect(existsSync(`${box.home}/.config/fish/config.fish`)).toBe(false);
  });
});

test.each(["exported", "set in .zshenv"])("ZDOTDIR, %s", async (how) => {
  const box = sandbox();
  const folder = `${box.home}/z é`;
  if (how === "exported") box.env.ZDOTDIR = folder;
  else box.write(`${box.home}/.zshenv`, `ZDOTDIR='${folder}'; echo noise`);
  box.write(`${folder}/.zshrc`, `${SHELLS.zsh.prompt}\n`);
  await setup(box, "--yes", "zsh");
  const shell = await openShell(box, "zsh", { keepRc: true });
  expect(await shell.run("grab -q echo a; echo $grab")).toBe("a");
  expect(existsSync(`${box.home}/.zshrc`)).toBe(false);
});

test("tcsh's block goes into an existing .cshrc, which a new .tcshrc would hide", async () => {
  const box = sandbox();
  const rc = box.write(`${box.home}/.cshrc`, "");
  await setup(box, "--yes", "tcsh");
  expect(box.read(rc)).toMatch(BLOCK);
});

test("options add up over runs until --reset, and --rc moves the block", async () => {
  const box = sandbox();
  const snippet = () => box.read(`${box.home}/.local/share/outkeep/bash/snippet.bash`).match(/^__outkeep_wrap .*/gm);
  await setup(box, "--yes", "bash", "--wrap", "make");
  await setup(box, "--yes", "bash", "--wrap", "cargo", "--rc", "other");
  expect(snippet()).toEqual(["__outkeep_wrap 'make'", "__outkeep_wrap 'cargo'"]);
  expect([existsSync(`${box.home}/.bashrc`), BLOCK.test(box.read("other"))]).toEqual([false, true]);
  await setup(box, "bash", "--reset");
  expect(snippet()).toBeNull();
});

test.each([
  [["zhs"], 2, /no snippet for the shell "zhs" \(did you mean zsh\?\)/],
  [["bash", "--wrap", "a;b"], 2, /--wrap: "a;b" is not a command's name/],
  [["bash", "--wrap", "res"], 2, /one of outkeep's own/],
  [["bash", "--rename", "t=res"], 2, /two commands would have that name/],
  [["bash", "--rename", "t=done"], 2, /--rename: "done" is not/],
  [["bash", "--wrap", "if"], 2, /--wrap: "if" is not/],
  [["bash", "--catch-key", "ctrl-c"], 2, /--catch-key: "ctrl-c" is not a free key/],
  [["sh", "--auto"], 2, /always-on mode needs the hooks/],
  [["bash", "--undo", "--auto"], 2, /cannot be used together/],
  [["bash"], 1, /nothing was changed \(--yes/],
])("setup %j is refused in one line, and changes nothing", async (args, code, message) => {
  const box = sandbox();
  const result = await setup(box, ...args);
  expect(result).toMatchObject({ code, stderr: expect.stringMatching(/^outkeep setup: .*\n$/) });
  expect(result.stderr).toMatch(message);
  expect((await box.sh("find ~ -type f")).stdout).toBe("");
});

test("an rc file that cannot be changed is named, with the cause", async () => {
  const box = sandbox();
  mkdirSync(`${box.home}/.bashrc`);
  expect((await setup(box, "--yes", "bash")).stderr).toMatch(/cannot change .*\.bashrc: .*(directory|folder)/i);
  const rc = box.write(`${box.home}/.zshrc`, "# >>> outkeep >>>\nmine\n");
  expect((await setup(box, "--undo", "zsh")).stderr).toContain('but not "# <<< outkeep <<<"');
  expect(box.read(rc)).toBe("# >>> outkeep >>>\nmine\n");
});

test("it says what --auto does, which options are in force, and when it takes a login shell", async () => {
  const box = sandbox();
  await box.sh("outkeep setup -y bash --wrap make,cargo --rename t=keep");
  const { stdout } = await box.sh("outkeep setup -y bash --auto --pick-key 'ctrl-x p'");
  expect(stdout).toContain("every command's output is now saved");
  expect(stdout).toContain(": --auto --wrap make,cargo --rename t=keep --pick-key 'ctrl-x p'\n");
  expect((await box.sh("outkeep setup -y sh")).stdout).toContain("start a login shell");
});
