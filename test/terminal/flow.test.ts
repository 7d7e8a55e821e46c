import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sandbox, slowScript, waitFor } from "../support/sandbox";
import { PROMPT } from "../support/shell";
import { captures, commandsOf, HOOKED, openAuto, statOf, stored } from "./support";

const PASTE = `${"0123456789".repeat(10).slice(1)}\n`.repeat(2000);

test("20 KB and an immediate end, 200 times, comes back whole", async () => {
  const box = sandbox();
  box.write("text", PASTE.slice(0, 20_000));
  const shell = await openAuto(box, "bash");
  // One line at a time: the echo of keys typed amid a command's output would be saved with it.
  for (let count = 1; count <= 200; count++) {
    await new Promise((resolve) => {
      let seen = "";
      const listener = shell.child.onData((data) => {
        seen += data;
        if (seen.includes(PROMPT)) resolve(listener.dispose());
      });
      shell.type("cat text\r");
    });
  }
  await expect.poll(() => stored(box).filter((record) => record.state === "complete").length).toBe(200);
  expect(new Set(stored(box).map((record) => record.raw))).toEqual(
    new Set([box.read("text").replaceAll("\n", "\r\n")]),
  );
  expect(shell.raw().split("0123456789\r\n").length - 1).toBe(200 * 200);
});

test("what the shell prints as it exits reaches a terminal that had stalled", async () => {
  const box = sandbox();
  // The terminal outlives the proxy, since node-pty drops what is unread when its own child ends.
  const shell = await openAuto(box, "bash", { argv: ["sh", "-c", "bash; read line"] });
  shell.child.pause();
  shell.type("touch started; seq 3000; exec sh -c 'touch ended; exec seq 3001 3100'\r");
  await expect.poll(() => box.sh("ls")).toMatchObject({ stdout: "ended\nstarted\n" });
  shell.child.resume();
  await expect.poll(shell.raw).toContain("2999\r\n3000\r\n3001\r\n");
  await expect.poll(() => stored(box)[0]?.raw).toMatch(/^1\r\n.*\n3100\r\n$/s);
});

test.each(["cat", "(read -r x; echo $x; sleep 1; cat)"])(
  "a paste of 200 KB into %s arrives whole, and is not saved",
  async (reader) => {
    const box = sandbox();
    const shell = await openAuto(box, "bash");
    shell.type(`echo go; ${reader} > f\r`);
    await shell.shows(/\ngo$/);
    await shell.send(`${PASTE.replaceAll("\n", "\r")}\x04`)();
    expect(box.read("f")).toBe(PASTE);
    expect((await captures(box, shell)).map((record) => record.raw)).toEqual(["go\r\n"]);
  },
);

test("a paste into a program that is not reading waits, and the proxy does not spin", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "bash");
  shell.type(`stty raw -echo; echo go; ${waitFor("go")}; head -c ${PASTE.length} > f; stty sane\r`);
  await shell.shows(/\ngo$/);
  const done = shell.send(PASTE);
  // A spinning process is always runnable, however busy the machine is.
  const samples = [];
  const isIdle = () => {
    samples.push(statOf(shell.pid));
    return (
      samples.length > 10 &&
      samples.slice(-10).every(({ state, ticks }) => state === "S" && ticks === samples.at(-1).ticks)
    );
  };
  await expect.poll(isIdle).toBe(true);
  box.write("go", "");
  await done();
  expect(box.read("f")).toBe(PASTE);
});

test("yes on a stalled terminal is held back, stays within the limit, and ends at Ctrl-C", async () => {
  const box = sandbox();
  box.config({ autoMaxSize: "1M" });
  const shell = await openAuto(box, "bash");
  shell.type("sh -c 'echo $$ > pid; exec yes 0123456789012345678901234567890123456789'; touch ended\r");
  await expect.poll(() => shell.raw().length).toBeGreaterThan(3_000_000);
  shell.child.pause();
  const pid = box.read("pid").trim();
  const written = () => /wchar: \d+/.exec(readFileSync(`/proc/${pid}/io`, "latin1"))[0];
  const samples = [];
  await expect.poll(() => samples.push(written()) > 10 && new Set(samples.slice(-10)).size).toBe(1);
  shell.type("\x03");
  await expect.poll(async () => (await box.run(["kill", "-0", pid])).code).toBe(1);
  shell.child.resume();
  await shell.shows(new RegExp(`${PROMPT}$`));
  const [record] = await captures(box, shell);
  expect(record).toMatchObject({ exitCode: 130, omitted: expect.anything() });
  const path = (await shell.run("res --raw --path 2>/dev/null")).trim();
  expect(statSync(path).size).toBeLessThanOrEqual(1024 * 1024);
});

test("other tools' sequences pass, and an OSC that never ends stalls nothing", async () => {
  const box = sandbox();
  const before = String.raw`PROMPT_COMMAND='printf "\e]133;D;$?\a\e]7;file://h$PWD\a"'; PS0='\e]133;C\a'`;
  const shell = await openAuto(box, "bash", { before });
  await shell.run(String.raw`printf 'a\e]133;D;9\a\e]6973;0123456789abcdef;end\ab\n'; false`);
  const passed = `\x1b]133;C\x07a\x1b]133;D;9\x07\x1b]6973;0123456789abcdef;end\x07b\r\n\x1b]133;D;1\x07\x1b]7;file://h${box.cwd}\x07`;
  expect(shell.raw()).toContain(passed);
  expect(await shell.run("res; res --status")).toBe("ab\n1");

  shell.type(`printf '\\e]6973'; ${waitFor("go")}; printf ';never ends'\r`);
  await expect.poll(shell.raw).toMatch(/\x1b\]6973$/);
  box.write("go", "");
  await expect.poll(shell.raw).toMatch(new RegExp(`;never ends[^]*${PROMPT}`));
  await shell.run("echo after");
  expect(await shell.run("res")).toBe("after");
});

test("a raw log of this very terminal's marks forges no record", async () => {
  const box = sandbox();
  const shell = await openAuto(box, "bash");
  await shell.run("echo real");
  const mark = (...fields) => `\x1b]6973;SECRET;${fields.join("\x1f")}SECRET\x07`;
  const log = [mark("end", "NAME.1", "9", "NAME", "/"), mark("start", "told", "", "/", "", "forged"), "logged\n"];
  box.write("template", [...log, mark("end", "NAME.2", "9", "NAME", "/")].join(""));
  await shell.run(`sed "s/SECRET/$__outkeep_secret/g; s/NAME/$OUTKEEP_TERMINAL/g" template > ${join(box.cwd, "log")}`);
  await shell.run("cat log; echo last");
  expect(await commandsOf(box, shell)).toEqual(["echo real", expect.stringMatching(/^sed /), "cat log; echo last"]);
  expect(await shell.run("res; res --status")).toBe("logged\nlast\n0");
});

test.each(HOOKED)("Ctrl-C keeps the output so far, and Ctrl-Z and fg work, in %s", async (name) => {
  const box = sandbox();
  const shell = await openAuto(box, name);
  for (const [key, status] of [
    ["\x03", 130],
    ["\x1a", 148],
  ]) {
    box.write("slow", slowScript(key));
    shell.type("./slow\r");
    await shell.shows(/\nfirst$/);
    await shell.send(key)();
    expect(await shell.run("res; res --status")).toMatch(new RegExp(`^first\\n+res: .*interrupted.*\\n${status}$`));
  }
  box.write("go", "");
  await shell.run("fg");
  expect(await shell.run("res")).toMatch(/^second\nres: .*begins at fg/);
  expect(stored(box).at(-1)).toMatchObject({ command: "./slow", exitCode: 0 });
});

test.each(["bash", "zsh"])("a line of builtins starts no process in %s", async (name) => {
  const box = sandbox();
  const shell = await openAuto(box, name);
  const pid = await shell.run("echo $$");
  const before = statOf(pid).childFaults;
  for (const line of ["echo a", "cd ..", "", " echo b", "echo $CMDOUTPUT"]) await shell.run(line);
  expect(statOf(pid).childFaults).toBe(before);
  await shell.run("/bin/true");
  expect(statOf(pid).childFaults).toBeGreaterThan(before);
});
