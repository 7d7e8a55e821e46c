import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sandbox, waitFor } from "../support/sandbox";
import { IS_OLD_BASH, openShell, PROMPT } from "../support/shell";
import { captures, commandsOf, everythingOnDisk, HOOKED, IS_SET, openAuto, stored } from "./support";

const TOKEN_BODY = "aB3dE5fG7hI9jK1lM3nO5pQ7rS9tU1vW3xY5";
const TOKEN = `ghp_${TOKEN_BODY}`;

/** After a skipped line, nothing of it is kept, and the older output does not stand in for it. */
async function expectSkipped(box, shell, line, why) {
  await shell.run("echo older");
  await shell.run(line);
  expect(await shell.run(`res; echo ${shell.status}`)).toMatch(new RegExp(`^res: .*was skipped: .*${why}[^]*\\n1$`));
  expect(await shell.run(IS_SET[shell.name])).toBe("set=");
  expect(everythingOnDisk(box)).not.toContain("hunter2");
}

describe.each(HOOKED)("what %s does not save", (name) => {
  test("a line with a leading space", async () => {
    const box = sandbox();
    await expectSkipped(box, await openAuto(box, name), " echo hunter2", "began with a space");
  });

  test("a command on the ignore list, also in a pipeline or behind an alias", async () => {
    const box = sandbox();
    for (const program of ["pass", "gpg"]) box.write(join(box.bin, program), "#!/bin/sh\necho hunter2\n");
    const before = { tcsh: "alias pw pass" }[name] ?? "alias pw=pass";
    const shell = await openAuto(box, name, { before });
    for (const line of ["pass show mail", "echo | env A=1 gpg -qd file | cat", "pw mail"]) {
      await expectSkipped(box, shell, line, "ignoreCommands");
    }
    await shell.run("gpg --list-keys");
    expect(await shell.run("res")).toBe("hunter2");
  });

  test("anything in an ignored folder, or in a project that says so", async () => {
    const box = sandbox();
    box.config({ ignoreFolders: ["private"] });
    for (const folder of ["private/deep", "project"]) box.write(`${folder}/file`, "hunter2\n");
    box.write("project/.outkeeprc", '{ "record": false }');
    const shell = await openAuto(box, name);
    await expectSkipped(box, shell, "cd private/deep; cat file", "ignoreFolders");
    await shell.run("cd ../../project");
    await expectSkipped(box, shell, "cat file", "sets record to false");
  });

  test("everything between pause and resume", async () => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    await expectSkipped(box, shell, "outkeep pause; echo hunter2; outkeep resume", "paused");
    await shell.run("outkeep pause");
    await expectSkipped(box, shell, "echo hunter2", "paused");
    await shell.run("outkeep resume");
    await shell.run("echo again");
    expect(await shell.run("res")).toBe("again");
  });

  test("the rest of a session whose hooks were replaced", async () => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    await shell.run("echo older");
    const replace = {
      bash: `unset PROMPT_COMMAND; PS1='${PROMPT} '`,
      zsh: "precmd_functions=()",
      fish: "functions -e __outkeep_line_ended",
      tcsh: "alias precmd true",
    };
    await shell.run(replace[name]);
    await shell.run(" echo hunter2");
    expect(await shell.run("res")).toContain("was skipped");
    shell.type("exit\r");
    await shell.exited;
    expect(everythingOnDisk(box)).not.toContain("hunter2");
  });

  test("a password, and an answer that is echoed", async () => {
    const box = sandbox();
    const ask = `printf 'Name: '; read -r name; read -rsp 'Password: ' word; echo; echo "\${#name} \${#word}"`;
    box.write("ask", `#!/bin/bash\n${ask}\n`);
    const shell = await openAuto(box, name);
    const done = shell.send("./ask\r");
    await shell.shows(/Name:$/);
    shell.type("someone\r");
    await shell.shows(/Password:$/);
    shell.type("hunter2\r");
    await done();
    expect(await shell.run("res")).toBe("Name:\nPassword:\n7 7");
    expect(everythingOnDisk(box)).not.toMatch(/hunter2|someone/);
  });

  test("a token, in the output or the line", async () => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    expect(await shell.run(`echo ${TOKEN}`)).toBe(TOKEN);
    expect(await shell.run(`res; echo ${shell.status}`)).toMatch(/\nres: .*2 .*masked.*\n3$/);
    expect(await shell.run(IS_SET[name])).toBe("set=");
    expect(stored(box)[0].masked).toBe(2);
    expect(everythingOnDisk(box)).not.toContain(TOKEN_BODY);
  });
});

test("with HISTCONTROL=ignoreboth, repeats are saved and the history is as without outkeep", async () => {
  const histories = [];
  for (const isOn of [true, false]) {
    const box = sandbox();
    const before = "HISTCONTROL=ignoreboth";
    const shell = await openShell(box, "bash", { before, init: isOn ? ["--auto"] : false });
    for (const line of ["echo a", "echo a", " echo secret"]) await shell.run(line);
    if (isOn) expect(stored(box).map((record) => record.command)).toEqual(["echo a", "echo a"]);
    expect(everythingOnDisk(box)).not.toContain("secret");
    histories.push(await shell.run(" history; echo $HISTCONTROL"));
  }
  expect(histories[0]).toBe(histories[1]);
});

test("zsh's HIST_REDUCE_BLANKS does not hide a leading space", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "zsh", { before: "setopt hist_reduce_blanks" });
  await expectSkipped(box, shell, " echo hunter2", "began with a space");
});

describe("bash, when a background job prints into a line that is being edited", () => {
  /** Types a word and a Tab, whose answer may take any time. Then erases the line, if asked to, and has the job print. */
  async function disturbed(box, erase, printed) {
    box.write("job", `#!/bin/sh\n${waitFor("go")}; printf '${printed}'\n`);
    const shell = await openAuto(box, "bash", { before: "HISTCONTROL=ignoreboth" });
    await shell.run("sh -c './job &'");
    await shell.run("echo older");
    shell.type("echo zz\t");
    await shell.shows(/echo zz$/);
    shell.type(erase);
    if (erase !== "") await shell.shows(new RegExp(`${PROMPT}$`));
    box.write("go", "");
    await shell.shows(/halfway/);
    return shell;
  }

  test.each([
    ["Ctrl-U", "\x15", "halfway\\n", " echo hunter2\r"],
    ["Ctrl-U, with no line end", "\x15", "halfway", " echo hunter2\r"],
    ["Backspace", "\x7f".repeat(7), "halfway\\n", " echo hunter3\x7f2\r"],
    ["Ctrl-U, before a paste", "\x15", "halfway\\n", "\x1b[200~ echo hunter2\x1b[201~\r"],
  ])("a leading space still counts after %s", async (_, erase, printed, keys) => {
    const box = sandbox();
    const shell = await disturbed(box, erase, printed);
    await shell.send(keys)();
    expect(await shell.run("res; echo $?")).toMatch(/^res: .*was skipped: .*background job.*\n1$/s);
    expect(everythingOnDisk(box)).not.toContain("hunter2");
  });

  test("the history entry, where bash gives one, shows that a space was within the line", async () => {
    const box = sandbox();
    const shell = await disturbed(box, "", "halfway\\n");
    await shell.send(" more\r")();
    expect(await shell.run("res")).toMatch(IS_OLD_BASH ? /was skipped: .*background job/ : /^zz more$/);
    expect(await commandsOf(box, shell)).toContain(IS_OLD_BASH ? "echo older" : "echo zz more");
  });
});

test("bash saves a repeated line that was edited, wraps before a space, or has indented rows", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "bash", { before: "HISTCONTROL=ignoreboth", columns: 40 });
  const word = "x".repeat(40 - `${PROMPT} echo `.length);
  for (const [keys, command] of [
    [`echo ${word}y\x7f end\r`, `echo ${word} end`],
    ["echox\x7f 'a\r  b'\r", "echo 'a\n  b'"],
    ["no\x15echo yes\r", "echo yes"],
  ]) {
    for (const _ of [1, 2]) await shell.send(keys)();
    expect((await commandsOf(box, shell)).slice(-2)).toEqual([command, command]);
  }
});

test("a token that is coloured or split over two writes never reaches the disk", async () => {
  const box = sandbox();
  const [head, tail] = [TOKEN.slice(0, 20), TOKEN.slice(20)];
  const parts = [`printf 'a ${head}\\033[1m${tail}\\033[0m\\nb ${head}'`, waitFor("go"), `echo '${tail} c'`];
  box.write("leak", `#!/bin/sh\n${parts.join("\n")}\n`);
  const shell = await openAuto(box, "bash");
  const done = shell.send("./leak\r");
  await expect.poll(() => stored(box)[0]?.raw).toMatch(/^a /);
  expect(everythingOnDisk(box)).not.toContain(head.slice(4));
  box.write("go", "");
  expect(await done()).toBe(`a ${TOKEN}\nb ${TOKEN} c`);
  expect(await captures(box, shell)).toMatchObject([{ masked: 2 }]);
  expect(everythingOnDisk(box)).not.toMatch(new RegExp(`${head.slice(4)}|${tail}`));
});

test("an explicit catch stays exact, and the config can turn masking off", async () => {
  const box = sandbox();
  box.write("token", `${TOKEN}\n`);
  const shell = await openAuto(box, "bash");
  await shell.run("cat token | catch");
  expect(await shell.run("res; echo $?")).toBe(`${TOKEN}\n0`);
  box.config({ mask: false });
  await shell.run("cat token");
  expect(await shell.run("res; echo $?")).toBe(`${TOKEN}\n0`);
});

test("what is typed into vim or a line editor is not saved", async () => {
  const box = sandbox();
  box.write("editor", "#!/bin/bash\nread -erp 'edit: ' line\n");
  const shell = await openAuto(box, "bash");
  for (const [line, ready, keys] of [
    ["vim -u NONE", "~", "ihunter2\x1b:q!\r"],
    ["./editor", /edit:$/, "hunter3\x7f2\r"],
  ]) {
    const done = shell.send(`${line}\r`);
    await shell.shows(ready);
    shell.type(keys);
    await done();
  }
  expect(await commandsOf(box, shell)).toEqual([]);
  expect(everythingOnDisk(box)).not.toContain("hunter");
});

test("with a faulty config nothing is recorded, and one line says so", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "bash");
  box.config({ ignoreComands: ["cat"] });
  expect(await shell.run("echo hunter2")).toMatch(/^hunter2\noutkeep: .*ignoreComands.*nothing is recorded[^\n]*$/);
  expect(await shell.run("echo hunter2")).toBe("hunter2");
  expect(everythingOnDisk(box)).not.toContain("hunter2");
});

test("pause outside always-on mode says that it is not running", async () => {
  const result = await sandbox().run(["outkeep", "pause"]);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("always-on mode is not running") });
});

test("fish's window title does not bring the start of a token to the disk", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "fish");
  await shell.run("echo ghp_aB3dE5fG7hI9jK1lM3nO5pQ7rS9tU1vW3xY5");
  expect(shell.raw()).toContain("\x1b]0;echo ghp_aB3dE5");
  expect(await commandsOf(box, shell)).toEqual(["echo [masked]"]);
  expect(everythingOnDisk(box)).not.toContain("ghp_");
});
