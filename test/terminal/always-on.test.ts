import { realpathSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sandbox, slowScript } from "../support/sandbox";
import { IS_OLD_BASH, PROMPT } from "../support/shell";
import { captures, commandsOf, HOOKED, IS_SET, openAuto, openProxy, stored } from "./support";

describe.each(HOOKED)("always-on in %s", (name) => {
  test.each([
    ["--auto", openAuto],
    ["outkeep shell", openProxy],
  ])("the main job, by %s", async (_, open) => {
    const box = sandbox();
    for (const file of ["etc/nginx.conf", "etc/ssh.conf"]) box.write(file, "");
    const shell = await open(box, name);
    await shell.run("find etc -name '*.conf'");
    expect(await shell.run("res | grep nginx")).toBe("etc/nginx.conf");
    expect(await shell.run("res | grep ssh")).toBe("etc/ssh.conf");
    await shell.run("sh -c 'command -v env'");
    expect(await shell.run("/bin/ls $CMDOUTPUT")).toBe("/usr/bin/env");
    expect(await shell.run("env | grep -c CMDOUTPUT")).toBe("0");
    expect(shell.raw()).not.toContain("6973");
    shell.type("exit 3\r");
    expect(await shell.exited).toMatchObject({ exitCode: 3 });
  });

  test("a record has the line, folder, duration and status, and no decoration", async () => {
    const box = sandbox();
    box.write("sub/file", "");
    const shell = await openAuto(box, name);
    await shell.run("cd sub");
    const line = `sh -c 'printf "é  x"; read go <gate; sleep 0.3; exit 7'`;
    await box.run(["mkfifo", "sub/gate"]);
    const done = shell.send(`${line}\r`);
    // The proxy's clock has started once it shows output.
    await shell.shows(/\né {2}x$/);
    await box.sh("echo >sub/gate");
    await done();
    expect(await shell.run(`echo ${shell.status}`)).toBe("7");
    const [record] = await captures(box, shell);
    expect(record).toMatchObject({ command: line, cwd: `${box.cwd}/sub`, exitCode: 7, state: "complete" });
    expect(record.durationMs).toBeGreaterThanOrEqual(200);
    expect((await box.run(["res", record.id])).stdout).toBe("é  x");
  });

  test("housekeeping, readers, viewers and empty lines leave the newest capture", async () => {
    const box = sandbox();
    box.write("text", "some words\n");
    const shell = await openAuto(box, name);
    await shell.run("echo kept");
    for (const line of ["cd .", "", "res | cat", "outkeep --version"]) await shell.run(line);
    shell.type("half typed");
    await shell.shows(/half typed$/);
    shell.type("\x03");
    // fish 4 clears the line, where the others draw a new prompt.
    await shell.shows(new RegExp(`${PROMPT}$`));
    for (const [program, quit] of [
      ["vim -u NONE text", ":q\r"],
      ["less text", "q"],
    ]) {
      const done = shell.send(`${program}\r`);
      await shell.shows("some words");
      shell.type(quit);
      await done();
    }
    expect(await commandsOf(box, shell)).toEqual(["echo kept"]);
    expect(await shell.run("echo $CMDOUTPUT")).toBe("kept");
    await shell.run("sleep 0 & wait");
    expect((await captures(box, shell)).at(-1), "job notices are not output").toMatchObject({ raw: "" });
  });

  test("a line that ends in catch is saved once, as the exact bytes", async () => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    await shell.run("printf 'a\\rb\\n' | catch");
    expect((await captures(box, shell)).map(({ raw, tty }) => [raw, tty])).toEqual([["a\rb\n", undefined]]);
    expect(await shell.run("echo $CMDOUTPUT")).toBe("b");
  });

  test("$CMDOUTPUT is whole up to 64 KiB, and unset past that", async () => {
    const box = sandbox();
    box.write("most", `${"x".repeat(63)}\n`.repeat(1024));
    const shell = await openAuto(box, name, { columns: 200 });
    await shell.run("cat most");
    expect(await shell.run(`echo "$CMDOUTPUT" | wc -c`)).toBe("65536");
    await shell.run("cat most most");
    expect(await shell.run(IS_SET[name])).toBe("set=");
    expect(await shell.run(IS_SET[name])).toBe("set=1");
  });

  test("output is never evaluated on its way to $CMDOUTPUT", async () => {
    const box = sandbox();
    const text = "$(touch a) `touch b` * !! '\" %n \\n";
    box.write("text", `${text}\n`);
    const shell = await openAuto(box, name);
    await shell.run("cat text");
    expect(await shell.run(`/bin/echo "$CMDOUTPUT"; ls`)).toBe(`${text}\ntext`);
  });

  test.each([
    ["typed ahead", "seq 50000\rres | wc -l\r"],
    ...(name === "tcsh" ? [] : [["in a bracketed paste", "\x1b[200~seq 50000\rres | wc -l\x1b[201~\r"]]),
  ])("res sees the whole of the line before it, %s", async (_, keys) => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    shell.type(keys);
    await shell.shows(new RegExp(`\\n50000\\n(.*res \\| wc -l\\n)?50000\\n${PROMPT}$`));
    expect(stored(box).map((record) => record.command)).toEqual(["seq 50000"]);
  });

  test("a running line can be followed from another terminal", async () => {
    const box = sandbox();
    box.write("slow", slowScript());
    const shell = await openAuto(box, name);
    shell.type("./slow\r");
    await expect.poll(() => box.sh("res --follow --lines 1")).toMatchObject({ stdout: "first\n" });
    const follower = box.startSh("res --follow");
    await expect.poll(follower.stdout).toBe("first\n");
    box.write("go", "");
    expect(await follower.done).toMatchObject({ code: 0, stdout: "first\nsecond\n" });
  });

  test("the user's hooks see the status, and what they print is not saved", async () => {
    const before = {
      bash: `PROMPT_COMMAND='echo "post $?"; PS1="${PROMPT} "'; PS0='pre\\n'`,
      zsh: `precmd() { echo "post $?" }; preexec() { echo pre }`,
      fish: "function a --on-event fish_postexec; echo post $status; end; function b --on-event fish_preexec; echo pre; end",
      tcsh: "alias precmd 'echo post $status'; alias postcmd 'echo pre'",
    }[name];
    for (const open of [openAuto, openProxy]) {
      const box = sandbox();
      const shell = await open(box, name, ...(open === openAuto ? [] : [[]]), { before });
      await shell.run("cd .");
      expect(await shell.run("sh -c 'echo out; exit 7'")).toBe("pre\nout\npost 7");
      const [record, ...others] = await captures(box, shell);
      expect([(await box.run(["res", record.id])).stdout, others]).toEqual(["out\n", []]);
    }
  });

  test("the proxy follows cd", async () => {
    const box = sandbox();
    box.write("sub/file", "");
    const shell = await openAuto(box, name);
    await shell.run("cd sub");
    expect(realpathSync(`/proc/${shell.pid}/cwd`)).toBe(`${box.cwd}/sub`);
  });
});

describe("one record for each real command line", () => {
  const FORMS = {
    bash: ["(echo a)", "for i in 1 2\rdo echo $i\rdone", "cat <<END\rhere\rEND"],
    zsh: ["(echo a)", "for i in 1 2\rdo echo $i\rdone", "cat <<END\rhere\rEND"],
    fish: ["begin; echo a; end", "for i in 1 2\recho $i\rend", "echo 'here\r' | grep ."],
    tcsh: ["(echo a)", "foreach i (1 2)\recho $i\rend", "cat <<END\rhere\rEND"],
  };
  test.each(HOOKED)("a subshell, a loop, a here-document and completion in %s", async (name) => {
    const box = sandbox();
    for (const file of ["alpha-one", "alpha-two"]) box.write(file, `in ${file}\n`);
    const shell = await openAuto(box, name);
    for (const keys of FORMS[name]) await shell.run(keys);
    shell.type("cat al\t");
    await shell.shows("cat alpha-");
    await shell.run("o\t");
    const records = await captures(box, shell);
    const texts = await Promise.all(records.map(async ({ id }) => (await box.run(["res", id])).stdout));
    expect(texts).toEqual(["a\n", "1\n2\n", "here\n", "in alpha-one\n"]);
    expect(records[1].command).toContain("echo $i");
    expect(records[3].command.trim()).toBe("cat alpha-one");
  });

  test("none for a bind -x widget or a list of completions", async () => {
    const box = sandbox();
    for (const file of ["alpha-one", "alpha-two"]) box.write(file, "");
    const shell = await openAuto(box, "bash", { after: `bind -x '"\\C-g": echo widget'` });
    shell.type("\x07");
    await shell.shows(`widget\n${PROMPT}`);
    shell.type("echo alpha-\t\t");
    await shell.shows("alpha-two");
    await shell.run("one");
    expect((await captures(box, shell)).map(({ command, raw }) => [command, raw])).toEqual([
      ["echo alpha-one", "alpha-one\r\n"],
    ]);
  });

  const WORDS = "one two three four five six seven eight";
  test.each([
    ["at both ends of a wrapped line", `cho ${WORDS} ninx\x7fe\x01e`, [`echo ${WORDS} nine`]],
    ["at the start of a short one", "cho é\x01e", ["echo é"]],
    ["after the screen was cleared", "echo a\x0cb", ["echo ab"]],
    ["by a search of the history", "\x12arl", ["echo earlier"]],
    ["from the history", "junk\x10", ["echo earlier"]],
    ["over several lines", "echo 'a\rc\x02b\x05'", ["echo 'a\nbc'"]],
    ["to begin with a space", "echo a\x01 ", []],
    ["to lose its leading space", " echo a\x01\x04", ["echo a"]],
  ])("bash, when it adds nothing to its history, gives a line that was edited %s", async (_, keys, commands) => {
    const box = sandbox();
    const after = `history -s 'echo earlier'; HISTIGNORE='*'; PS1='first\\n\\[\\e[1m\\]${PROMPT}\\[\\e[m\\] '`;
    const shell = await openAuto(box, "bash", { after, columns: 30 });
    shell.type(`${keys}\r`);
    await shell.shows(new RegExp(`\\nfirst\\n${PROMPT}$`));
    expect(await commandsOf(box, shell)).toEqual(commands);
  });
});

test("past the size limit the start and the end are kept, and res says so", async () => {
  const box = sandbox();
  box.config({ autoMaxSize: "20K" });
  const shell = await openAuto(box, "bash");
  shell.type("seq 100000\r");
  await shell.shows(`\n100000\n${PROMPT}`);
  expect(await shell.run("res 2>err | sed -n '1p;$p'; echo ${PIPESTATUS[0]} ${CMDOUTPUT-unset}")).toBe(
    "1\n100000\n3 unset",
  );
  expect(box.read("err")).toContain("its start and end are kept");
});

test("bash goes on recording after an assignment to PROMPT_COMMAND, or before 5.1 says that it stopped", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "bash");
  for (const line of ["PROMPT_COMMAND=true; echo one; false", "echo two"]) await shell.run(line);
  if (IS_OLD_BASH) {
    expect(await shell.run("res")).toContain("prompt hook was replaced");
    return;
  }
  expect((await captures(box, shell)).map(({ raw, exitCode }) => [raw, exitCode])).toEqual([
    ["one\r\n", 1],
    ["two\r\n", 0],
  ]);
});

test("bash's `set -a` stays on, and does not export $CMDOUTPUT", async () => {
  const shell = await openAuto(sandbox(), "bash");
  for (const line of ["set -a", "echo kept"]) await shell.run(line);
  expect(await shell.run("mine=1; echo $CMDOUTPUT; printenv CMDOUTPUT mine")).toBe("kept\n1");
});
