// The one rule: res is the output of the last command that you ran, or it says that it is not.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sandbox, slowScript, waitFor } from "../support/sandbox";
import { aliasLine, IS_OLD_BASH, openShell, PROMPT } from "../support/shell";
import { captures, commandsOf, HOOKED, openAuto, resAfter, stored } from "./support";

const substituted = (name, command) => (name === "tcsh" ? `\`${command}\`` : `$(${command})`);
const MAKE = "#!/bin/sh\necho building; echo error: bad >&2; exit ${1:-2}\n";

describe.each(HOOKED)("res in %s", (name) => {
  const res = substituted(name, "res");

  test("after a program that printed nothing is empty, and says what res 1 holds", async () => {
    const box = sandbox();
    box.write("a.c", "");
    const shell = await openAuto(box, name);
    await shell.run("find . -name '*.c'");
    await shell.run("find . -name '*.orig'");
    expect(await shell.run(`echo rm ${res}`)).toBe(
      "res: `find . -name '*.orig'` printed nothing (status 0); res 1 has the output of `find . -name '*.c'`\nrm",
    );
    expect(await shell.run('echo "<$CMDOUTPUT>"')).toBe("<>");
    expect(await shell.run("res 1")).toBe("./a.c");
    await shell.run(`rm -f ${res}`);
    expect(existsSync(join(box.cwd, "a.c"))).toBe(true);
    expect((await captures(box, shell)).at(-1), "the hint is not output").toMatchObject({ raw: "", exitCode: 0 });
    await shell.run("false");
    await shell.run("");
    expect(await shell.run("res --status")).toBe("1");
    expect(stored(box)).toHaveLength(4);
  });

  test("a repeated line that now prints nothing is a new capture", async () => {
    const box = sandbox();
    box.write("a.tmp", "");
    const shell = await openAuto(box, name);
    for (const line of ["find . -type f -print -delete", "", "find . -type f -print -delete", ""])
      await shell.run(line);
    expect((await captures(box, shell)).map(({ raw }) => raw)).toEqual([expect.stringMatching(/a\.tmp\r\n$/), ""]);
  });

  test("on the same line is as on the next, and the output is saved once", async () => {
    const box = sandbox();
    box.write("mk", MAKE);
    const shell = await openAuto(box, name, { before: aliasLine(name, "errors", "res | grep error") });
    for (const [line, shown, saved] of [
      ["./mk; res | grep error", "error: bad", ["./mk", 2]],
      ["./mk 0 && res", "building\nerror: bad", ["./mk 0", 0]],
      ["./mk 3 || res --status", "3", ["./mk 3", 3]],
      ["./mk 4 && res", "", ["./mk 4", 4]],
      ["./mk 5; errors; res | wc -l", "error: bad\n2", ["./mk 5", 5]],
    ]) {
      await shell.run("echo OLD");
      expect(await shell.run(line)).toBe(`building\nerror: bad\n${shown}`.trim());
      const [old, last] = (await captures(box, shell)).slice(-2);
      expect([old.command, last.command, last.exitCode, last.raw]).toEqual([
        ...["echo OLD", ...saved],
        expect.stringMatching(/^[^\n]*building\r\nerror: bad\r\n$/),
      ]);
    }
    expect(await shell.run("echo a; res; echo b; res; res 1")).toBe("a\na\nb\nb\na");
    expect(await shell.run(`echo OLD; res; true; echo rm ${res}`)).toMatch(/printed nothing.*\nrm$/);
    expect(await shell.run("echo piped | catch; res")).toBe("piped\npiped");
    expect(await shell.run("echo first | catch; echo second; res | tail -1")).toBe("first\nsecond\nsecond");
    expect(await shell.run(" echo private; res")).toMatch(/^private\nres: .*began with a space/);
  });

  test("stays after housekeeping and readers, and moves on after anything that does new work", async () => {
    const box = sandbox();
    for (const file of ["a", "b", "sub/c"]) box.write(file, file === "b" ? "needle\n" : "");
    const shell = await openAuto(box, name, { before: aliasLine(name, "up", "cd ..") });
    await shell.run("ls -1 a b");
    const sets = { fish: "set x 1; set -x y 2", tcsh: "set x = 1; setenv y 2" }[name] ?? "x=1; export y=2";
    for (const line of ["cd sub", "up", "cd nowhere", sets, "res | sort -r | head -1", "res > copy", "outkeep list"])
      await shell.run(line);
    shell.type("clear\r");
    await shell.shows(new RegExp(`^\\s*${PROMPT}$`));
    expect(await commandsOf(box, shell)).toEqual(["ls -1 a b"]);
    for (const line of [`grep -l needle ${res}`, "res 1 | xargs grep -l needle"]) {
      await shell.run(line);
      expect(await resAfter(box, shell)).toEqual({ code: 0, text: "b\n" });
    }
    await shell.run("res | wc -l; echo new");
    expect(await resAfter(box, shell)).toEqual({ code: 3, text: "1\nnew\n" });
  });

  test("exits 1 after a full screen that is not on the viewers list, and after a line that the shell refused", async () => {
    const box = sandbox();
    box.write("top", "#!/bin/sh\nprintf '\\033[?1049hdrawn\\033[?1049l'\n");
    const shell = await openAuto(box, name);
    for (const line of ["./top", ...(name === "fish" ? [] : ["find . -name )", "echo !nowhere"])]) {
      await shell.run("echo OLD");
      await shell.run(line);
      const { code, text } = await resAfter(box, shell);
      expect([line, code === 1 || !text.includes("OLD")]).toEqual([line, true]);
      if (line === "./top") expect(await shell.run("res")).toMatch(/only drew on a full screen.*viewers/);
    }
    box.config({ viewers: ["top"] });
    for (const line of ["echo kept", "./top"]) await shell.run(line);
    expect(await resAfter(box, shell)).toEqual({ code: 0, text: "kept\n" });
  });

  test("moves on after housekeeping that prints, and after outkeep's own reports", async () => {
    const box = sandbox();
    box.write("mk", MAKE);
    const shell = await openAuto(box, name);
    const assigns = { fish: "set out (./mk)", tcsh: "set out = `./mk`" }[name] ?? "out=$(./mk)";
    for (const [line, text] of [
      [assigns, "error: bad\n"],
      [assigns.replace("./mk", "res; ./mk"), "error: bad\n"],
      [`cd ${substituted(name, "sh -c 'echo lost >&2; pwd'")}`, "lost\n"],
      [`echo ${substituted(name, "res")} ${substituted(name, "echo new")}`, "OLD new\n"],
      [{ fish: "set -x", tcsh: "setenv" }[name] ?? "declare -x", "HOME"],
      ["outkeep doctor", "always-on"],
      ["outkeep config maxAge", "maxAge"],
      ["outkeep why nothing", "no logged command"],
      [assigns.replace("./mk", "date"), "OLD\n"],
    ]) {
      await shell.run("echo OLD");
      await shell.run(line);
      expect((await resAfter(box, shell)).text, line).toContain(text);
    }
  });

  test("is not disturbed by what a background job prints at the prompt", async () => {
    const box = sandbox();
    box.write("job", `#!/bin/sh\n${waitFor("one")}; echo ' server ready'; ${waitFor("two")}; printf 50%%\n`);
    const shell = await openAuto(box, name);
    await shell.run("sh -c './job &'");
    await shell.run("echo mine");
    box.write("one", "");
    await shell.shows(/server ready/);
    await shell.send("res > got\r")();
    expect(box.read("got")).toBe("mine\n");
    box.write("two", "");
    await shell.shows(/50%/);
    await shell.send(" echo private\r")();
    expect(await resAfter(box, shell)).toEqual({ code: 1, text: "" });
  });

  test("exit is no capture", async () => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    await shell.run("echo last");
    shell.type("exit\r");
    await shell.exited;
    expect(stored(box).map(({ command }) => command)).toEqual(["echo last"]);
  });

  test("a job that was private stays so after fg", async () => {
    const box = sandbox();
    box.write("slow", slowScript("\x1a"));
    const shell = await openAuto(box, name);
    shell.type(" ./slow\r");
    await shell.shows(/\nfirst$/);
    await shell.send("\x1a")();
    box.write("go", "");
    await shell.run("fg");
    expect(await shell.run("res"), "there is no REF 1 to point to").toMatch(/began with a space$/);
    expect(stored(box)).toEqual([]);
  });

  test("tells a terminal of stderr that it leaves out, and nobody else", async () => {
    const box = sandbox();
    box.write("mk", MAKE);
    const shell = await openShell(box, name);
    await shell.run("catch ./mk");
    expect(await shell.run("res | grep error")).toBe("res: 11 B of stderr left out; res --all has both");
    expect(await shell.run("res --all | grep error")).toBe("error: bad");
    expect(await shell.run("sh -c 'res 2>&1 | cat'")).toBe("building");
    await shell.run("catch true");
    expect(await shell.run("res")).toBe("res: `true` printed nothing (status 0); res 1 has the output of `./mk`");
  });
});

test.each(["screen", "linux"])("fish's reset of the colours is no output where TERM is %s", async (TERM) => {
  const box = sandbox();
  const shell = await openAuto(box, "fish", { env: { TERM } });
  for (const line of ["echo kept", "set now (date)"]) await shell.run(line);
  expect(await shell.run("res")).toBe("kept");
  await shell.run("true");
  expect(await shell.run("res")).toMatch(/^res: `true` printed nothing/);
});

test("res in a loop, a subshell, a function and under another name", async () => {
  const box = sandbox();
  const init = ["--auto", "--rename", "res=out"];
  const shell = await openShell(box, "bash", { init, after: "last() { out | tail -1; }" });
  expect(await shell.run("echo a; out")).toBe("a\na");
  expect(await shell.run("for i in 1 2; do echo $i; out; done")).toBe("1\n1\n2\n2");
  expect(await shell.run("(echo b; out)")).toBe("b\nb");
  expect(await shell.run("seq 2; last")).toBe("1\n2\n2");
  await shell.run("seq 3");
  await shell.run("out | head -1");
  expect(await shell.run("!!")).toBe("out | head -1\n1");
  expect(await shell.run("out")).toBe("1\n2\n3");
  expect(await shell.run("echo c; echo $CMDOUTPUT")).toMatch(
    /^c\n1 2 3\noutkeep: \$CMDOUTPUT changes only at a prompt/,
  );
});

test("a capture that ends in the background does not pass for the last command's", async () => {
  const box = sandbox();
  box.write("late", `#!/bin/sh\n${waitFor("go")}; echo late\n`);
  const shell = await openAuto(box, "bash");
  await shell.run("catch -q ./late & disown");
  await expect.poll(() => stored(box).some(({ state }) => state === "running")).toBe(true);
  await shell.run("echo mine");
  await shell.run("res");
  box.write("go", "");
  await expect.poll(() => stored(box).every(({ state }) => state === "complete")).toBe(true);
  await expect.poll(() => readdirSync(join(box.store, "running"))).toEqual([]);
  expect(await shell.run("res; echo $?")).toMatch(/^late\nres: .*ended in the background; res 1 .*`echo mine`\n3$/);
});

test("a session on the saveSessions list is saved, masked, and without hidden input", async () => {
  const box = sandbox();
  const token = "ghp_aB3dE5fG7hI9jK1lM3nO5pQ7rS9tU1vW3xY5";
  const loop = `while read -erp 'db> ' line; do echo "got \${#line}"; done`;
  box.write(join(box.bin, "db"), `#!/bin/bash\nprintf '\\e[?2004h'; read -rsp 'Password: '; echo; ${loop}\n`);
  const shell = await openAuto(box, "zsh");
  const converse = async () => {
    const done = shell.send("db\r");
    await shell.shows(/Password:$/);
    shell.type("hunter2\r");
    await shell.shows(/db>$/);
    shell.type("selectx\x7f 1\r");
    await shell.shows(/got 8\ndb>$/);
    shell.type(`${token.slice(0, 20)}x`);
    await shell.shows(/x$/);
    shell.type(`\x7f${token.slice(20)}\r`);
    await shell.shows(/got 40\ndb>$/);
    shell.type("\x04");
    await done();
  };
  await converse();
  expect(await shell.run("res")).toMatch(/interactive session .*add db to the setting saveSessions/);
  box.config({ saveSessions: ["db"] });
  await converse();
  const { code, text } = await resAfter(box, shell);
  expect([code, text.replace(/ +$/gm, "")]).toEqual([3, "Password:\ndb> select 1\ngot 8\ndb> [masked]\ngot 40\ndb>\n"]);
  expect(JSON.stringify(stored(box))).not.toMatch(/hunter2|aB3dE5|tU1vW3/);
});

test("the user's maskPatterns apply to the output and to the line", async () => {
  const box = sandbox();
  box.config({ maskPatterns: ["acme-[0-9]{6}"] });
  const shell = await openAuto(box, "bash");
  expect(await shell.run("echo acme-123456")).toBe("acme-123456");
  expect(await captures(box, shell)).toMatchObject([{ command: "echo [masked]", raw: "[masked]\r\n" }]);
});

test("text that lands amid bash's report of a line is shown, and is no part of its command", async () => {
  const box = sandbox();
  // The trap prints where a background job only seldom would: just before the history entry.
  const after = `set -T; trap '[[ $BASH_COMMAND != *"builtin history 1" ]] || printf "took 123456"' DEBUG`;
  const shell = await openAuto(box, "bash", { after });
  // An old bash reports no entry.
  expect(await shell.run("echo mine")).toBe(IS_OLD_BASH ? "mine" : "mine\ntook 123456");
  expect(await captures(box, shell)).toMatchObject([{ command: "echo mine", raw: "mine\r\n" }]);
});
