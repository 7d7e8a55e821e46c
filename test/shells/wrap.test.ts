import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { aliasLine, openShell, RICH_SHELLS, SHELLS } from "../support/shell";

const BUILD = `#!/bin/sh\nif [ -t 1 ]; then echo "terminal $*"; else echo "pipe $*"; fi\nexit 6\n`;

function withBuild() {
  const box = sandbox();
  box.write(`${box.bin}/build`, BUILD);
  return box;
}

describe.each(Object.keys(SHELLS))("%s", (name) => {
  test("a wrapped command is saved on every run, once, with its status", async () => {
    const box = withBuild();
    box.config({ wrap: ["build"] });
    const shell = await openShell(box, name, { init: ["--wrap", "seq"] });
    expect(await shell.run(`build 'a  b'; echo ${shell.status}`)).toBe("terminal a  b\n6");
    expect(await box.record()).toMatchObject({ command: "build 'a  b'", exitCode: 6, tty: { columns: 100 } });
    expect(await shell.run("build c | cat; res; res --status")).toBe("pipe c\npipe c\n6");
    expect(await shell.run("t 1 seq 2; res 1")).toBe("1\n2\npipe c");
    expect(await shell.run("seq 3 > file; res")).toBe("1\n2\n3");
  });

  test("the config's quiet and detach apply to catch, and not to a wrapped command", async () => {
    const box = withBuild();
    box.config({ wrap: ["build"], quiet: true, detach: true });
    const shell = await openShell(box, name);
    expect(await shell.run(`build a; echo ${shell.status}; build b | cat`)).toBe("terminal a\n6\npipe b");
    expect(await shell.run(`catch --no-detach --no-notify seq 2; echo ${shell.status}; res`)).toBe("0\n1\n2");
    const printed = await shell.run("catch --name far seq 3");
    await expect.poll(() => box.record("@far")).toMatchObject({ state: "complete" });
    expect(printed).toContain((await box.record("@far")).id);
  });

  test("the user's alias is kept", async () => {
    const box = withBuild();
    const before = `${aliasLine(name, "build", 'build "-j  8"')}\n${aliasLine(name, "b", "build")}`;
    const shell = await openShell(box, name, { init: ["--wrap", "build"], before });
    expect(await shell.run(`build x; echo ${shell.status}; res`)).toBe("terminal -j  8 x\n6\nterminal -j  8 x");
    expect(await shell.run("b y | cat; res; res --status")).toBe("pipe -j  8 y\npipe -j  8 y\n6");
  });
});

test.each(["bash", "zsh", "dash", "ksh", "ash"])("%s: an alias of several commands, and a function", async (name) => {
  const before = `alias build='echo "it'\\''s" && X=1 build -j'; helper() { echo "helper $1"; return 4; }`;
  const shell = await openShell(withBuild(), name, { init: ["--wrap", "build,helper"], before });
  expect(await shell.run("build x; echo $?; res")).toBe("it's\npipe -j x\n6\nit's\npipe -j x");
  expect(await shell.run("helper y; echo $?; res")).toBe("helper y\n4\nhelper y");
});

test.each(RICH_SHELLS)("%s: a wrapped command keeps its terminal when stderr is redirected", async (name) => {
  const shell = await openShell(withBuild(), name, { init: ["--wrap", "build"] });
  expect(await shell.run("build x 2>errors")).toBe("terminal x");
});

test("fish: a wrapped function is saved", async () => {
  const before = "function helper; echo helper $argv; return 4; end; alias build 'echo one; and command build'";
  const shell = await openShell(withBuild(), "fish", { init: ["--wrap", "build,helper"], before });
  expect(await shell.run("helper y; echo $status; res; res --status")).toBe("helper y\n4\nhelper y\n4");
  expect(await shell.run("res --json")).toContain('"command":"helper y | catch"');
  expect(await shell.run("build x; echo $status; res")).toBe("one\npipe x\n6\none\npipe x");
});

test.each(RICH_SHELLS)("%s: a prompt that runs a wrapped command saves nothing", async (name) => {
  const after = {
    bash: "mine() { seq 1 >/dev/null; }; PROMPT_COMMAND+=$'\\nmine; seq 0'; PS1='$(seq 0)'$PS1",
    zsh: "precmd() { seq 1 >/dev/null; }; setopt prompt_subst; PS1='$(seq 0)'$PS1",
    fish: "function fish_right_prompt; seq 1 >/dev/null; end",
  }[name];
  const shell = await openShell(sandbox(), name, { init: ["--wrap", "seq"], after });
  await shell.run("echo mine | catch");
  expect(await shell.run("res")).toBe("mine");
});

test.each(RICH_SHELLS)("%s: the key appends | catch, once", async (name) => {
  const box = sandbox();
  const shell = await openShell(box, name, { init: ["--catch-key", "ctrl-x k", "--rename", "catch=save"] });
  expect(await shell.send("echo é  \x02\x02\x02\x18k\x18k\r")()).toBe("é");
  expect(await box.record()).toMatchObject({ command: "echo é | save", exitCode: 0 });
});

test.each(RICH_SHELLS)("%s: the key inserts picked lines at the cursor, as words", async (name) => {
  const box = sandbox();
  box.config({ pickKey: "alt-p" });
  box.write("lines", "it's $(touch a) *\n");
  const shell = await openShell(box, name);
  await shell.run("catch -q cat lines");
  shell.type("printf '[%s]\\n' é  end\x02\x02\x02\x02\x1bp");
  await shell.shows("1/1");
  shell.type("\r");
  await shell.shows(/ready> printf .*touch.* end$/);
  expect(await shell.send("\r")()).toBe("[é]\n[it's $(touch a) *]\n[end]");
});

test.each(RICH_SHELLS)("%s: the keys for paths, words and URLs insert them as text", async (name) => {
  const box = sandbox();
  box.write("sub/it's\n$(touch a) *", "");
  const init = ["--paths-key", "alt-o", "--words-key", "alt-w", "--urls-key", "ctrl-x u"];
  const shell = await openShell(box, name, { init });
  const picked = async (key, query, count, inserted) => {
    shell.type(`printf '[%s]\\n' ${key}`);
    await shell.shows(new RegExp(`\\d/${count}\\b`));
    shell.type(query);
    await shell.shows(`1/${count}`);
    shell.type("\r");
    await shell.shows(inserted);
    await shell.send("\r")();
  };
  await shell.run("catch -q ls --quoting-style=shell-escape sub");
  await picked("\x1bo", "", 1, /printf .*sub.*touch a\) \*'$/s);
  await shell.shows("[sub/it's\n$(touch a) *]");
  await shell.run("catch -q echo 'see (https://example.com/?a=1&b=$c).'");
  await picked("\x18u", "", 1, /printf .*\$c'$/);
  await shell.shows("[https://example.com/?a=1&b=$c]");
  await picked("\x1bw", "^see", 2, /printf .* see$/);
  await shell.shows("[see]");
});

test("zsh: the global alias pipes into catch, unless its name is taken", async () => {
  const box = sandbox();
  const shell = await openShell(box, "zsh", { init: ["--global-alias", "C"] });
  await shell.run("sh -c 'echo a; exit 3' C");
  expect(await shell.run("res; res --status")).toBe("a\n3");
  const taken = await openShell(box, "zsh", { init: ["--global-alias", "C"], before: "alias -g C='| wc -l'" });
  expect(await taken.run("echo a C")).toBe("1");
});
