import { statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { HOOKED, openProxy } from "./support";

const UPPER = ["--filter", "tr a-z A-Z"];

describe.each(HOOKED)("outkeep shell with %s", (name) => {
  test("--log appends every command and its clean output, and nothing that is skipped", async () => {
    const box = sandbox();
    box.write("log.txt", "earlier\n");
    box.write("sub/file", "");
    const shell = await openProxy(box, name, ["--log", "log.txt"]);
    const progress = String.raw`/usr/bin/printf '1%%\r\033[1m99%%\033[0m'`;
    for (const line of ["cd sub", progress, "", " echo hunter2", "echo a | catch", "res"]) await shell.run(line);
    shell.type(" exit\r");
    await shell.exited;
    expect(box.read("log.txt")).toBe(`earlier\n$ cd sub\n$ ${progress}\n99%\n$ echo a | catch\na\n$ res\na\n`);
  });

  test("--filter changes what is shown, and neither the status nor what is saved", async () => {
    const box = sandbox();
    const shell = await openProxy(box, name, UPPER);
    expect(await shell.run("sh -c 'echo moo; echo baa >&2; exit 4'")).toBe("MOO\nBAA");
    expect(await shell.run(`echo ${shell.status}; res; res --status`)).toBe("4\nmoo\nbaa\n4");
    expect(await shell.run("true")).toBe("");
  });
});

describe("--filter", () => {
  test("cowsay gets a command's whole output", async () => {
    const box = sandbox();
    const shell = await openProxy(box, "bash", ["--filter", "/usr/games/cowsay -n"]);
    expect(await shell.run("echo one; echo two")).toMatch(/^ _+\n\/ one \\\n\\ two \/\n.*\(oo\)/s);
    expect(await shell.run("printf three")).toContain("< three >");
  });

  test("password prompts and full-screen programs still work", async () => {
    const box = sandbox();
    box.write("text", "some words\n");
    const shell = await openProxy(box, "bash", UPPER);
    const answered = shell.send(`read -rsp 'password: ' word; echo; echo "got $word"\r`);
    await shell.shows(/\npassword:$/);
    shell.type("pw\r");
    expect(await answered()).toBe("password:\nGOT PW");
    const left = shell.send("less text\r");
    await shell.shows(/^some words\n/m);
    shell.type("q");
    await left();
    expect(await shell.run("cat text")).toBe("SOME WORDS");
  });

  test("one that is missing is turned off, and nothing is lost", async () => {
    const shell = await openProxy(sandbox(), "bash", ["--filter", "no-such-filter"]);
    expect(await shell.run("echo one")).toContain("the filter cannot be run");
    expect(await shell.run("res")).toBe("one");
    expect(await shell.run("echo two")).toBe("two");
  });

  test.each(["head -1", "sleep 0.5; head -1"])("%s, which stops reading, holds nothing up", async (filter) => {
    const shell = await openProxy(sandbox(), "bash", ["--filter", filter]);
    expect(await shell.run("seq 200000")).toBe("1");
    expect(await shell.run("res | wc -l")).toBe("200000");
  });

  test("one that hangs ends at Ctrl-C", async () => {
    const box = sandbox();
    const shell = await openProxy(box, "bash", ["--filter", "cat >/dev/null; echo stuck; exec tail -f /dev/null"]);
    const done = shell.send("echo one\r");
    await shell.shows(/\nstuck$/);
    shell.type("\x03");
    await done();
    expect(shell.screen()).toContain("the filter was stopped");
    expect(await shell.run("res")).toBe("one");
  });
});

test("a new log follows the umask, and one that cannot be written is refused at once", async () => {
  const box = sandbox();
  await openProxy(box, "bash", [], { argv: ["sh", "-c", "umask 027; exec outkeep shell --log new.txt"] });
  expect(statSync(join(box.cwd, "new.txt")).mode & 0o777).toBe(0o640);
  const result = await box.run(["outkeep", "shell", "--log", "none/log.txt"]);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/^outkeep[^\n]*none\/log.txt[^\n]*\n$/) });
});
